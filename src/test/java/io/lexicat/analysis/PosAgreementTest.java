package io.lexicat.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.ccg.Category;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.English;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PosAgreementTest {

  private static final String VERB = "S[dcl]\\NP";

  private final PosAgreement agreement =
      new PosAgreement(
          List.of("NN", "VBP"),
          English.LANGUAGE,
          category ->
              category.equals(Category.parse("N"))
                  ? Map.of("NN", 1000)
                  : Map.of("VBP", 990, "NN", 10));

  private static double[] noun(double probability) {
    return new double[] {probability, 1 - probability};
  }

  @Test
  void likelyNounTipsACloseChoiceOfCategoryAndKeepsItsTotal() {
    var close = new TagChoices(List.of(new ScoredTag(VERB, 0.5), new ScoredTag("N", 0.4)));
    TagChoices weighed = agreement.weighed(close, noun(0.9));
    assertThat(weighed.best().label()).isEqualTo("N");
    assertThat(weighed.tags().stream().mapToDouble(ScoredTag::probability).sum())
        .isCloseTo(0.9, within(1e-9));
  }

  @Test
  void likelyNounDoesNotOverruleASureCategory() {
    var sure = new TagChoices(List.of(new ScoredTag(VERB, 0.99), new ScoredTag("N", 0.01)));
    assertThat(agreement.weighed(sure, noun(0.9)).best().label()).isEqualTo(VERB);
  }

  @Test
  void wordWithAVerbsCategoryIsNoNoun() {
    assertThat(agreement.given(Category.parse(VERB), noun(0.99)).tags())
        .extracting(ScoredTag::label)
        .containsExactly("VBP");
  }
}
