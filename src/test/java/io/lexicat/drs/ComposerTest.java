package io.lexicat.drs;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.document.FormulaStage;
import io.lexicat.meaning.FixedParses;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComposerTest {
  private static List<Box> boxes(String... sentences) {
    return FormulaStage.boxesOf(Stream.of(sentences).map(FixedParses::of).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      Every potter who owns a kiln fires it. # all x1 x2 e1.((potter(x1) & kiln(x2) & own(e1) & present(e1) & Agent(e1,x1) & Patient(e1,x2)) -> exists e2.(fire(e2) & present(e2) & Agent(e2,x1) & Patient(e2,x2)))
      Nora did not buy a green van. # -exists x1 e1.(van(x1) & green(x1) & buy(e1) & past(e1) & Agent(e1,nora) & Patient(e1,x1))
      If a bell rings, the porter wakes. # exists x2.(all x1 e1.((bell(x1) & ring(e1) & present(e1) & Agent(e1,x1)) -> exists e2.(wake(e2) & present(e2) & Agent(e2,x2))) & porter(x2))
      Nora or Ida sang. # (exists e1.(sing(e1) & past(e1) & Agent(e1,nora)) | exists e2.(sing(e2) & past(e2) & Agent(e2,ida)))
      Nora wants to sing. # exists e1 p1 e2.(want(e1) & present(e1) & Agent(e1,nora) & Topic(e1,p1) & sing_at(p1,e2) & Agent_at(p1,e2,nora))
      Ida must not sing. # exists p1.(must(p1) & -exists e1.(sing_at(p1,e1) & Agent_at(p1,e1,ida)))
      Ida cannot sing. # -exists p1 e1.(can(p1) & sing_at(p1,e1) & Agent_at(p1,e1,ida))
      Ida forgot to sing. # exists e1.(forget(e1) & past(e1) & Agent(e1,ida) & -exists e2.(sing(e2) & past(e2) & Agent(e2,ida)))
      Ida is a skilful surgeon. # (surgeon(ida) & skilful(ida,surgeon_kind))
      Nora is taller than Ida. # more_tall(nora,ida)
      Nora walks every morning. # all x1.(morning(x1) -> exists e1.(walk(e1) & present(e1) & Agent(e1,nora) & Time(e1,x1)))
      Ida hardly ever sings. # -exists e1.(sing(e1) & present(e1) & Agent(e1,ida) & often(e1))
      Ida is not a baker but a potter. # exists x2.(-exists x1.(baker(x1) & (ida = x1)) & potter(x2) & (ida = x2))
      """)
  void aSentenceHasItsUsualReading(String sentence, String formula) {
    assertThat(Nltk.formula(boxes(sentence).get(0))).isEqualTo(formula);
  }

  @Test
  void aVerbPhraseThatIsLeftOutIsSaidAgainOfTheNewSubject() {
    assertThat(Nltk.formula(boxes("Nora fed her hens, and Ida did too.").get(0)))
        .contains(
            "of(x1,nora)", "of(x2,ida)", "feed(e2) & past(e2) & Agent(e2,ida) & Patient(e2,x2)");
  }

  @Test
  void theNotationsSayTheSame() {
    Box box = boxes("Nora did not buy a van.").get(0);
    assertThat(Nltk.drs(box))
        .isEqualTo(
            "([],[-([x1,e1],[van(x1), buy(e1), past(e1), Agent(e1,nora), Patient(e1,x1)])])");
    assertThat(Tptp.axiom("s", box, ""))
        .isEqualTo(
            "fof(s, axiom, (~ (? [X1,E1] : (n1_van(X1) & v1_buy(E1) & r1_past(E1) & r2_Agent(E1,c_nora) & r2_Patient(E1,X1))))).");
  }

  @Test
  void noStoredSentenceHasAFreeVariable() {
    assertThat(FixedParses.rows("derivations.tsv"))
        .isNotEmpty()
        .allSatisfy(row -> assertThat(boxes(row[0]).get(0).free()).as(row[0]).isEmpty());
  }

  @Test
  void anyWordIsSpeltAsANameThatIsNoVariableOrKeyword() {
    var random = new Random(3);
    String alphabet = "aelx1E_ -'()&é猫";
    for (int trial = 0; trial < 2000; trial++) {
      String word =
          random
              .ints(random.nextInt(5), 0, alphabet.length())
              .mapToObj(at -> alphabet.substring(at, at + 1))
              .collect(Collectors.joining());
      assertThat(Symbol.spelt(word)).matches("[a-z]\\w+").doesNotMatch("[a-z]\\d*|all");
    }
  }
}
