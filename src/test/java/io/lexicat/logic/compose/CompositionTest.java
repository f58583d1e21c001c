package io.lexicat.logic.compose;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.TextInput;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Relation;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompositionTest {
  private static LogicalForm of(String tree) {
    TreebankSentence sentence =
        Treebanks.readPenn(new TextInput("test", tree), Hyphens.JOINED).get(0);
    return Composition.of(sentence.derivation().orElseThrow(), sentence.words(), sentence.pos())
        .form();
  }

  private static List<String> links(LogicalForm form) {
    return IntStream.range(0, form.size())
        .boxed()
        .flatMap(n -> form.from(n).stream())
        .map(
            l ->
                form.node(l.head()).predicate()
                    + " "
                    + l.relation()
                    + " "
                    + form.node(l.dependent()).predicate())
        .toList();
  }

  @Test
  void nodesAreLemmasWithFeatures() {
    LogicalForm form =
        of(
            "(S (NP-SBJ (DT The) (NNS mice)) (VP (VBD ate) (NP (PRP$ her) (JJR older) (NN cheese))) (. .))");
    assertThat(links(form))
        .containsExactly(
            "eat Arg0 mouse",
            "eat Arg1 cheese",
            "mouse Det the",
            "cheese GenOwn she",
            "cheese Mod old");
    assertThat(form.node(0).attributes())
        .containsExactly(Attribute.PAST, Attribute.DECLARATIVE, Attribute.COMMAS_GIVEN);
    assertThat(form.node(1).attributes()).containsExactly(Attribute.PLURAL);
  }

  @Test
  void controlSharesANodeAndToHasNone() {
    assertThat(
            links(
                of(
                    "(S (NP-SBJ-1 (NNP Kim)) (VP (VBZ wants) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB swim))))))")))
        .containsExactly("want Arg0 Kim", "want Arg1 swim", "swim Arg0 Kim");
  }

  @Test
  void aRelativeClauseSharesItsNounAndThatHasNoNode() {
    LogicalForm form =
        of(
            "(NP (NP (NN soup)) (SBAR (WHNP-1 (WDT that)) (S (NP-SBJ (PRP we)) (VP (VBD ate) (NP (-NONE- *T*-1))))))");
    assertThat(links(form)).containsExactly("soup GenRel eat", "eat Arg0 we", "eat Arg1 soup");
    assertThat(form.roots()).isEqualTo(1);
  }

  @Test
  void aPassiveSubjectIsItsVerbsObject() {
    assertThat(
            links(
                of("(S (NP-SBJ-1 (NNS eggs)) (VP (VBD were) (VP (VBN laid) (NP (-NONE- *-1)))))")))
        .containsExactly("be Arg0 egg", "be Arg1 lay", "lay Arg1 egg");
  }

  @Test
  void expletivesAndComplementizersHaveNoNode() {
    assertThat(
            links(
                of(
                    "(S (NP-SBJ (PRP I)) (VP (VBP know) (SBAR (IN that) (S (NP-SBJ (EX there)) (VP (VBP are) (NP-PRD (NNS bees)))))))")))
        .containsExactly("know Arg0 I", "know Arg1 be", "be Arg1 bee");
  }

  @Test
  void aListHangsFromItsConjunctionWithoutCommas() {
    assertThat(
            links(of("(NP (NP (NNS oats)) (, ,) (NP (NNS peas)) (, ,) (CC and) (NP (NNS beans)))")))
        .containsExactly("and First oat", "and Next bean", "oat Also pea");
  }

  @Test
  void coordinatedAdjectivesModifyAsOne() {
    assertThat(links(of("(NP (ADJP (JJ red) (CC or) (JJ blue)) (NNS hats))")))
        .containsExactly("hat Mod or", "or First red", "or Next blue");
  }

  @Test
  void thePossessiveHasNoNode() {
    assertThat(links(of("(NP (NP (NNP Kim) (POS 's)) (NN hat))")))
        .containsExactly("hat GenOwn Kim");
  }

  @Test
  void quotesBelongToWhatTheyEnclose() {
    assertThat(
            links(
                of(
                    "(S (NP-SBJ (PRP We)) (VP (VBD read) (NP (DT the) (`` “) (JJ new) ('' ”) (NN rule))))")))
        .contains("new Open “", "new Close ”");
  }

  @Test
  void onlyAPlaceSaysAnythingOfTheOrderOfWords() {
    LogicalForm before = of("(S (ADVP-TMP (RB Often)) (NP-SBJ (PRP we)) (VP (VBP sing)))");
    LogicalForm after = of("(S (NP-SBJ (PRP We)) (VP (VBP sing) (ADVP-TMP (RB often))))");
    assertThat(links(before)).isEqualTo(links(after));
    assertThat(IntStream.range(0, 3).mapToObj(before::node))
        .containsExactly(after.node(0), after.node(1), after.node(2).with(Attribute.FRONT));
  }

  @Test
  void eachArgumentClusterHasItsVerb() {
    LogicalForm form =
        of(
            "(S (NP-SBJ (PRP We)) (VP (VP (VBD sent) (NP-1 (NNP Kim)) (NP-2 (NNS figs))) (CC and) (VP (NP=1 (NNP Lee)) (NP=2 (NNS plums)))))");

    assertThat(form.roots()).isOne();
    assertThat(links(form))
        .containsExactlyInAnyOrder(
            "and First send",
            "and Next send",
            "send Arg0 we",
            "send Arg0 we",
            "send Arg1 fig",
            "send Arg2 Kim",
            "send Arg1 plum",
            "send Arg2 Lee");
    assertThat(form.node(form.dependent(0, Relation.NEXT)).has(Attribute.ELIDED)).isTrue();
  }

  @Test
  void aNameIsOneNodeAndItsCountIsAnother() {
    assertThat(
            links(
                of(
                    "(S (NP-SBJ (CD 3) (NNP New) (NNPS Yorkers)) (VP (VBD met) (NP (DT a) (NNP Port) (NNP Talbot) (NN welder))))")))
        .contains("meet Arg0 New Yorker", "New Yorker Mod 3", "welder Mod Port Talbot");
  }
}
