package io.lexicat.extract;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.base.Settings;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.DiscourseStage;
import io.lexicat.format.io.Fields;
import io.lexicat.meaning.FixedParses;
import io.lexicat.network.Network;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractorTest {

  private static List<Statement> ofTokens(String model, String text) {
    List<Span> spans = Fields.spaced(text);
    Analyzer analyzer = Analyzers.named(model, Settings.NONE);
    return DiscourseStage.alone(
            new AnalysisStage(analyzer).apply(AnalysedSentence.of("", 1, text, spans)))
        .statements();
  }

  @ParameterizedTest
  @CsvSource({"doesn't grind", "cannot grind", "won’t grind"})
  void aCliticThatWasLeftOnItsVerbStillNegates(String words) {
    assertThat(ofTokens(Network.SHIPPED, "The miller " + words + " rye ."))
        .singleElement()
        .matches(Statement::negated)
        .returns("grind", Statement::predicate);
  }

  @Test
  void twoListsGiveAStatementForEachPair() {
    String list = "cats , dogs , hens , pigs , cows , goats , ducks , mules , rats and geese";

    assertThat(ofTokens(Network.SHIPPED, "The " + list + " chased the " + list + " ."))
        .hasSize(100);
  }

  @Test
  void anyStringOfWordsGivesPhrasesOfItsOwnCharacters() {
    List<String> words =
        new ArrayList<>(
            FixedParses.rows("derivations.tsv").stream()
                .flatMap(row -> Stream.of(row[0].split("(?=[,.?])| ")))
                .toList());
    words.addAll(List.of("(", ")", "\"", "\"", ":", ";", "--", "whom", "where"));
    var random = new Random(17);
    int seen = 0;
    for (int trial = 0; trial < 600; trial++) {
      Collections.shuffle(words, random);
      String text = String.join(" ", words.subList(0, 1 + random.nextInt(25)));
      for (Statement statement : ofTokens(Network.FAST, text)) {
        seen++;
        assertThat(statement.confidence()).isBetween(0.0, 1.0);
        assertThat(statement.relation().isEmpty()).as(text).isFalse();
        assertThat(statement.asserted()).as(text).isEqualTo(statement.stance().cue().isEmpty());
        assertThat(
                Stream.concat(
                    Stream.of(statement.subject(), statement.agent(), statement.patient()),
                    statement.arguments().stream()))
            .allSatisfy(
                phrase ->
                    assertThat(
                            phrase.pieces().stream()
                                .map(piece -> piece.of(text))
                                .collect(Collectors.joining(" ")))
                        .isEqualTo(phrase.text()));
      }
    }
    assertThat(seen).isGreaterThan(300);
  }
}
