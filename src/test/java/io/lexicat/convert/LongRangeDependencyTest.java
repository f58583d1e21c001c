package io.lexicat.convert;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** From a tree, through the converter and the rules, to who did what to whom. */
class LongRangeDependencyTest {
  @Test
  void subjectRelativeRecoversTheSubject() {
    var tree =
        Converted.of(
            """
        (NP (NP (DT the) (NN cook)) (SBAR (WHNP-1 (WP who)) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD sang)))))""");
    assertThat(tree.category("who")).isEqualTo("(NP\\NP)/(S[dcl]\\NP)");
    assertThat(tree.dependencies())
        .containsExactly("the 1 cook", "who 1 cook", "who 2 sang", "sang 1 cook");
  }

  @Test
  void objectRelativeRecoversTheExtractedObject() {
    var tree =
        Converted.of(
            """
        (NP (NP (NN soup)) (SBAR (WHNP-1 (WDT that)) (S (NP-SBJ (PRP we))
          (VP (VBP have) (VP (VBN eaten) (NP (-NONE- *T*-1)) (ADVP-TMP (RB often)))))))""");
    assertThat(tree.category("that")).isEqualTo("(NP\\NP)/(S[dcl]/NP)");
    assertThat(tree.dependencies())
        .containsExactly(
            "that 1 soup",
            "that 2 have",
            "have 1 we",
            "have 2 eaten",
            "eaten 1 we",
            "eaten 2 soup",
            "often 2 eaten");
  }

  @Test
  void bareRelativeRecoversTheObjectWithoutAPronoun() {
    var tree =
        Converted.of(
            """
        (NP (NP (NN soup)) (SBAR (WHNP-1 (-NONE- 0)) (S (NP-SBJ (PRP we)) (VP (VBD ate) (NP (-NONE- *T*-1))))))""");
    assertThat(tree.dependencies()).containsExactly("ate 1 we", "ate 2 soup");
  }

  @Test
  void anIndexOnTheTracesPhraseIsAnIndexOnTheTrace() {
    var tree =
        Converted.of(
            """
        (NP (NP (NN soup)) (SBAR (WHNP-1 (WDT that)) (S (NP-SBJ (PRP we)) (VP (VBD ate) (NP-1 (-NONE- *T*))))))""");
    assertThat(tree.dependencies()).contains("ate 2 soup");
  }

  @Test
  void aGapPassesTheComplementAfterIt() {
    var tree =
        Converted.of(
            """
        (NP (NP (NNS cups)) (SBAR (WHNP-1 (WDT which)) (S (NP-SBJ (PRP we))
          (VP (VBD put) (NP (-NONE- *T*-1)) (PP-PUT (IN on) (NP (NNS shelves)))))))""");
    assertThat(tree.category("put")).isEqualTo("((S[dcl]\\NP)/PP)/NP");
    assertThat(tree.dependencies()).contains("put 1 we", "put 2 on", "put 3 cups");
  }

  @Test
  void aSubjectIsExtractedFromAnEmbeddedClause() {
    var tree =
        Converted.of(
            """
        (NP (NP (NNS guests)) (SBAR (WHNP-1 (WP who)) (S (NP-SBJ (PRP she))
          (VP (VBD said) (SBAR (-NONE- 0) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD left))))))))""");
    assertThat(tree.category("said")).isEqualTo("((S[dcl]\\NP)/NP)/(S[dcl]\\NP)");
    assertThat(tree.dependencies()).contains("said 1 she", "left 1 guests");
  }

  @Test
  void aPiedPipedPrepositionTakesTheNoun() {
    var tree =
        Converted.of(
            """
        (NP (NP (NNS towns)) (SBAR (WHPP-1 (IN in) (WHNP (WDT which)))
          (S (NP-SBJ (PRP we)) (VP (VBD slept) (PP-LOC (-NONE- *T*-1))))))""");
    assertThat(tree.category("which")).isEqualTo("((NP\\NP)/S[dcl])\\((NP\\NP)/NP)");
    assertThat(tree.dependencies()).contains("in 2 towns", "which 2 slept");
  }

  @Test
  void whQuestionFindsItsGapTwoClausesDown() {
    var tree =
        Converted.of(
            """
        (SBARQ (WHNP-1 (WDT Which) (NN door)) (SQ (VBP do) (NP-SBJ (PRP you)) (VP (VB think)
          (SBAR (IN that) (S (NP-SBJ (PRP she)) (VP (VBD locked) (NP (-NONE- *T*-1))))))) (. ?))""");
    assertThat(tree.category("Which")).isEqualTo("(S[wq]/(S[q]/NP))/N");
    assertThat(tree.category("do")).isEqualTo("(S[q]/(S[b]\\NP))/NP");
    assertThat(tree.dependencies()).contains("think 1 you", "locked 1 she", "locked 2 door");
  }

  @Test
  void aWhPronounIsTheSubjectOfItsVerb() {
    var tree =
        Converted.of(
            "(SBARQ (WHNP-1 (WP Who)) (SQ (NP-SBJ (-NONE- *T*-1)) (VP (VBD rang))) (. ?))");
    assertThat(tree.dependencies()).containsExactly("Who 1 rang", "rang 1 Who");
  }

  @Test
  void subjectControlSharesTheSubject() {
    var tree =
        Converted.of(
            """
        (S (NP-SBJ-1 (PRP We)) (VP (VBD tried) (S (NP-SBJ (-NONE- *PRO*-1)) (VP (TO to) (VP (VB swim))))))""");
    assertThat(tree.categories())
        .isEqualTo("NP (S[dcl]\\NP)/(S[to]\\NP) (S[to]\\NP)/(S[b]\\NP) S[b]\\NP");
    assertThat(tree.dependencies()).contains("tried 1 We", "swim 1 We");
  }

