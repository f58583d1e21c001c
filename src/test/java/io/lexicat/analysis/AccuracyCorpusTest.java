package io.lexicat.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Settings;
import io.lexicat.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Prints the figures of docs/parsing.md that no command gives, and holds them to a floor. */
@EnabledIfSystemProperty(named = "lexicat.shared", matches = ".+")
class AccuracyCorpusTest {

  @FunctionalInterface
  private interface Trial {
    List<ExpectedLinks.Verdict> of(Analyzer analyzer) throws IOException;
  }

  private static Path shared(String path) {
    return Path.of(System.getProperty("lexicat.shared"), path);
  }

  private static double percent(String name, String model, Trial trial) throws IOException {
    List<ExpectedLinks.Verdict> verdicts = trial.of(Analyzers.named(model, Settings.NONE));
    double found = ExpectedLinks.percentFound(verdicts);
    System.out.printf("%s, %s: %.1f%% of %d%n", name, model, found, verdicts.size());
    return found;
  }

  @Test
  void ordinaryConstructionsAreRight() throws IOException {
    List<String> lines = Files.readAllLines(shared("inputs/constructions.tsv"));
    Trial trial = analyzer -> ExpectedLinks.ofSentences(analyzer, lines);
    assertThat(percent("constructions", Network.SHIPPED, trial)).isGreaterThan(96);
    assertThat(percent("constructions", Network.FAST, trial)).isGreaterThan(93);
    assertThat(percent("constructions", Analyzers.CLASSIC, trial)).isGreaterThan(80);
  }

  @Test
  void unboundedDependenciesAreFound() throws IOException {
    Trial trial = analyzer -> ExpectedLinks.ofLongRange(analyzer, shared("data/long-range"));
    assertThat(percent("unbounded dependencies", Network.SHIPPED, trial)).isGreaterThan(75);
    assertThat(percent("unbounded dependencies", Network.FAST, trial)).isGreaterThan(70);
    assertThat(percent("unbounded dependencies", Analyzers.CLASSIC, trial)).isGreaterThan(65);
  }
}
