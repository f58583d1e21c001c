package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** From raw text, through the shipped models, to who did what to whom. */
class ConstructionsTest {
  /** Each dependency as "head slot argument". */
  static List<String> dependencies(String deps) {
    return deps.lines()
        .filter(line -> !line.isEmpty())
        .map(line -> line.replaceAll("^(\\S+)_\\d+ \\S+ (\\d+) (\\S+)_\\d+$", "$1 $2 $3"))
        .toList();
  }

  private static List<String> of(String sentence) {
    return dependencies(Run.of(sentence, "parse", "--to", "deps").success());
  }

  @Test
  void subjectRelativeRecoversTheSubject() {
    assertThat(of("The farmer who sold the horse has moved."))
        .contains("sold 1 farmer", "sold 2 horse", "moved 1 farmer");
  }

  @Test
  void objectRelativeRecoversTheExtractedObject() {
    assertThat(of("We ate the bread that the baker brought."))
        .contains("brought 1 baker", "brought 2 bread");
  }

  @Test
  void bareRelativeRecoversTheObjectWithoutAPronoun() {
    assertThat(of("The letter she sent was short.")).contains("sent 1 she", "sent 2 letter");
  }

  @Test
  void whQuestionsFillTheirGaps() {
    assertThat(of("What did the children buy?")).contains("buy 1 children", "buy 2 What");
    assertThat(of("Who wrote this letter?")).contains("wrote 1 Who", "wrote 2 letter");
  }

  @Test
  void subjectControlSharesTheSubject() {
    assertThat(of("The pilot tried to open the door.")).contains("open 1 pilot");
  }

  @Test
  void objectControlMakesTheObjectASubject() {
    assertThat(of("The judge persuaded the witness to answer the question."))
        .contains("answer 1 witness")
        .doesNotContain("answer 1 judge");
  }

  @Test
  void aPassiveSharesItsSubjectWithTheAuxiliary() {
    assertThat(of("The window was broken by a stone."))
        .contains("was 1 window", "was 2 broken", "broken 1 window");
  }

  @Test
  void coordinatedVerbsShareSubjectAndObject() {
    assertThat(of("She washed and dried the dishes."))
        .contains("washed 1 She", "dried 1 She", "washed 2 dishes", "dried 2 dishes");
  }

  @Test
  void eachCoordinatedNounFillsTheSlot() {
    assertThat(of("He bought a hat, a coat and a scarf."))
        .contains("bought 2 hat", "bought 2 coat", "bought 2 scarf");
  }

  @Test
  void unlikePhrasesAreBothPredicates() {
    assertThat(of("The room was small and in poor condition.")).contains("was 2 small", "was 2 in");
  }

  @Test
  void rightNodeRaisingGivesBothVerbsTheObject() {
    assertThat(of("Kim wrote and Lee edited the report."))
        .contains("wrote 1 Kim", "wrote 2 report", "edited 2 report");
    assertThat(of("Kim arrived and Lee opened the door.")).doesNotContain("arrived 2 door");
  }
}
