package io.lexicat.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Progress;
import io.lexicat.ccg.Rules;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIfSystemProperty(named = "lexicat.shared", matches = ".+")
class ConverterCorpusTest {
  private final Path data = Path.of(System.getProperty("lexicat.shared"), "data");

  @ParameterizedTest
  @ValueSource(strings = {"masc/dev", "craft/dev"})
  void nearlyEveryTreeConvertsToCommonCcgbankCategories(String corpus) throws IOException {
    List<TreebankSentence> sentences = read(corpus);
    Set<String> common =
        Set.copyOf(Files.readAllLines(data.resolve("ccg-gold/ccgbank-categories.txt")));
    List<String> categories =
        sentences.stream().flatMap(s -> s.tagged().supertags().stream()).toList();
    assertThat((double) sentences.stream().filter(s -> s.failure().isEmpty()).count())
        .isGreaterThan(0.96 * sentences.size());
    assertThat((double) categories.stream().filter(common::contains).count())
        .isGreaterThan(0.975 * categories.size());
  }

  @Test
  void ourRulesExplainDerivationsMadeElsewhere() {
    assertThat(
            read("ccg-gold/geometry.auto").stream()
                .filter(s -> Rules.replays(s.derivation().orElseThrow()))
                .count())
        .isEqualTo(62);
  }

  private List<TreebankSentence> read(String name) {
    return Treebanks.read(List.of(data.resolve(name)), Hyphens.JOINED, Progress.SILENT);
  }
}
