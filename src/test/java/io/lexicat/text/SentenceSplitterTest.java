package io.lexicat.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SentenceSplitterTest {
  /** The text is written with a ¦ before each sentence but the first. */
  private static void assertSplit(String marked) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String expected = marked.replace("\n", lineEnd);
      String text = expected.replace("¦", "");
      assertThat(texts(text, English.LANGUAGE.segmenter().segment(text)))
          .isEqualTo(Arrays.stream(expected.split("¦", -1)).map(String::strip).toList());
    }
  }

  private static List<String> texts(String text, List<List<Span>> sentences) {
    return sentences.stream()
        .map(s -> text.substring(s.get(0).begin(), s.get(s.size() - 1).end()))
        .toList();
  }

  @Test
  void stopsEndSentences() {
    assertSplit("It rained. ¦Did it? ¦Yes! ¦12 mm fell... ¦Then it froze... and thawed.");
  }

  @Test
  void abbreviationEndsSentenceOnlyBeforeWordThatIsNoName() {
    assertSplit("Mr. Lund of the U.S. Navy left the U.K. ¦He took pens, ink, etc. and Fig. 2.");
  }

  @Test
  void closingQuotesAndBracketsStayWithTheirSentence() {
    assertSplit(
        "He said \"Go.\" ¦\"Why?\" she asked. ¦“Why not?” Ann asked. ¦(It was late.) ¦We left.");
  }

  @Test
  void stopInsideParenthesisDoesNotEndTheSentenceAroundIt() {
    assertSplit("The dye (Acme Chem. Works, Ohio) faded. ¦It was old.");
  }

  @Test
  void citationAfterFullStopStaysWithItsSentence() {
    assertSplit("This was shown.12,13 ¦It was doubted. [4, 5] ¦It holds.");
  }

  @Test
  void sentenceMayStartWithLowerCaseName() {
    assertSplit("It binds DNA. ¦p53 does too. ¦mRNA was made. ¦β-actin was not.");
  }

  @Test
  void casualWritingNeedsNoCapitals() {
    assertSplit("got home late. ¦went to bed :) ¦Night all");
  }

  @Test
  void blankLineEndsHeading() {
    assertSplit("Methods\n \n¦mice were fed");
  }

  @Test
  void wrappedLinesRunOn() {
    assertSplit(
        "Early Results\n¦The members of the board who met on Monday asked\nMaria Lund to write to the people who live near\nThe Hague. ¦She did.");
    assertSplit("The dye was bought from Acme\n(https://www.example.org/dyes/blue).");
  }

  @Test
  void itemsOfListAreSentences() {
    assertSplit(
        "Bring these:\n¦- a pen\n¦- some ink\n¦• paper\n\n¦1. Sit down.\n¦2. Write\n¦3) Leave");
    assertSplit("(a) Levels of RNA. ¦(b) Levels of protein.");
  }

  @Test
  void headerFieldsAreSentences() {
    assertSplit("From: Ann Lund <ann.lund@example.org>\n¦Subject: lunch at 1 p.m. I hope");
  }

  @Test
  void pageBreakInsideSentenceIsPassed() {
    assertSplit("The pump was\n\n\fnever used.");
  }

  @Test
  void blankTextHasNoSentence() {
    assertThat(English.LANGUAGE.segmenter().segment("")).isEmpty();
    assertThat(English.LANGUAGE.segmenter().segment(" \n\t\u00A0\0")).isEmpty();
  }

  @Test
  void tokensMadeElsewhereAreGrouped() {
    String text = "Mr . Lund said \" go . \" \" No , \" I said .";
    List<Span> tokens =
        Pattern.compile("\\S+")
            .matcher(text)
            .results()
            .map(m -> new Span(m.start(), m.end()))
            .toList();
    assertThat(texts(text, English.LANGUAGE.segmenter().sentences(text, tokens)))
        .containsExactly("Mr . Lund said \" go . \"", "\" No , \" I said .");
  }

  @Test
  void abbreviationsAreKnownByTheirCompany() {
    assertSplit("Ask in Pathol. & Microb. about it. ¦They know.");
    assertSplit("See Tex. Prop. Code § 92.1. ¦It applies.");
    assertSplit("It cites Fed. R. Evid. 403 twice. ¦It won.");
    assertSplit("It is in 12 Yale L. J. 55 and 7 Colum. L. Rev. 9. ¦Both err.");
    assertSplit("We met Kim. ¦Fig. 2 shows her.");
    assertSplit("They sued Lund. ¦Under § 5 they lost.");
  }

  @Test
  void dashesWithoutASpaceMarkAListIfSeveralLinesHaveThem() {
    assertSplit("Pack\n¦-2 towels\n¦-a comb\n¦-soap");
    assertSplit("It was so very cold in the barn that night that the glass fell to\n-5 degrees.");
  }

  @Test
  void aQuoteThatACommaFollowsCloses() {
    assertSplit("„Are they fed?“, he asked. ¦They were.");
  }

  @Test
  void aLetterEndsASentenceBeforeAnOrdinaryWord() {
    assertSplit("It was cut with DNase B. ¦Fragments were kept.");
    assertSplit("He earned a C. ¦Parents complained.");
    assertSplit("Take a subset of S. ¦Remove it.");
    assertSplit("It was signed by J. Baker and A. Young in May.");
  }

  @Test
  void aUserMayAddAbbreviations() {
    String text = "Ring Bldr. Stone today. Ask the Bldr. He knows.";
    assertThat(English.LANGUAGE.segmenter().with(List.of("bldr.")).segment(text))
        .extracting(tokens -> tokens.get(0).of(text))
        .containsExactly("Ring", "Ask", "He");
  }
}
