package io.lexicat.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.document.DiscourseStage;
import io.lexicat.extract.Statement;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MeaningTest {
  private record Case(String sentence, List<String> statements) {
    @Override
    public String toString() {
      return sentence;
    }
  }

  static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (String[] row : FixedParses.rows("statements.txt")) {
      if (row[0].startsWith(" ")) {
        cases.get(cases.size() - 1).statements().add(row[0].strip());
      } else if (row[0].matches("\\p{L}.*")) {
        cases.add(new Case(row[0], new ArrayList<>()));
      }
    }
    return cases;
  }

  private static String shown(Statement row) {
    return (row.negated() ? "not " : "")
        + "%s(%s, %s)".formatted(row.predicate(), row.agent().text(), row.patient().text())
        + row.stance().hedge().map(why -> " [" + Statement.label(why) + "]").orElse("");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aSentenceSaysJustThis(Case expected) {
    assertThat(FixedParses.statements(expected.sentence()))
        .map(MeaningTest::shown)
        .containsExactlyElementsOf(expected.statements());
  }

  static Stream<Arguments> verdicts() {
    return FixedParses.rows("facts.tsv").stream().map(row -> Arguments.of((Object[]) row));
  }

  @ParameterizedTest
  @MethodSource("verdicts")
  void anEventHasItsVerdictAndItsFields(
      String sentence, String predicate, String verdict, String fields) {
    List<Statement> rows = FixedParses.statements(sentence);
    assertThat(Verdicts.holds(rows, predicate, verdict, fields)).as(rows.toString()).isTrue();
  }

  private static List<Operator> operators(Scope scope) {
    return Stream.iterate(scope, Objects::nonNull, Scope::outer)
        .map(Scope::operator)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Event event(String sentence, String predicate) {
    return FixedParses.of(sentence).meaning().orElseThrow().events().stream()
        .filter(event -> event.predicate().equals(predicate))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Every farmer owns most fields. | own | PROPORTION UNIVERSAL TEXT
      Every guest did not sign. | sign | NEGATION UNIVERSAL TEXT
      The vet thinks that the mare may foal if the weather holds. | foal | CONSEQUENCE MODAL REPORT TEXT
      Few pilots managed to land. | land | ENTAILED SCARCITY TEXT
      The dye does not seem to stain wool. | stain | NEGATION OPAQUE TEXT
      The tenant did not know that the roof leaked. | leak | GRANTED TEXT
      """)
  void anEventStandsInItsScopesFromTheInnermost(String sentence, String predicate, String scopes) {
    assertThat(operators(event(sentence, predicate).scope()))
        .map(Operator::name)
        .containsExactly(scopes.split(" ", -1));
  }

  @Test
  void theEventsOfOneReportShareItsScope() {
    String sentence = "The guide said that the monks brewed ale and the nuns kept bees.";
    assertThat(event(sentence, "brew").scope())
        .isEqualTo(event(sentence, "keep").scope())
        .isNotEqualTo(event(sentence, "say").scope());
  }

  @Test
  void aPassiveWithTwoObjectsHasTheRolesOfItsActive() {
    for (String sentence :
        List.of(
            "The teacher handed the pupil a slate.",
            "The pupil was handed a slate by the teacher.")) {
      List<String> words = FixedParses.of(sentence).words();
      Event event = event(sentence, "hand");
      assertThat(
              Stream.of(Role.AGENT, Role.RECIPIENT, Role.PATIENT)
                  .map(role -> words.get(event.with(role).get(0).head())))
          .containsExactly("teacher", "pupil", "slate");
    }
  }

  @Test
  void aStatementNamesItsSourceModalConditionAndCue() {
    Statement statement =
        FixedParses.statements("The vet thinks that the mare may foal if the weather holds.")
            .get(1);
    assertThat(statement.relation().text()).isEqualTo("may foal");
    assertThat(statement.stance().source().text()).isEqualTo("The vet");
    assertThat(statement.stance().under().text()).isEqualTo("thinks");
    assertThat(statement.stance().modal().text()).isEqualTo("may");
    assertThat(statement.stance().condition().text()).isEqualTo("if the weather holds");
    assertThat(FixedParses.statements("The dye does not seem to stain wool.").get(0).cues().text())
        .isEqualTo("not seem");
  }

  @Test
  void whatTheParserIsUnsureOfIsNoFact() {
    AnalysedSentence sure = FixedParses.of("The tenant did not know that the roof leaked.");
    List<AnalysedToken> tokens = new ArrayList<>(sure.tokens());
    String chosen = sure.parses().get(0).derivation().leaves().get(4).category().toString();
    tokens.set(
        4,
        tokens
            .get(4)
            .withSupertags(
                new TagChoices(List.of(new ScoredTag("N", 0.7), new ScoredTag(chosen, 0.3))),
                Optional.empty()));
    Statement leak = DiscourseStage.alone(sure.with(tokens)).statements().get(1);
    assertThat(leak.stance().hedge()).contains(Hedge.UNSURE);
    assertThat(leak.confidence()).isEqualTo(0.3);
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
