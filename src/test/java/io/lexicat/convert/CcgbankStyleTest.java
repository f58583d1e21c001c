package io.lexicat.convert;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Places where the treebanks' own brackets would lead away from CCGbank's analyses. */
class CcgbankStyleTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (NP (NML (NN garden) (NN gate)) (NN hinge)) | N/N N/N N
          (NP (NML (NNP North) (NNP Sea)) (NN oil)) | (N/N)/(N/N) N/N N
          (NP (NP (NNS tools)) (PP (JJ such) (IN as) (NP (NNS saws)))) | N (NP\\NP)/(NP\\NP) (NP\\NP)/NP N
          (S (NP-SBJ (PRP It)) (VP (VBZ is) (ADJP-PRD (JJ similar) (PP (IN to) (NP (NN tin)))))) | NP (S[dcl]\\NP)/(S[adj]\\NP) (S[adj]\\NP)/PP PP/NP N
          (SBARQ (WHNP-1 (WHADJP (WRB How) (JJ many)) (NNS hens)) (SQ (NP-SBJ (-NONE- *T*-1)) (VP (VBD left)))) | ((S[wq]/(S[dcl]\\NP))/N)/(NP/N) NP/N N S[dcl]\\NP
          (SBARQ (WHADVP-1 (WDT What) (NN day)) (SQ (VBD did) (NP-SBJ (PRP it)) (VP (VB rain) (ADVP-TMP (-NONE- *T*-1))))) | (S[wq]/S[q])/N N (S[q]/(S[b]\\NP))/NP NP S[b]\\NP
          """)
  void eachPhraseHasCcgbanksCategories(String tree, String categories) {
    assertThat(Converted.of(tree).categories()).isEqualTo(categories);
  }

  @Test
  void aMeansIsNotTheSubjectOfItsInfinitive() {
    String tree =
        """
        (NP (NP (DT the) (NN %s)) (SBAR (WHNP-1 (-NONE- 0))
          (S (NP-SBJ (-NONE- *T*-1)) (VP (TO to) (VP (VB mend) (NP (NNS roofs)))))))""";
    assertThat(Converted.of(tree.formatted("cash")).dependencies())
        .contains("mend 2 roofs")
        .doesNotContain("mend 1 cash");
    assertThat(Converted.of(tree.formatted("first")).dependencies()).contains("mend 1 first");
  }

  @Test
  void aSecondPassiveSharesTheFirstOnesAuxiliary() {
    var tree =
        Converted.of(
            """
        (S (S (NP-SBJ=1 (NNS Pears)) (VP (VBD were) (VP=2 (VBN peeled) (NP (-NONE- *))))) (CC and)
          (S (NP-SBJ=1 (NNS plums)) (VP=2 (VBN stoned) (NP (-NONE- *)))))""");
    assertThat(tree.category("stoned")).isEqualTo("S[pss]\\NP");
    assertThat(tree.dependencies()).contains("peeled 1 Pears", "stoned 1 plums");
  }

  @Test
  void aReportInTheMiddleTakesTheClauseAroundIt() {
    var tree =
        Converted.of(
            """
        (S-1 (NP-SBJ (NNS Rents)) (PRN (, ,) (S (NP-SBJ (PRP she)) (VP (VBD said)
          (SBAR (-NONE- 0) (S (-NONE- *T*-1))))) (, ,)) (VP (VBD rose)))""");
    assertThat(tree.dependencies()).contains("said 2 she", "said 1 rose", "rose 1 Rents");
  }

  @Test
  void aPastTenseWithALostObjectIsAParticiple() {
    assertThat(Converted.of("(NP (NP (NN bread)) (VP (VBD baked) (NP (-NONE- *))))").categories())
        .isEqualTo("N S[pss]\\NP");
  }

  @Test
  void aParticipleThatHeadsASentenceIsAPastTense() {
    assertThat(Converted.of("( (S (NP-SBJ (PRP We)) (VP (VBN waited)) (. .)) )").category("waited"))
        .isEqualTo("S[dcl]\\NP");
  }

  @Test
  void aPartitiveIsHeadedByItsQuantity() {
    assertThat(Converted.of("(NP (QP (DT some) (IN of)) (DT the) (NNS hens))").dependencies())
        .contains("of 1 some", "of 2 hens");
  }

  @Test
  void aSubjectAndAVerbThatHangLooseAreAClause() {
    assertThat(Converted.of("(FRAG (NP-SBJ (NNS Hens)) (VP (VBP lay)) (. .))").dependencies())
        .containsExactly("lay 1 Hens");
  }

  @Test
  void aBareVerbOfPurposeIsAComplement() {
    var tree =
        Converted.of(
            """
        (S (NP-SBJ (PRP We)) (VP (VBP go) (S-PRP (NP-SBJ (-NONE- *PRO*)) (VP (VB fetch) (NP (PRP it))))))""");
    assertThat(tree.category("go")).isEqualTo("(S[dcl]\\NP)/(S[b]\\NP)");
  }
}
