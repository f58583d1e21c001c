package io.lexicat.bench;

import io.lexicat.api.TextParser;
import io.lexicat.learn.Workers;
import io.lexicat.type.CcgParse;
import io.lexicat.uima.cas.Descriptor;
import io.lexicat.uima.cas.Pipeline;
import io.lexicat.uima.cas.TypeSystems;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.uima.UIMAException;

/** Text to dependencies, through the annotators and through the bare engines. */
final class PipelineBench {
  private PipelineBench() {}

  private static Pipeline annotators() throws UIMAException {
    return new Pipeline(
        List.of(Descriptor.load("EnglishParser").description()), TypeSystems.lexicat());
  }

  private static long annotate(Pipeline pipeline, String text) {
    return pipeline.run(
        cas -> cas.setDocumentText(text), cas -> cas.select(CcgParse.class).count());
  }

  static void overhead(Data data) throws Exception {
    List<String> documents = documents(data);
    TextParser engines = TextParser.english();
    try (Pipeline pipeline = annotators()) {
      // A turn is one document, since a machine's speed drifts within a round. The two keep half
      // the list apart, so that neither finds its words in a cache that the other has just filled.
      List<List<Race.Work>> turns = new ArrayList<>();
      for (int d = 0; d < documents.size(); d++) {
        String near = documents.get(d);
        String far = documents.get((d + documents.size() / 2) % documents.size());
        turns.add(List.of(() -> engines.parse(near), () -> annotate(pipeline, far)));
      }
      double[] seconds = Race.seconds(3, 7, turns);
      System.out.printf(
          "engines %.2f s, annotators %.2f s: %.0f%% slower%n",
          seconds[0], seconds[1], 100 * (seconds[1] / seconds[0] - 1));
    }
  }

  static void threads(Data data) throws Exception {
    List<String> documents = documents(data);
    try (Pipeline pipeline = annotators()) {
      IntFunction<Race.Work> on =
          threads ->
              () ->
                  new Workers(threads)
                      .map(documents.size(), d -> annotate(pipeline, documents.get(d)));
      double[] seconds = Race.seconds(2, 5, on.apply(1), on.apply(2));
      System.out.printf(
          "one thread %.2f s, two %.2f s: ratio %.2f%n",
          seconds[0], seconds[1], seconds[0] / seconds[1]);
    }
  }

  /** Half of the dev sentences, 30 to a document. */
  private static List<String> documents(Data data) {
    List<String> paragraphs = data.paragraphs();
    return IntStream.range(0, paragraphs.size() / 6)
        .mapToObj(d -> String.join("", paragraphs.subList(6 * d, 6 * d + 3)))
        .toList();
  }
}
