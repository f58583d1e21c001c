package io.lexicat.api;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.Origin;
import io.lexicat.base.Settings;
import io.lexicat.cli.Run;
import io.lexicat.document.AnalysisStage;
import io.lexicat.format.sentence.JsonWriter;
import io.lexicat.parse.Level;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import io.lexicat.uima.LexicatAnalyzer;
import io.lexicat.uima.LexicatSegmenter;
import io.lexicat.uima.cas.Analyses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The annotators, the Java API, the commands and the scores give one analysis of any sentence. */
class EntryPointsTest {

  private static final String PERFECT = "(?m)^labelled +100.00 +100.00 +100.00 +\\d{3}";

  @TempDir Path folder;

  /** All that an analysis holds, as {@code --to json} shows it. */
  private static List<String> json(List<AnalysedSentence> sentences) {
    return sentences.stream().map(sentence -> new JsonWriter().toText(sentence).strip()).toList();
  }

  private static List<AnalysedSentence> byEngine(
      String model, String text, List<List<Span>> tokens) {
    Analyzer analyzer = Analyzers.named(model, Settings.NONE);
    List<AnalysedSentence> sentences = new ArrayList<>();
    for (List<Span> spans : tokens) {
      sentences.add(
          new AnalysisStage(analyzer)
              .apply(AnalysedSentence.of("standard input", sentences.size() + 1, text, spans)));
    }
    return sentences;
  }

  private static List<AnalysedSentence> byAnnotators(String model, String text)
      throws UIMAException {
    JCas cas = JCasFactory.createText(text, "en");
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(LexicatSegmenter.class),
        createEngineDescription(LexicatAnalyzer.class, LexicatAnalyzer.PARAM_VARIANT, model));
    return Analyses.read(cas, "standard input", Origin.START, TaggerModel.CCG, true);
  }

  /** Scores a model against some derivations. */
  private String scored(String model, String auto) throws IOException {
    return Run.of(
            "",
            "eval",
            "parse",
            Files.writeString(folder.resolve("gold.auto"), auto),
            "--model",
            model)
        .success();
  }

  @ParameterizedTest
  @CsvSource({"accurate,EnglishAnalyzer,40", "fast,EnglishFast,240", "classic,EnglishParser,240"})
  void textGetsOneAnalysis(String model, String pipeline, int count) throws Exception {
    String text = String.join("\n\n", Sentences.of(count, 1));
    List<AnalysedSentence> expected =
        byEngine(model, text, English.LANGUAGE.segmenter().segment(text));
    assertThat(expected).hasSizeGreaterThanOrEqualTo(count);

    assertThat(json(byAnnotators(model, text))).containsExactlyElementsOf(json(expected));
    assertThat(Run.of(text, "parse", "--model", model, "--to", "json").success().lines())
        .containsExactlyElementsOf(json(expected));
    assertThat(Run.of(text, "run", pipeline, "--to", "json").success().lines())
        .containsExactlyElementsOf(json(expected));

    List<ParsedSentence> parsed = TextParser.of(model).parse(text);
    assertThat(parsed)
        .zipSatisfy(
            expected,
            (own, sentence) -> {
              var same = new ParsedSentence(sentence, () -> sentence);
              assertThat(own.words()).isEqualTo(same.words());
              assertThat(own.derivation()).isEqualTo(same.derivation());
              assertThat(own.dependencies()).isEqualTo(same.dependencies());
              assertThat(own.confidence()).isEqualTo(same.confidence());
            });
    assertThat(
            scored(model, parsed.stream().map(ParsedSentence::auto).collect(Collectors.joining())))
        .containsPattern(PERFECT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "classic"})
  void tokensOfAnotherSegmenterGetOneAnalysis(String model) throws IOException {
    List<String> lines =
        Sentences.of(160, 2).stream()
            .filter(sentence -> sentence.contains("'"))
            .map(sentence -> sentence.replaceAll("[,;]|[.!?]$", " $0"))
            .toList();
    String text = String.join("\n", lines);
    List<List<Span>> tokens = new ArrayList<>();
    int start = 0;
    for (String line : lines) {
      int offset = start;
      tokens.add(
          Pattern.compile("\\S+")
              .matcher(line)
              .results()
              .map(token -> new Span(offset + token.start(), offset + token.end()))
              .toList());
      start += line.length() + 1;
    }
    assertThat(
            Run.of(text, "parse", "--from", "tokens", "--model", model, "--to", "json")
                .success()
                .lines())
        .containsExactlyElementsOf(json(byEngine(model, text, tokens)));
    assertThat(
            scored(
                model,
                Run.of(text, "parse", "--from", "tokens", "--model", model, "--to", "auto")
                    .success()))
        .containsPattern(PERFECT);
  }

  @Test
  void pipelineSupertagsDownToTheWidestLevelOfItsParsersModel() {
    Path wide = folder.resolve("wide.model");
    ParserModel.load(ParserModel.SHIPPED)
        .with(
            ParserSettings.toStore(
                Settings.NONE.with(
                    ParserSettings.LEVELS, List.of(Level.parse("0.01"), Level.parse("0.000001")))))
        .save(wide);
    String text = String.join("\n\n", Sentences.of(10, 3));
    String expected =
        Run.of(text, "parse", "--model", wide, "--keep-beta", 0, "--to", "json").success();
    assertThat(expected)
        .hasSizeGreaterThan(
            Run.of(text, "parse", "--model", "classic", "--keep-beta", 0, "--to", "json")
                .success()
                .length());
    for (String parameter : List.of("parserModelLocation=" + wide, "levels=0.01,0.000001")) {
      assertThat(
              Run.of(
                      text,
                      "run",
                      "EnglishParser",
                      "-P",
                      parameter,
                      "-P",
                      "keepBeta=0",
                      "--to",
                      "json")
                  .success())
          .isEqualTo(expected);
    }
  }
}
