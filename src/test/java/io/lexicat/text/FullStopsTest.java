package io.lexicat.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the segmenter makes of marks that may or may not end a word or a sentence. */
class FullStopsTest {
  /** Takes the tokens with spaces between them, and a bar between sentences. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          They lacked protein C. Bleeding was rare. => They lacked protein C . | Bleeding was rare .
          We chose plan B. Results were good. => We chose plan B . | Results were good .
          It is by J. Young and A. Baker. => It is by J. Young and A. Baker .
          Doors open at 9 a.m. Tickets are free. => Doors open at 9 a.m. | Tickets are free .
          We meet at 5 p.m. Monday. => We meet at 5 p.m. Monday .
          The U.S. Army left. => The U.S. Army left .
          We sowed rice cv. Nipponbare there. => We sowed rice cv. Nipponbare there .
          Add 2 tbsp. sugar to it. => Add 2 tbsp. sugar to it .
          We felled an elm. Kim wept. => We felled an elm . | Kim wept .
          The valve broke.Nobody came. => The valve broke . | Nobody came .
          Call java.util.List now. => Call java.util.List now .
          Mix 2,4,6-trinitrotoluene, N,N-dimethylformamide or (+)-catechin. => Mix 2,4,6-trinitrotoluene , N,N-dimethylformamide or (+)-catechin .
          Take 2-(dimethylamino)ethanol (see 1,2). => Take 2-(dimethylamino)ethanol ( see 1 , 2 ) .
          It rose.²³ Then it fell. => It rose . ²³ | Then it fell .
          He left.[when?] She stayed.[a] => He left . [ when ? ] | She stayed . [ a ]
          From May 1990–June 1991, 3 May-4 June, 3–5 May. => From May 1990 – June 1991 , 3 May - 4 June , 3–5 May .
          Don&#39;t go.<br /><br />AT&amp;T left. => Do n&#39;t go . <br /> <br /> | AT&amp;T left .
          """)
  void marksAreReadByTheWordsBesideThem(String text, String expected) {
    assertThat(
            English.LANGUAGE.segmenter().segment(text).stream()
                .map(
                    sentence ->
                        sentence.stream()
                            .map(token -> token.of(text))
                            .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | ")))
        .isEqualTo(expected);
  }

  @Test
  void colourCodesAreNoTokensAndNoPartOfAWord() {
    String text = "\33[1;31mPumps\33[0m \33[01m\33[Kleak\33[m\33[Ks.\33(B";
    List<String> words =
        English.LANGUAGE.segmenter().segment(text).get(0).stream()
            .map(token -> token.of(text))
            .toList();
    assertThat(words).map(Spelling::plain).containsExactly("Pumps", "leaks", ".");
    assertThat(words).map(Spelling::unbroken).containsExactly("Pumps", "leaks", ".");
  }

  @Test
  void aModelSeesAnEntityAsItsCharacter() {
    assertThat(Spelling.plain("n&#x27;t")).isEqualTo("n't");
  }
}
