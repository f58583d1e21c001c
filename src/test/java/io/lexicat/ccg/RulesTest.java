package io.lexicat.ccg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NP[nb]/N | N | FORWARD_APPLICATION | NP | false
          NP | S[dcl]\\NP | BACKWARD_APPLICATION | S[dcl] | false
          S[pss]\\NP | (S\\NP)\\(S\\NP) | BACKWARD_APPLICATION | S[pss]\\NP | true
          S/S | S[wq] | FORWARD_APPLICATION | S[wq] | false
          S/(S\\NP) | (S[dcl]\\NP)/NP | FORWARD_COMPOSITION | S[dcl]/NP | false
          (S[dcl]\\NP)/(S[b]\\NP) | ((S[b]\\NP)/PP)/NP | GENERALIZED_FORWARD_COMPOSITION | ((S[dcl]\\NP)/PP)/NP | true
          S[dcl]\\S[dcl] | S\\S | BACKWARD_COMPOSITION | S[dcl]\\S[dcl] | true
          (S[dcl]\\NP)/NP | (S\\NP)\\(S\\NP) | BACKWARD_CROSSED_COMPOSITION | (S[dcl]\\NP)/NP | true
          (S[q]/(S[b]\\NP))/NP | S\\S | GENERALIZED_BACKWARD_CROSSED_COMPOSITION | (S[q]/(S[b]\\NP))/NP | true
          (S[b]\\NP)/NP | ((S\\NP)\\(S\\NP))/NP | BACKWARD_CROSSED_SUBSTITUTION | (S[b]\\NP)/NP | true
          ((S[b]\\NP)/PP)/NP | PP/NP | FORWARD_SUBSTITUTION | (S[b]\\NP)/NP | true
          conj | S[dcl]\\NP | CONJUNCTION | S[dcl]\\NP[conj] | false
          conj | S[adj]\\NP | UNLIKE_CONJUNCTION | NP[conj] | false
          NP | NP[conj] | COORDINATION | NP | true
          S[dcl] | . | RIGHT_PUNCTUATION | S[dcl] | true
          LRB | N | LEFT_PUNCTUATION | N | false
          NP | , | COMMA_TYPE_CHANGING | S/S | true
          """)
  void eachRuleGivesItsResultAndHead(
      String left, String right, Rule rule, String result, boolean headIsLeft) {
    assertThat(combine(left, right))
        .contains(new Combination(rule, Category.parse(result), headIsLeft));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (S[dcl]\\NP)/(S[b]\\NP) | S[ng]\\NP
          NP[thr] | S[dcl]\\NP[expl]
          NP[nb]/N | NP\\NP
          S/S | S[dcl]\\NP
          (S[dcl]\\NP)/NP | NP[conj]
          NP | NP
          """)
  void noRuleJoinsWhatEnglishDoesNot(String left, String right) {
    assertThat(combine(left, right)).isEmpty();
  }

  @Provide
  Arbitrary<Category> categories() {
    return CategoryTest.upToDepth(2);
  }

  @Property(seed = "3")
  void composingThenApplyingIsApplyingTwice(
      @ForAll("categories") Category x,
      @ForAll("categories") Category y,
      @ForAll("categories") Category z) {
    Category composed = only(x.seekingRight(y), y.seekingRight(z), Rule.FORWARD_COMPOSITION);
    Category inner = only(y.seekingRight(z), z, Rule.FORWARD_APPLICATION);
    assertThat(only(composed, z, Rule.FORWARD_APPLICATION))
        .isEqualTo(only(x.seekingRight(y), inner, Rule.FORWARD_APPLICATION));
  }

  @ParameterizedTest
  @CsvSource({"N", "NP", "PP", "S[ng]\\NP", "S[to]\\NP", "S[adj]\\NP", "S[dcl]", "S[dcl]/NP"})
  void noChainOfUnaryRulesIsLongerThanTwo(String spelling) {
    assertThat(
            Rules.change(Category.parse(spelling)).stream()
                .flatMap(step -> Rules.change(step.category()).stream())
                .flatMap(step -> Rules.change(step.category()).stream()))
        .isEmpty();
  }

  @Test
  void joinedFragmentsDoNotReplay() {
    Derivation subject = new Derivation.Leaf(Categories.NP, 0);
    Derivation verb = new Derivation.Leaf(Categories.verbPhrase("dcl"), 1);
    Combination step = Rules.combine(subject.category(), verb.category()).get(0);
    assertThat(Rules.replays(new Derivation.Binary(step, subject, verb))).isTrue();
    assertThat(Rules.replays(Derivation.ofFragments(List.of(subject, verb)))).isFalse();
  }

  private static List<Combination> combine(String left, String right) {
    return Rules.combine(Category.parse(left), Category.parse(right));
  }

  private static Category only(Category left, Category right, Rule rule) {
    return Rules.combine(left, right).stream()
        .filter(step -> step.rule() == rule)
        .findFirst()
        .orElseThrow()
        .category();
  }
}
