package io.lexicat.bench;

import io.lexicat.base.OutputFile;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;

/** OpenNLP's tagger with its defaults, trained on our words and tags. */
final class OpenNlp {
  /** More iterations change the weights, and not how many there are to sum. */
  private static final int ITERATIONS = 3;

  private OpenNlp() {}

  /** The model is kept for later runs. A tag outside our tag set is given our commonest. */
  static POSTaggerME tagger(
      Data data, TaggerModel ours, Function<TaggedSentence, List<String>> tagsOf)
      throws IOException {
    Path file = Files.createDirectories(Data.WORK).resolve("opennlp-" + ours.formalism() + ".bin");
    if (!Files.exists(file)) {
      Set<String> known = Set.copyOf(ours.tagSet());
      List<POSSample> samples =
          data.tagged("train").stream()
              .filter(sentence -> !tagsOf.apply(sentence).isEmpty())
              .map(
                  sentence ->
                      new POSSample(
                          sentence.words().toArray(String[]::new),
                          tagsOf.apply(sentence).stream()
                              .map(tag -> known.contains(tag) ? tag : ours.tagSet().get(0))
                              .toArray(String[]::new)))
              .toList();
      TrainingParameters parameters = TrainingParameters.defaultParams();
      parameters.put(TrainingParameters.ITERATIONS_PARAM, ITERATIONS);
      POSModel model =
          POSTaggerME.train(
              "en",
              ObjectStreamUtils.createObjectStream(samples),
              parameters,
              new POSTaggerFactory());
      OutputFile.write(
          file,
          out -> {
            var bytes = new ByteArrayOutputStream();
            model.serialize(bytes);
            bytes.writeTo(out);
          });
    }
    return new POSTaggerME(new POSModel(file), POSTagFormat.CUSTOM);
  }
}
