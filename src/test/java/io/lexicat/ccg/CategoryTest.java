package io.lexicat.ccg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CategoryTest {
  static Arbitrary<Category> upToDepth(int depth) {
    Arbitrary<Category> atoms =
        Arbitraries.of("S", "S[dcl]", "S[b]", "NP", "N", "PP").map(Category::parse);
    if (depth == 0) {
      return atoms;
    }
    Arbitrary<Category> parts = upToDepth(depth - 1);
    return Arbitraries.oneOf(
        atoms, Combinators.combine(parts, Arbitraries.of(Slash.class), parts).as(Functor::of));
  }

  @Provide
  Arbitrary<Category> categories() {
    return upToDepth(3);
  }

  @Property(seed = "1")
  void theParserFindsTheObjectThatWasSpelled(@ForAll("categories") Category category) {
    assertThat(CategoryParser.parse(category.toString())).isSameAs(category);
    assertThat(CategoryParser.parse(category + "[conj]")).isSameAs(Conjunct.of(category));
  }

  @Property(seed = "2")
  void matchingIsSymmetric(@ForAll("categories") Category a, @ForAll("categories") Category b) {
    assertThat(a.matches(b)).isEqualTo(b.matches(a));
  }

  @Test
  void slashesGroupToTheLeft() {
    assertThat(Category.parse("S[dcl]\\NP/NP")).hasToString("(S[dcl]\\NP)/NP");
  }

  @Test
  void theWrittenVariableIsNoFeature() {
    assertThat(Category.parse("S[X]/(S[X]\\NP)")).hasToString("S/(S\\NP)");
  }

  @Test
  void allFeaturelessClausesOfACategoryAreOneVariable() {
    assertThat(Category.parse("S/S").matches(Category.parse("S[q]/S[q]"))).isTrue();
    assertThat(Category.parse("S/S").matches(Category.parse("S[em]/S[dcl]"))).isFalse();
  }

  @Test
  void aVerbThatSelectsItsOwnFormIsNoModifier() {
    assertThat(Category.parse("(S[b]\\NP)/(S[b]\\NP)").isModifier()).isFalse();
    assertThat(Category.parse("(S[adj]\\NP)/(S[adj]\\NP)").isModifier()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "(S\\NP", "S/", "S[dcl", "NP NP", "S[conj]/NP", "N)"})
  void aMalformedCategoryIsRefusedWithThePlace(String spelling) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Category.parse(spelling))
        .withMessageContaining("at character");
  }

  @Test
  void anEndlessCategoryIsRefusedBeforeItFillsTheStack() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Category.parse("(".repeat(100_000)))
        .withMessageContaining("longer than");
  }
}
