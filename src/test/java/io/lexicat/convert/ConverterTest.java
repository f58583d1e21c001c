package io.lexicat.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.ccg.Rules;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.TextInput;
import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConverterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          (NP (NP (DT the) (NN cook) (POS 's)) (NML (NN olive) (NN oil)) (NN jar)) | NP[nb]/N N (NP[nb]/N)\\NP N/N N/N N
          (NP (NP (NN salt)) (-LRB- -LRB-) (NP (NN NaCl) (-RRB- -RRB-))) | N (NP\\NP)/NP N RRB
          (NP (NN salt) (PRN (-LRB- -LRB-) (NN NaCl) (-RRB- -RRB-)) (NNS grains)) | N/N ((N/N)\\(N/N))/(N/N) N/N RRB N
          (NP (QP (JJR more) (IN than) (CD 5)) (NNS cups)) | S[adj]\\NP ((N/N)/(N/N))\\(S[adj]\\NP) N/N N
          (NP (QP (CD 2) (TO to) (CD 5)) (NNS cups)) | N/N ((N/N)\\(N/N))/(N/N) N/N N
          (NP ($ $) (CD 5) (-NONE- *U*)) | N/N[num] N[num]
          (NP (DT the) (NN hope) (SBAR (IN that) (S (NP-SBJ (PRP it)) (VP (VBZ rains))))) | NP[nb]/N N/S[em] S[em]/S[dcl] NP S[dcl]\\NP
          (NP (NP (NN bread)) (VP (VBN baked) (NP (-NONE- *)))) | N S[pss]\\NP
          (S (NP-SBJ (EX There)) (VP (VBZ is) (RB not) (NP-PRD (NN time)))) | NP[thr] (S[dcl]\\NP[thr])/NP (S\\NP)\\(S\\NP) N
          (S (PP-TMP (IN At) (NP (NN noon))) (, ,) (NP-SBJ (PRP we)) (ADVP (RB often)) (VP (VBP eat)) (. .)) | (S/S)/NP N , NP (S\\NP)/(S\\NP) S[dcl]\\NP .
          (S (NP-SBJ (PRP It)) (VP (VBZ depends) (PP (IN on) (NP (NN rain))))) | NP (S[dcl]\\NP)/PP PP/NP N
          (S (NP-SBJ (PRP It)) (VP (VBZ grows) (PP-LOC (IN on) (NP (NNS walls))))) | NP S[dcl]\\NP ((S\\NP)\\(S\\NP))/NP N
          (S (NP-SBJ (PRP We)) (VP (VBP want) (S (NP-SBJ (PRP it)) (ADJP-PRD (JJ hot))))) | NP ((S[dcl]\\NP)/(S[adj]\\NP))/NP NP S[adj]\\NP
          (S (NP-SBJ (NP (PRP It)) (S (-NONE- *EXP*-1))) (VP (VBZ is) (ADJP-PRD (JJ fun)) (S-1 (VP (TO to) (VP (VB ski)))))) | NP[expl] ((S[dcl]\\NP[expl])/(S[to]\\NP))/(S[adj]\\NP) S[adj]\\NP (S[to]\\NP)/(S[b]\\NP) S[b]\\NP
          (SINV (" ") (S-TPC-1 (NP-SBJ (PRP It)) (VP (VBZ works))) (" ") (VP (VBD said) (S (-NONE- *T*-1))) (NP-SBJ (PRP she))) | LRB NP S[dcl]\\NP RRB (S[dcl]\\S[dcl])/NP NP
          (SBAR (IN whether) (CC or) (RB not) (S (NP-SBJ (PRP it)) (VP (VBZ works)))) | S[qem]/S[dcl] conj S[qem]/S[dcl] NP S[dcl]\\NP
          (S-IMP (NP-VOC (NN Driver)) (, ,) (NP-SBJ (-NONE- *PRO*)) (VP (VB stop))) | N , S[b]\\NP
          (S-CLF (NP-SBJ (PRP It)) (VP (VBD was) (NP-PRD (PRP she)) (SBAR (WHNP-1 (WP who)) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD rang)))))) | NP[expl] ((S[dcl]\\NP[expl])/(NP\\NP))/NP NP (NP\\NP)/(S[dcl]\\NP) S[dcl]\\NP
          (S (ADVP (RB Of) (RB course)) (NP-SBJ (PRP it)) (VP (VBZ works))) | (S/S)/NP N NP S[dcl]\\NP
          (VP (TO to) (ADVP (RB just)) (VP (VB eat)) (CC and) (VP (VB run))) | (S[to]\\NP)/(S[b]\\NP) (S\\NP)/(S\\NP) S[b]\\NP conj S[b]\\NP
          (S (NP-SBJ (PRP She)) (VP (VBZ 's) (VP (VBN left)))) | NP (S[dcl]\\NP)/(S[pt]\\NP) S[pt]\\NP
          (S (NP-SBJ-1 (PRP It)) (VP (VBZ 's) (VP (VBN called) (NP (-NONE- *-1)) (NP (NN tin))))) | NP (S[dcl]\\NP)/(S[pss]\\NP) (S[pss]\\NP)/NP N
          (S (NP-SBJ (PRP We)) (VP (VBD compared) (NP (NN tin)) (PP (IN with) (NP (NN zinc))))) | NP ((S[dcl]\\NP)/PP)/NP N PP/NP N
          (S (NP-SBJ (PRP We)) (VP (VBD compared) (NP (NN tin)) (PP-CLR (IN with) (NP (NN zinc))))) | NP ((S[dcl]\\NP)/PP)/NP N PP/NP N
          (S (NP-SBJ (PRP We)) (VP (VBD found) (NP (NN tin)) (PP-CLR (IN in) (NP (NN ore))))) | NP (S[dcl]\\NP)/NP N ((S\\NP)\\(S\\NP))/NP N
          (S (S (NP-SBJ=1 (PRP I)) (VP (VBD ate) (NP=2 (NN rice)))) (, ,) (CC and) (S (NP-SBJ=1 (PRP she)) (NP=2 (NNS beans)))) | NP (S[dcl]\\NP)/NP N , ((S\\S)/NP)/NP NP N
          (FRAG (NP (NN Topic)) (: :) (NP (NNS bees))) | N (NP\\NP)/NP N
          """)
  void eachConstructionHasCcgbanksCategories(String tree, String categories) {
    assertThat(Converted.of(tree).categories()).isEqualTo(categories);
  }

  @Test
  void aCopularQuestionIsInvertedWhicheverPhraseTheTreeMakesItsSubject() {
    var tree =
        Converted.of(
            """
        (SBARQ (WHNP-1 (WP What)) (SQ (NP-SBJ (-NONE- *T*-1)) (VP (VBZ is) (NP-PRD (DT the) (NN answer)))))""");
    assertThat(tree.categories()).isEqualTo("S[wq]/(S[q]/NP) (S[q]/NP)/NP NP[nb]/N N");
  }

  @Test
  void aHyphenatedWordIsJoinedEvenAcrossABracket() {
    String tree = "(NP (ADJP (NP (NN skin) (NN cell)) (HYPH -) (JJ specific)) (NNS genes))";
    assertThat(Converted.of(tree).sentence().words())
        .containsExactly("skin", "cell-specific", "genes");
    assertThat(Converted.of(tree).sentence().pos()).containsExactly("NN", "JJ", "NNS");
    assertThat(Converted.of(tree, Hyphens.SPLIT).sentence().words()).hasSize(5);
  }

  @Test
  void aHangingHyphenStaysWithItsWord() {
    String tree =
        "(NP (NML (NML (CD two) (HYPH -)) (CC or) (NML (CD six) (HYPH -) (NN day))) (NNS trips))";
    assertThat(Converted.of(tree).sentence().words())
        .containsExactly("two-", "or", "six-day", "trips");
  }

  @Test
  void markupGoesAndEscapesAreRestored() {
    String trees =
        "( (CODE <TURN>)) (NP (CODE <b>) (NP (NN R&amp;D) (POS RSQUOs)) (NN in\\/out-LRB-s-RRB-) (SU /))";
    assertThat(Treebanks.readPenn(new TextInput("test", trees), Hyphens.JOINED))
        .singleElement()
        .satisfies(s -> assertThat(s.words()).containsExactly("R&D", "’s", "in/out(s)"));
  }

  @Test
  void awayAndBackAreParticlesUnlessTheyArePredicatesOrModified() {
    String tree = "(S (NP-SBJ (PRP We)) (VP (VBD %s) %s))";
    assertThat(
            Converted.of(tree.formatted("paid", "(NP (PRP it)) (ADVP-DIR (RB back))"))
                .sentence()
                .pos())
        .endsWith("RP");
    assertThat(Converted.of(tree.formatted("were", "(ADVP-PRD (RB away))")).sentence().pos())
        .endsWith("RB");
    assertThat(Converted.of(tree.formatted("ran", "(ADVP (RB far) (RB away))")).sentence().pos())
        .endsWith("RB");
  }

  @Test
  void gappingWithThreeRemnantsFailsByThatCauseAndKeepsItsWords() {
    var sentence =
        Converted.of(
                """
        (S (S (NP-SBJ=1 (PRP I)) (VP (VBD ate) (NP=2 (NN rice)))) (CC and) (S (NP-SBJ=1 (PRP she)) (NP=2 (NNS beans)) (NP-TMP=3 (NN today))))""")
            .sentence();
    assertThat(sentence.failure()).contains(Failure.GAPPING);
    assertThat(sentence.derivation()).isEmpty();
    assertThat(sentence.words()).hasSize(7);
  }

  @Provide
  Arbitrary<Tree> trees() {
    return trees(4);
  }

  private static Arbitrary<Tree> trees(int depth) {
    String leaves =
        "NN:oil DT:the VBZ:is VBN:made TO:to IN:of IN:that JJ:red RB:not CC:and CD:5 ,:, ::- HYPH:-"
            + " POS:'s WDT:which -LRB-:( -RRB-:) $:$ SYM:= CODE:x -NONE-:*T*-1 -NONE-:*RNR*-1 -NONE-:*";
    Arbitrary<Tree> leaf =
        Arbitraries.of(leaves.split(" ", -1))
            .map(
                text -> {
                  int colon = text.indexOf(':', 1);
                  return Tree.leaf(Label.of(text.substring(0, colon)), text.substring(colon + 1));
                });
    if (depth == 0) {
      return leaf;
    }
    String labels =
        "S SQ SINV SBAR SBARQ NP NP-SBJ NP-1 NP-TPC-1 NP=2 NML VP PP ADJP-PRD ADVP QP PRN WHNP-1"
            + " WHPP UCP FRAG REF EDITED CONJP NP-SBJ-PRD VP-SBJ S-CLF S-TPC-1 WHADJP-1 INTJ LST";
    Arbitrary<List<Tree>> children = trees(depth - 1).list().ofMinSize(1).ofMaxSize(4);
    return Arbitraries.oneOf(
        leaf,
        Combinators.combine(Arbitraries.of(labels.split(" ", -1)).map(Label::parse), children)
            .as((label, list) -> Tree.phrase(label, list)));
  }

  @Property(seed = "4", tries = 5000)
  void anyTreeKeepsItsTextAndEitherReplaysOrFailsByCause(
      @ForAll("trees") Tree tree, @ForAll Hyphens hyphens) {
    String text =
        String.join("", tree.words().stream().filter(w -> !w.is("CODE")).map(Tree::text).toList());
    var conversion = Converter.convert(tree, hyphens);
    assertThat(conversion.map(c -> String.join("", c.words())).orElse("")).isEqualTo(text);
    conversion.ifPresent(
        c ->
            assertThat(c.derivation().filter(Rules::replays).isPresent())
                .isEqualTo(c.failure().isEmpty()));
  }
}
