package io.lexicat.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TokenizerTest {
  private static List<String> words(String text) {
    return English.LANGUAGE.segmenter().tokenize(text, new Span(0, text.length())).stream()
        .map(token -> token.of(text))
        .toList();
  }

  /** The text is written with a ¦ wherever two tokens touch. */
  private static void assertCut(String marked) {
    assertThat(words(marked.replace("¦", ""))).containsExactly(marked.split("[ ¦]", -1));
  }

  @Test
  void cliticsAreTokens() {
    assertCut("We¦'re sure he ca¦n't¦, wo¦n’t and should¦n't¦'ve seen Ann¦’s or the boys¦' dog");
    assertCut("I can¦not go and I¦'M not gon¦na¦, so do¦nt ask O'Neil¦'s ma'am");
  }

  @Test
  void elisionsKeepTheirApostrophe() {
    assertCut("Get 'em goin' like in the '90s");
    assertCut("She said '¦begin¦' twice");
  }

  @Test
  void hyphenatedAndSlashedWordsStayWhole() {
    assertCut("an up-to-date U.S.-based and/or 3-D test of 5 mg/kg¦--¦or not¦—¦yet");
  }

  @Test
  void abbreviationsAndInitialsKeepTheirFullStop() {
    assertCut(
        "Prof. J. R. Lund¦, Ph.D.¦, of Acme Inc. met us at 4 p.m. on Oct. 3¦, e.g. in St. Paul");
    assertCut("See Fig.¦2 and No. 5¦, but say no¦.");
    assertCut("It lacks vitamin D¦. The rest is E. coli¦.");
  }

  @Test
  void numbersStayWholeAndLoseTheirUnits() {
    assertCut(
        "$¦3,400.25 or US$¦.5 is 12¦% of 5¦kg at -20¦°C by 10:45¦pm on 3/4/2020 in the 1980s");
    assertCut("as in [¦101¦,¦102¦] and 4–8 or A¦–¦D");
  }

  @Test
  void addressesLoseOnlyTheSentencesPunctuation() {
    assertCut(
        "(¦see https://example.org/a_(b)?c=1&d=2¦)¦, www.example.org¦. Or <¦a.b+c@example.org¦>¦.");
    assertCut("@desk_1¦: #news from AT&T in C++ and C#");
  }

  @Test
  void facesAndEmojiSequencesAreSingleTokens() {
    assertCut("fine :-) ok¦:( 👍🏽¦👩‍👩‍👧¦🇵🇱¦🇸🇪¦❤️¦!?");
  }

  @Test
  void biomedicalNamesStayWhole() {
    assertCut(
        "Abc1+/−/Def2Gt/+ Abc1::cre and +/- mice¦, Ca2+-bound Na+ and 5′-ACGT-3′ at the 3' end (¦Lund et al.¦, 2001¦)");
  }

  @Test
  void missingSpaceAfterFullStopIsFound() {
    assertCut("It ended¦.¦The file notes.txt was shown¦.¦12 Mr.¦Lund left");
  }

  @Test
  void quotesAndEllipsesAreTokens() {
    assertCut("``¦Well¦...¦'' “¦no¦”¦, -LRB- «¦yes¦» -RRB-");
  }

  @Test
  void controlsAndNoBreakSpacesPartWords() {
    assertThat(words("\uFEFFone\0two\fthree\u00A0fo\u00ADur \u200E "))
        .containsExactly("one", "two", "three", "fo\u00ADur");
  }

  @Test
  void wordWrappedAtItsHyphenIsOneTokenUnlessTheHyphenHangs() {
    assertThat(words("well-\nknown pre-\nand post-war"))
        .containsExactly("well-\nknown", "pre", "-", "and", "post-war");
  }

  @Test
  void tokensOfGivenSentenceHaveTheDocumentsOffsets() {
    assertThat(English.LANGUAGE.segmenter().tokenize("🙂 Go on. Stop", new Span(3, 9)))
        .containsExactly(new Span(3, 5), new Span(6, 8), new Span(8, 9));
  }
}
