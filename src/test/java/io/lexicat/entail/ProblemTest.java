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
      Nora and Ida own two vans together. | Nora owns two vans. | neutral
      Nora and Ida bought tea and rice respectively. | Nora bought rice. | neutral
      Nora is a retired judge. | Nora is a judge. | neutral
      Nearly ten potters sang. | At least ten potters sang. | neutral
      Two of the six potters sang. | Six potters sang. | neutral
      Two of the six potters sang. | Two potters sang. | entailment
      Between two and six potters sang. | Six potters sang. | neutral
      Nora prevented a fire. | There was a fire. | neutral
      Nora partly painted the van. | Nora painted the van. | neutral
      Nora called off the fair. | Nora called the fair. | neutral
      Nora is the second best potter. | Nora is the best potter. | neutral
      Nora sings only if Ida plays. Ida plays. | Nora sings. | neutral
      Nora sings only if Ida plays. Nora sings. | Ida plays. | entailment
      Nora swims twice a week. | Nora swims once a week. | neutral
      Nora is happy. | Nora is very happy. | neutral
      Nora is very happy. | Nora is happy. | entailment
      Nora owns 1.5 million hens. | Nora owns 2.5 million hens. | neutral
      Nora paid $50. | Nora paid $10. | neutral
      The sack weighs five kilos. | The sack weighs two kilos. | neutral
      The sack weighs five kilos. | The sack weighs more than two kilos. | entailment
      The foal is three years old. | The foal is 3 years old. | entailment
      The foal is three years old. | The foal is old. | neutral
      Nora left three days ago. | Nora left two days ago. | neutral
      Nora left last night. | Nora left last year. | neutral
      Nora is looking for a dragon. | There is a dragon. | neutral
      Nora is looking for a green van. | Nora is looking for a vehicle. | entailment
      Nora gave up. | Nora gave. | neutral
      Nora rarely sings. | Nora never sings. | neutral
      Nora rarely sings. | Nora sings. | neutral
      Nora rarely sings. | Nora often sings. | contradiction
      According to Ida, Nora bought a van. | Nora bought a van. | neutral
      Nora was building a kiln. | Nora built a kiln. | neutral
      Nora bought a toy van. | Nora bought a van. | neutral
      Fewer than half of the potters sang. | Half of the potters sang. | neutral
      A hen is laying. Another hen is asleep. | A hen is not laying. | neutral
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
