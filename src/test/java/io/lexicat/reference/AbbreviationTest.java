package io.lexicat.reference;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AbbreviationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "We fed a high fibre diet (HFD) to hens. | HFD | high fibre diet",
        "The Office of the Farm Auditor (OFA, Leeds) left. | OFA | Office of the Farm Auditor",
        "It binds ovalbumin (OVA) well. | OVA | ovalbumin",
        "Some laying hen houses (LHHs) leak. | LHHs | laying hen houses",
        "The FCR (feed conversion ratio) fell. | FCR | feed conversion ratio"
      })
  void aDefinitionIsFound(String sentence, String shortForm, String longForm) {
    assertThat(Abbreviation.in(sentence)).containsExactly(new Abbreviation(shortForm, longForm));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hens lay eggs (Fig. 2).",
        "They rose (n = 12).",
        "Geese (and ducks) swim.",
        "It was sold in Leeds (UK).",
        "() (A) ( )"
      })
  void otherBracketsDefineNothing(String sentence) {
    assertThat(Abbreviation.in(sentence)).isEmpty();
  }

  @Test
  void aShortFormIsWrittenOutInEitherNumber() {
    var glossary = new Glossary();
    glossary.add(new Abbreviation("LHHs", "laying hen houses"));
    assertThat(glossary.expanded("LHH roof")).isEqualTo("laying hen house roof");
    assertThat(glossary.expanded("LHHs")).isEqualTo("laying hen houses");
    assertThat(glossary.expanded("LHH-free")).isEqualTo("LHH-free");
  }
}