  @Test
  void objectControlSharesTheObjectExceptAfterPromise() {
    String tree =
        """
        (S (NP-SBJ (PRP We)) (VP (VBD VERB) (NP (PRP her)) (S (NP-SBJ (-NONE- *PRO*)) (VP (TO to) (VP (VB swim))))))""";
    assertThat(Converted.of(tree.replace("VERB", "urged")).dependencies())
        .contains("swim 1 her")
        .doesNotContain("swim 1 We");
    assertThat(Converted.of(tree.replace("VERB", "promised")).dependencies())
        .contains("swim 1 We")
        .doesNotContain("swim 1 her");
  }

  @Test
  void aToughAdjectiveMakesItsSubjectTheObject() {
    var tree =
        Converted.of(
            """
        (S (NP-SBJ (NNS Knots)) (VP (VBP are) (ADJP-PRD (JJ hard) (SBAR (WHNP-1 (-NONE- 0))
          (S (NP-SBJ (-NONE- *PRO*)) (VP (TO to) (VP (VB untie) (NP (-NONE- *T*-1)))))))))""");
    assertThat(tree.category("hard")).isEqualTo("(S[adj]\\NP)/((S[to]\\NP)/NP)");
    assertThat(tree.dependencies()).contains("untie 2 Knots").doesNotContain("untie 1 Knots");
  }

  @Test
  void passiveHasNoObjectAndItsAgentIsAnAdjunct() {
    var tree =
        Converted.of(
            """
        (S (NP-SBJ-1 (NN Bread)) (VP (VBD was) (VP (VBN baked) (NP (-NONE- *-1)) (PP (IN by) (NP-LGS (NNS monks))))))""");
    assertThat(tree.categories())
        .isEqualTo("N (S[dcl]\\NP)/(S[pss]\\NP) S[pss]\\NP ((S\\NP)\\(S\\NP))/NP N");
    assertThat(tree.dependencies())
        .containsExactly("was 1 Bread", "was 2 baked", "baked 1 Bread", "by 2 baked", "by 3 monks");
  }

  @Test
  void coordinatedVerbsShareSubjectAndObject() {
    var tree =
        Converted.of(
            "(S (NP-SBJ (PRP We)) (VP (VBD washed) (CC and) (VBD dried) (NP (NNS pots))))");
    assertThat(tree.dependencies())
        .containsExactly("washed 1 We", "washed 2 pots", "dried 1 We", "dried 2 pots");
  }

  @Test
  void eachCoordinatedNounFillsTheSlot() {
    var tree =
        Converted.of(
            """
        (S (NP-SBJ (NP (NNS Cats)) (, ,) (NP (NNS owls)) (CC and) (NP (NNS bats))) (VP (VBP hunt)))""");
    assertThat(tree.dependencies()).containsExactly("hunt 1 Cats", "hunt 1 owls", "hunt 1 bats");
  }

  @Test
  void unlikePhrasesKeepTheirOwnCategories() {
    var tree =
        Converted.of(
            """
        (S (NP-SBJ (PRP She)) (VP (VBZ is) (UCP-PRD (ADJP (JJ tired)) (CC and) (PP (IN in) (NP (NN pain))))))""");
    assertThat(tree.category("in")).isEqualTo("PP/NP");
    assertThat(tree.dependencies())
        .containsExactly("is 1 She", "is 2 tired", "is 2 in", "tired 1 She", "in 1 pain");
  }

  @Test
  void rightNodeRaisingGivesBothVerbsTheObject() {
    var tree =
        Converted.of(
            """
        (S (S (NP-SBJ (PRP I)) (VP (VBD grew) (NP (-NONE- *RNR*-1)))) (CC and)
           (S (NP-SBJ (PRP you)) (VP (VBD ate) (NP (-NONE- *RNR*-1)))) (NP-1 (NNS beans)))""");
    assertThat(tree.dependencies())
        .containsExactly("grew 1 I", "grew 2 beans", "ate 1 you", "ate 2 beans");
  }

  @Test
  void eachArgumentClusterFillsTheVerbsSlots() {
    var tree =
        Converted.of(
            """
        (S (NP-SBJ (PRP We)) (VP (VP (VBD fed) (NP=1 (NNS hens)) (NP=2 (NN corn))) (CC and)
          (VP (NP=1 (NNS goats)) (NP=2 (NN hay)))))""");
    assertThat(tree.dependencies())
        .containsExactly("fed 1 We", "fed 2 corn", "fed 2 hay", "fed 3 hens", "fed 3 goats");
  }

  @Test
  void aTopicFillsTheGapAfterIt() {
    var tree =
        Converted.of(
            "(S (NP-TPC-1 (NNS Beans)) (NP-SBJ (PRP I)) (VP (VBP like) (NP (-NONE- *T*-1))))");
    assertThat(tree.dependencies()).containsExactly("like 1 I", "like 2 Beans");
  }

  @Test
  void aPurposeClauseSharesTheSubject() {
    var tree =
        Converted.of(
            """
        (S (NP-SBJ (PRP We)) (VP (VBD stopped) (S-PRP (NP-SBJ (-NONE- *PRO*)) (VP (TO to) (VP (VB rest))))))""");
    assertThat(tree.category("stopped")).isEqualTo("S[dcl]\\NP");
    assertThat(tree.dependencies()).contains("rest 1 We");
  }
}
