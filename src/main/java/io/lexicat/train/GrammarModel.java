package io.lexicat.train;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.TypeOutput;
import io.lexicat.eval.TypeScore;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.English;
import io.lexicat.text.Japanese;
import java.nio.file.Path;
import java.util.List;

/** The shipped taggers of lexical types. Each has its columns in a folder of its own name. */
enum GrammarModel {
  ERG(Taggers.SHIPPED_ERG, English.CODE, "the English Resource Grammar", Credits.REDWOODS),
  JACY(Taggers.SHIPPED_JACY, Japanese.CODE, "Jacy, for tokenized Japanese", Credits.JACY);

  private final String shipped;
  private final String language;
  private final String grammar;
  private final Credits credits;

  GrammarModel(String shipped, String language, String grammar, Credits credits) {
    this.shipped = shipped;
    this.language = language;
    this.grammar = grammar;
    this.credits = credits;
  }

  Path part(Path data, String name) {
    return data.resolve(shipped).resolve(name + ".tsv");
  }

  void train(Path data, Path output, Workers workers, Progress progress) {
    List<TaggedSentence> training = read(part(data, "train"), progress);
    TaggerModel model =
        TaggingMethod.BEST.train(
            new TrainingCorpus(training, TaggerModel.HPSG, language), workers, progress);
    Taggers.save(model, output.resolve(shipped + ".model"));
    TypeScore score =
        new TypeOutput(
                model,
                sentence -> TaggerInput.of(sentence.words()),
                training,
                read(part(data, "dev"), progress),
                workers)
            .score();
    new ModelCard(
            shipped,
            "A CRF supertagger with "
                + model.tagSet().size()
                + " lexical types of "
                + grammar
                + ".",
            training.size(),
            training.stream().mapToLong(sentence -> sentence.words().size()).sum(),
            "Accuracy on `"
                + shipped
                + "/dev.tsv`, by `lexicat eval types`. Each word of a multiword entry counts.",
            List.of(
                new ModelCard.Score("all words", score.words().percent()),
                new ModelCard.Score("unknown words", score.unknownWords().percent())))
        .write(output, credits);
  }

  private static List<TaggedSentence> read(Path file, Progress progress) {
    return TaggedCorpus.read(List.of(file), TaggerModel.HPSG, Hyphens.JOINED, progress);
  }
}
