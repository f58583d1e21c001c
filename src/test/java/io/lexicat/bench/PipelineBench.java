package io.lexicat.bench;

import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.api.ParsedSentence;
import io.lexicat.api.TextParser;
import io.lexicat.base.Settings;
import io.lexicat.cli.Run;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.network.Network;
import io.lexicat.text.English;
import io.lexicat.type.CcgParse;
import io.lexicat.uima.LexicatAnalyzer;
import io.lexicat.uima.LexicatSegmenter;
import io.lexicat.uima.cas.Views;
import io.lexicat.uima.run.Descriptor;
import io.lexicat.uima.run.Pipeline;
import io.lexicat.uima.xmi.TypeSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;

/** Text to dependencies, through the annotators and through the bare engines. */
final class PipelineBench {
  private static final int PARAGRAPHS_A_FILE = 20;

  private PipelineBench() {}

  private static Pipeline annotators() {
    return new Pipeline(
        List.of(Descriptor.load("EnglishParser").specifier()),
        TypeSystems.lexicat(),
        Views.INITIAL);
  }

  private static long annotate(Pipeline pipeline, String text) {
    return pipeline
        .run(cas -> cas.setDocumentText(text), cas -> cas.select(CcgParse.class).count())
        .get(0);
  }

  static void overhead(Data data) throws Exception {
    List<String> documents = documents(data);
    TextParser engines = TextParser.of("classic");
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
    List<AnalysisEngineDescription> fast =
        List.of(
            AnalysisEngineFactory.createEngineDescription(LexicatSegmenter.class),
            AnalysisEngineFactory.createEngineDescription(
                LexicatAnalyzer.class, LexicatAnalyzer.PARAM_VARIANT, Network.FAST));
    try (Pipeline pipeline = annotators()) {
      threads(Analyzers.CLASSIC, pipeline, documents, 2);
    }
    try (var pipeline = new Pipeline(fast, TypeSystems.lexicat(), Views.INITIAL)) {
      threads(Network.FAST, pipeline, documents, 5);
    }
  }

  private static void threads(String model, Pipeline pipeline, List<String> documents, int warmUp)
      throws Exception {
    IntFunction<Race.Work> on =
        threads ->
            () ->
                new Workers(threads)
                    .map(documents.size(), d -> annotate(pipeline, documents.get(d)));
    double[] seconds = Race.seconds(warmUp, 5, on.apply(1), on.apply(2));
    System.out.printf(
        "%s: one thread %.2f s, two %.2f s: ratio %.2f%n",
        model, seconds[0], seconds[1], seconds[0] / seconds[1]);
  }

  /**
   * The command with {@code fast} in this JVM, from files of text to files, beside its analyses
   * alone.
   */
  static void wholeRun(Data data) throws Exception {
    List<String> texts = files(data);
    List<List<String>> sentences = new ArrayList<>();
    Path folder = Files.createDirectories(Data.WORK.resolve("whole"));
    for (int d = 0; d < texts.size(); d++) {
      String text = texts.get(d);
      Files.writeString(folder.resolve(d + ".txt"), text);
      English.LANGUAGE
          .segmenter()
          .segment(text)
          .forEach(tokens -> sentences.add(tokens.stream().map(span -> span.of(text)).toList()));
    }
    Analyzer analyzer = Analyzers.named(Network.FAST, Settings.NONE);
    double[] seconds =
        Race.seconds(
            2,
            3,
            () -> sentences.forEach(analyzer::analyze),
            () -> parse(folder, "conllu"),
            () -> parse(folder, "xmi"));
    System.out.printf(
        "the analyses alone %.2f s; to CoNLL-U %.2f s more; to XMI %.2f s more%n",
        seconds[0], seconds[1] - seconds[0], seconds[2] - seconds[0]);
  }

  /**
   * What statements add to parsing with {@code fast}: in the Java API, and from text to the
   * command's output.
   */
  static void extraction(Data data) throws Exception {
    TextParser parser = TextParser.of(Network.FAST);
    List<String> texts = files(data);
    List<List<Race.Work>> turns = new ArrayList<>();
    for (int d = 0; d + 8 <= texts.size(); d += 8) {
      String text = String.join("", texts.subList(d, d + 8));

      turns.add(
          List.of(
              () -> parser.parse(text),
              () -> parser.parse(text).forEach(ParsedSentence::statements),
              () ->
                  Run.of(text, "parse", "--model", Network.FAST, "--threads", 1, "--to", "json")
                      .success(),
              () ->
                  Run.of(text, "extract", "--model", Network.FAST, "--threads", 1, "--to", "json")
                      .success()));
    }
    double[] seconds = Race.seconds(3, 5, turns);
    System.out.printf(
        "Java API: parsing %.2f s, statements %.0f%% more; to JSON: parse %.2f s, extract %.0f%% more%n",
        seconds[0],
        100 * (seconds[1] / seconds[0] - 1),
        seconds[2],
        100 * (seconds[3] / seconds[2] - 1));
  }

  private static List<String> files(Data data) {
    List<String> paragraphs = data.paragraphs();
    return IntStream.range(0, paragraphs.size() / PARAGRAPHS_A_FILE)
        .mapToObj(
            d ->
                String.join(
                    "", paragraphs.subList(PARAGRAPHS_A_FILE * d, PARAGRAPHS_A_FILE * (d + 1))))
        .toList();
  }

  private static void parse(Path folder, String format) {
    Run.of(
            "",
            "parse",
            "-q",
            "--model",
            Network.FAST,
            "--threads",
            "1",
            folder,
            "--to",
            format,
            "-o",
            folder + "-" + format)
        .success();
  }

  /** Half of the dev sentences, 30 to a document. */
  private static List<String> documents(Data data) {
    List<String> paragraphs = data.paragraphs();
    return IntStream.range(0, paragraphs.size() / 6)
        .mapToObj(d -> String.join("", paragraphs.subList(6 * d, 6 * d + 3)))
        .toList();
  }
}
