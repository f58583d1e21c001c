package io.lexicat.entail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.document.FormulaStage;
import io.lexicat.drs.Box;
import io.lexicat.drs.Nltk;
import io.lexicat.meaning.FixedParses;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemTest {
  private static Problem problem(String premises, String hypothesis) {
    return new Problem(boxes(premises), boxes(hypothesis));
  }

  private static List<Box> boxes(String text) {
    return FormulaStage.boxesOf(Stream.of(text.split("(?<=\\.) ")).map(FixedParses::of).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Nora bought a green van. | Nora bought a vehicle. | entailment
      Nora bought a vehicle. | Nora bought a green van. | neutral
      Nora bought a green van. | Nora did not buy a van. | contradiction
      Nora did not buy a van. | Nora did not buy a green van. | entailment
      Nora did not buy a green van. | Nora did not buy a van. | neutral
      A green van was bought by Nora. | Nora bought a green van. | entailment
      Most potters own a green van. | Most potters own a van. | entailment
      Most young potters own a van. | Most potters own a van. | neutral
      Most potters own a van. | Most young potters own a van. | neutral
      Most potters own a van. | Many potters own a van. | entailment
      Few potters own a van. | Few potters own a green van. | entailment
      Few potters own a green van. | Few potters own a van. | neutral
      At least five potters sang. | Two potters sang. | entailment
      At least five potters sang. | At most three potters sang. | contradiction
      Nora met a former judge. | Nora met a judge. | neutral
      Ida is a skilful surgeon. | Ida is a person. | entailment
      Ida is a skilful surgeon. | Ida is a skilful person. | neutral
      Nora is taller than Ida. Ida is taller than Lee. | Nora is taller than Lee. | entailment
      Nora left before Ida left. Ida left before Lee left. | Nora left before Lee left. | entailment
      Nora left before Ida left. | Ida left. | neutral
      Nora left after Ida did. | Ida left. | entailment
      Nora is taller than Lee. | Lee is taller than Nora. | contradiction
      The door is open. | The door is closed. | contradiction
      A black and white hen cackled. | Nora bought a vehicle. | neutral
      """)
  void anAnswerFollowsFromTheMeanings(String premises, String hypothesis, String answer) {
    Verdict verdict = problem(premises, hypothesis).solve(WordKnowledge.WORDNET, Entailer.STEPS);
    assertThat(verdict.answer()).isEqualTo(answer);
    assertThat(verdict.bounded()).isFalse();
  }

  @Test
  void theUsersAxiomsChainAndTheProofNamesThem() {
    Problem problem = problem("Nora bought a wug.", "Nora bought a vehicle.");
    assertThat(problem.solve(WordKnowledge.WORDNET, Entailer.STEPS).answer()).isEqualTo("neutral");
    Verdict verdict =
        problem.solve(
            WordKnowledge.with(
                "mine", List.of("# Made up.", "Wug => blicket", "", "vehicle <=> blicket")),
            Entailer.STEPS);
    assertThat(verdict.axioms()).map(Nltk::formula).containsExactly("all x.(wug(x) -> vehicle(x))");
    assertThatThrownBy(() -> WordKnowledge.with("mine", List.of("wug is blicket")))
        .hasMessageContaining("mine")
        .hasMessageContaining("no axiom");
  }

  @Test
  void aSearchThatIsGivenUpSaysSo() {
    Verdict verdict =
        problem("Nora bought a green van.", "Nora bought a vehicle.")
            .solve(WordKnowledge.WORDNET, 1);
    assertThat(verdict.answer()).isEqualTo("neutral");
    assertThat(verdict.bounded()).isTrue();
  }
}
