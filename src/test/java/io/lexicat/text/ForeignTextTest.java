package io.lexicat.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "German | Die Hühner legen seit dem Winter keine Eier mehr, und niemand weiß warum.",
        "French | Les poules ne pondent plus depuis cet hiver, et personne ne sait pourquoi.",
        "Spanish | Las gallinas no ponen huevos desde el invierno, y nadie sabe por qué ocurre eso.",
        "Russian | Куры с зимы не несут яиц, и никто в деревне не знает, почему так происходит."
      })
  void anotherLanguageIsNamed(String language, String text) {
    assertThat(English.LANGUAGE.doubt(text)).get().asString().contains("not English", language);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Guten Morgen.",
        "The hens have laid no eggs since the winter, and nobody in the village knows why.",
        "Okonkwo Adaeze, Villanueva Joaquín, Przybylski Wojciech and Nakagawa Haruto",
        "Pegylated filgrastim ameliorates chemotherapy-induced neutropenia in cynomolgus macaques."
      })
  void englishNamesAndShortTextsPass(String text) {
    assertThat(English.LANGUAGE.doubt(text)).isEmpty();
  }
}
