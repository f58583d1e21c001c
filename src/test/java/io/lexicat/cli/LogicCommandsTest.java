package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.api.TextParser;
import io.lexicat.api.TextProver;
import io.lexicat.type.Formula;
import io.lexicat.uima.FormulaComposer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogicCommandsTest {
  private static final String PROBLEMS =
      """
      {"premises": ["Every bird sleeps.", "Tweety is a bird."], "hypothesis": "Tweety sleeps.", "label": "entailment", "kind": "all"}
      {"premise": "No dog barked.", "hypothesis": "A dog barked.", "label": "contradiction"}
      """;

  private static Run entail(String in, Object... flags) {
    return Run.of(
        in, Stream.concat(Stream.of("entail", "--model", "fast"), Stream.of(flags)).toArray());
  }

  @Test
  void problemsComeFromLinesTablesAndFlags() {
    assertThat(entail(PROBLEMS).out()).isEqualTo("entailment\ncontradiction\n");
    assertThat(
            entail(
                    "\uFEFFPremise;Hypothesis\r\nA dog barked.;An animal barked.\r\n",
                    "--from",
                    "csv")
                .out())
        .isEqualTo("entailment\n");
    assertThat(
            entail(
                    "",
                    "--premise",
                    "A dog barked.",
                    "--hypothesis",
                    "An animal barked.",
                    "--to",
                    "json")
                .out())
        .contains("\"label\":\"entailment\"", "all x.(dog(x) -> animal(x))");
  }

  @Test
  void aFaultyProblemKeepsItsLine() {
    Run run = entail("{\"premises\": [], \"hypothesis\": \" \"}\n" + PROBLEMS);
    assertThat(run.out()).isEqualTo("\nentailment\ncontradiction\n");
    assertThat(run.exit()).isNotZero();
    assertThat(entail("", "--premise", "A dog barked.").err()).contains("--hypothesis");
  }

  @Test
  void answersAreScoredByKind(@TempDir Path folder) throws IOException {
    Path gold =
        Files.writeString(
            folder.resolve("gold.jsonl"),
            PROBLEMS.replace("\"premise\"", "\"premises\"").replace("contradiction", "neutral"));
    assertThat(Run.of("", "eval", "entail", "--model", "fast", gold).out())
        .containsPattern("100.00 +100.00 +2 +0 +all");
  }

  @Test
  void aPronounIsItsAntecedentsReferentAcrossSentences() {
    assertThat(
            Run.of("A woman arrived. She sang.", "parse", "--model", "fast", "--to", "drs")
                .out()
                .lines())
        .containsExactly(
            "([x1,e1],[woman(x1), arrive(e1), past(e1), Agent(e1,x1)])",
            "([x1,e2],[woman(x1), sing(e2), past(e2), Agent(e2,x1)])");
  }

  @Test
  void boxesAreDrawnInTextAndHtml() {
    assertThat(Run.of("No dog barked.", "parse", "--model", "fast", "--to", "boxes").out())
        .contains("¬ │ x1 e1");
    assertThat(Run.of("No dog barked.", "parse", "--model", "fast", "--to", "html").out())
        .contains("<div class=\"c1\">dog(x1)</div>", "<bdi class=\"w1\">dog</bdi>");
  }

  @Test
  void theApiAndTheAnnotatorGiveTheCommandsFormulas() throws Exception {
    String text = "A woman arrived. She did not sing.";
    List<String> formulas =
        Run.of(text, "parse", "--model", "fast", "--to", "fol").out().lines().toList();
    assertThat(TextParser.of("fast").read(text).formulas()).isEqualTo(formulas);
    JCas cas = JCasFactory.createText(text);
    AnalysisEngine composer = AnalysisEngineFactory.createEngine(FormulaComposer.class);
    SimplePipeline.runPipeline(
        cas,
        AnalysisEngineFactory.createEngine(
            "io.lexicat.pipelines.EnglishStatements", "modelVariant", "fast"),
        composer,
        composer);
    assertThat(cas.select(Formula.class).map(Formula::getFol)).containsExactlyElementsOf(formulas);
    assertThat(
            TextProver.of("fast")
                .withAxioms("woman => wug")
                .entail(List.of(text), "A wug arrived.")
                .label())
        .isEqualTo("entailment");
  }
}
