package io.lexicat.extract;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.api.TextParser;
import io.lexicat.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds statements and Universal Dependencies to a floor on real data. */
@EnabledIfSystemProperty(named = "lexicat.shared", matches = ".+")
class StatementsCorpusTest {
  private static Path shared(String path) {
    return Path.of(System.getProperty("lexicat.shared"), path);
  }

  private static double figure(String pattern, Object... command) {
    Matcher found = Pattern.compile(pattern).matcher(Run.of("", command).success());
    assertThat(found.find()).isTrue();
    return Double.parseDouble(found.group(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"accurate", "fast"})
  void theListedStatementsAreFoundWithTheirFlags(String model) throws IOException {
    List<String> rows = Files.readAllLines(shared("inputs/statements.tsv"));
    TextParser parser = TextParser.of(model);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      String expected =
          (cells[4].contains("negated") ? "not " : "")
              + "%s(%s, %s)".formatted(cells[2], cells[1], cells[3]);
      boolean asserted = !cells[4].matches(".*(not asserted|attributed|modal).*");
      assertThat(parser.parse(cells[0]).get(0).statements())
          .as(row)
          .anyMatch(one -> one.toString().startsWith(expected) && one.asserted() == asserted);
    }
  }

  @Test
  void carbsTuplesAreFound() {
    assertThat(
            figure(
                "all +\\S+ +\\S+ +(\\S+)",
                "eval",
                "extract",
                shared("data/carb/dev.tsv"),
                "--model",
                "fast"))
        .isGreaterThan(56);
  }

  @Test
  void universalDependenciesAreRight() {
    assertThat(figure("LAS +(\\S+)", "eval", "ud", shared("data/gum/dev"), "--model", "fast"))
        .isGreaterThan(85);
  }
}
