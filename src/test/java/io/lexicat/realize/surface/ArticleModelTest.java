package io.lexicat.realize.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArticleModelTest {
  private static ArticleModel trained(String text) {
    return ArticleModel.train(Stream.of(List.of(text.split(" ", -1))));
  }

  @Test
  void textOverrulesTheRuleOnlyIfItSaysSoAgain() {
    assertThat(trained("an herb").before("herb")).isEqualTo("a");
    assertThat(trained("an herb and an herb-garden").before("herb")).isEqualTo("an");
    assertThat(trained("an herb and an herb and a herb").before("herb")).isEqualTo("a");
  }

  @Test
  void capitalsThatSpellAWordAreSaidAsItUnlessTheTextSpellsThem() {
    ArticleModel model = trained("the fig and the fig led on and led to an LED");

    assertThat(Stream.of("FIG", "LED", "FIQ").map(model::before)).containsExactly("a", "an", "an");
  }
}
