package io.lexicat.extract;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.api.TextParser;
import io.lexicat.base.Settings;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.StatementStage;
import io.lexicat.format.io.Fields;
import io.lexicat.network.Network;
import io.lexicat.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExtractorTest {
  private record Case(String sentence, List<String> statements) {
    @Override
    public String toString() {
      return sentence;
    }
  }

  static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/extract/statements.txt"))) {
      if (line.startsWith(" ")) {
        cases.get(cases.size() - 1).statements().add(line.strip());
      } else if (line.matches("\\p{L}.*")) {
        cases.add(new Case(line, new ArrayList<>()));
      }
    }
    return cases;
  }

  private static List<Statement> ofTokens(String model, String text) {
    List<Span> spans = Fields.spaced(text);
    Analyzer analyzer = Analyzers.named(model, Settings.NONE);
    return StatementStage.ALL
        .apply(new AnalysisStage(analyzer).apply(AnalysedSentence.of("", 1, text, spans)))
        .statements();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aSentenceSaysJustThis(Case expected) {
    assertThat(TextParser.english().parse(expected.sentence()).get(0).statements())
        .map(Object::toString)
        .containsExactlyElementsOf(expected.statements());
  }

  @Test
  void aStatementNamesItsSourceModalAndCondition() {
    Statement statement =
        ofTokens(Network.SHIPPED, "The vet thinks that the mare may foal if the weather holds .")
            .get(1);

    assertThat(statement.relation().text()).isEqualTo("may foal");
    assertThat(statement.stance().source().text()).isEqualTo("The vet");
    assertThat(statement.stance().under().text()).isEqualTo("thinks");
    assertThat(statement.stance().modal().text()).isEqualTo("may");
    assertThat(statement.stance().condition().text()).isEqualTo("if the weather holds");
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
  void longListsDoNotMultiplyWithoutBound() {
    String list = "cats , dogs , hens , pigs , cows , goats , ducks , mules , rats and geese";

    assertThat(ofTokens(Network.SHIPPED, "The " + list + " chased the " + list + " ."))
        .hasSizeBetween(10, 64);
  }

  @Test
  void anyStringOfWordsGivesPhrasesOfItsOwnCharacters() throws IOException {
    List<String> words =
        new ArrayList<>(
            cases().stream()
                .flatMap(one -> Stream.of(one.sentence().split("(?=[,.?])| ")))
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

  @ParameterizedTest
  @CsvSource({
    "activation,activate",
    "stabilization,stabilize",
    "purification,purify",
    "induction,induce",
    "recruitment,recruit",
    "degradation,degrade",
    "binding,bind",
    "uptake,take up",
    "portrait,",
    "fraction,",
    "thing,"
  })
  void aNounOfAnEventHasItsVerb(String noun, String verb) {
    assertThat(EventNouns.verb(noun).orElse(null)).isEqualTo(verb);
  }
}
