package io.lexicat.augment;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.base.Progress;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Rules;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.text.English;
import io.lexicat.tree.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConstructionTest {
  private static final String TREES =
      """
              ( (S (NP-SBJ (DT The) (NN baker)) (VP (VBD sold) (NP (DT the) (NNS loaves))) (. .)) )
              ( (S (NP-SBJ (DT The) (NNS sailors)) (VP (VBD mended) (NP (DT a) (NN net))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN cook)) (VP (VBD met) (NP (NNP Ada))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN cook)) (VP (VBD lost) (NP (NP (DT the) (NN lid)) (PP (IN of) (NP (DT the) (NN pot))))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN cook)) (VP (VBD dropped) (NP (NP (DT the) (NN tray)) (PP (IN of) (NP (NNS buns))))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN cook)) (VP (VBD found) (S (NP-SBJ (DT the) (NN broth)) (ADJP-PRD (JJ thin)))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN groom)) (VP (VBD fed) (NP (DT the) (NN mare)) (NP (NNS oats))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN groom)) (VP (VBD told) (NP (PRP us)) (SBAR (IN that) (S (NP-SBJ (PRP it)) (VP (VBD rained))))) (. .)) )
              ( (S (NP-SBJ (PRP We)) (VP (VBD heard) (NP (DT the) (NN news) (SBAR (IN that) (S (NP-SBJ (PRP it)) (VP (VBD rained)))))) (. .)) )
              ( (S (NP-SBJ (DT The) (NNS maids)) (VP (VBD washed) (NP (DT the) (NN paint)) (PP-LOC (IN in) (NP (DT the) (NN yard)))) (. .)) )
              ( (S (NP-SBJ (DT The) (NNS maids)) (VP (VBD washed) (NP (DT the) (NN floor))) (. .)) )
              ( (S (NP-SBJ (DT The) (NNS boys)) (VP (VBD painted) (NP (DT the) (NN gate))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN goat)) (VP (VBD slept)) (. .)) )
              ( (S (NP-SBJ (NNP Ada)) (VP (MD will) (VP (VB paint) (NP (DT the) (NN shed)) (NP-TMP (DT this) (NN week)))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN miller)) (VP (VBD lived) (PP-LOC (IN in) (NP (DT the) (NN valley)))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN pond)) (VP (VBZ is) (ADJP-PRD (JJ deep))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN mill)) (VP (VBZ is) (PP-LOC-PRD (IN in) (NP (DT the) (NN town)))) (. .)) )
              ( (S (NP-SBJ-1 (DT The) (NN wall)) (VP (VBD was) (VP (VBN built) (NP (-NONE- *-1)) (PP-CLR (IN of) (NP (DT the) (NN stone))))) (. .)) )
              ( (S (NP-SBJ (NP (DT The) (NN roof)) (PP (IN of) (NP (DT the) (NN barn)))) (VP (VBD leaked) (SBAR-ADV (IN because) (S (NP-SBJ (DT the) (NN snow)) (VP (VBD melted))))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN vet)) (VP (VBD said) (SBAR (-NONE- 0) (S (NP-SBJ (DT the) (NN mare)) (VP (VBD limped))))) (. .)) )
              ( (S (NP-SBJ (DT The) (NN child)) (VP (VBD asked) (SBAR (WHADVP (WRB why)) (S (NP-SBJ (DT the) (NN bell)) (VP (VBD rang))))) (. .)) )
              """;

  @TempDir static Path folder;
  private static List<Tree> treebank;

  @BeforeAll
  static void readTreebank() throws IOException {
    treebank = read(TREES.repeat(6));
  }

  private static List<Tree> read(String trees) throws IOException {
    Path file = Files.writeString(folder.resolve("trees"), trees);
    return Treebanks.readTrees(List.of(file), Optional.empty(), Progress.SILENT);
  }

  private static List<TreebankSentence> make(Construction kind) {
    return Treebanks.convert(Construction.make(treebank, List.of(kind), 20, 1), Hyphens.JOINED);
  }

  @ParameterizedTest
  @EnumSource(Construction.class)
  void everyKindGivesDerivations(Construction kind) {
    assertThat(make(kind))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            made ->
                assertThat(made.derivation())
                    .as("%s", made.words())
                    .hasValueSatisfying(tree -> assertThat(Rules.replays(tree)).isTrue()));
  }

  @Test
  void anObjectQuestionHasItsObjectInFront() {
    assertThat(make(Construction.OBJECT_QUESTION))
        .allSatisfy(
            made -> {
              assertThat(made.derivation().orElseThrow().category()).hasToString("S[wq]");
              int auxiliary =
                  made.tagged().supertags().stream()
                      .map(category -> Category.parse(category).target().toString())
                      .toList()
                      .indexOf("S[q]");
              assertThat(
                      Dependencies.of(
                          made.derivation().orElseThrow(), made.words(), English.LANGUAGE))
                  .anyMatch(d -> d.argument() < auxiliary && d.head() >= auxiliary);
            });
  }

  @Test
  void aRelativeAfterTwoNounsHasTheOneThatItsVerbAgreesWith() {
    Set<String> subjects = new HashSet<>();
    for (TreebankSentence made : make(Construction.RELATIVE_AFTER_TWO_NOUNS)) {
      List<String> words = made.words();
      int verb = words.indexOf("buns") + (words.contains(",") ? 3 : 2);
      String subject =
          Dependencies.of(made.derivation().orElseThrow(), words, English.LANGUAGE).stream()
              .filter(d -> d.head() == verb && d.slot() == 1)
              .map(d -> words.get(d.argument()))
              .findFirst()
              .orElseThrow();
      assertThat(subject)
          .as("%s", words)
          .isEqualTo(words.get(verb).endsWith("s") ? "tray" : "buns");
      subjects.add(subject);
    }
    assertThat(subjects).hasSize(2);
  }

  @Test
  void aTranscriptHasNoCapitalsAndNoMarks() {
    assertThat(make(Construction.TRANSCRIPT))
        .allSatisfy(made -> assertThat(made.words()).allMatch(word -> word.matches("[a-z]+")));
  }

  @Test
  void aVerbWithoutASubjectIsTensedAndNoCommand() {
    assertThat(make(Construction.NO_SUBJECT))
        .allSatisfy(
            made ->
                assertThat(made.derivation().orElseThrow().category()).hasToString("S[dcl]\\NP"));
  }

  @Test
  void theSeedAloneChoosesTheSentences() {
    assertThat(Construction.make(treebank, 30, 1))
        .hasSizeGreaterThan(25)
        .isEqualTo(Construction.make(treebank, 30, 1))
        .isNotEqualTo(Construction.make(treebank, 30, 2));
  }

  @Test
  void aTreebankWithoutClausesGivesOnlyItsTranscripts() throws IOException {
    assertThat(Construction.make(read("(NP (NN salt))"), 40, 1))
        .map(Tree::toString)
        .containsOnly("(ROOT (NP (NN salt)))");
  }
}
