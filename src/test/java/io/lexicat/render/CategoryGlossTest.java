package io.lexicat.render;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.ccg.Category;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CategoryGlossTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "N|A noun.",
        "N/N|It modifies a noun after it.",
        "NP[nb]/N|It takes a noun on its right, and makes a noun phrase.",
        "S[pss]\\NP|A passive verb phrase. It needs only a subject on its left.",
        "((S[b]\\NP)/PP)/NP|It takes a noun phrase on its right, then a prepositional phrase on its right, and makes a verb phrase with a bare verb.",
        "((S\\NP)\\(S\\NP))/NP|It takes a noun phrase on its right, and modifies a verb phrase before it.",
        "(NP\\NP)/(S[dcl]/NP)|It takes a statement that lacks a noun phrase on its right, and modifies a noun phrase before it.",
        "S/(S\\NP)|A noun phrase, turned round so that it can join its verb before the verb has all that it needs.",
        "NP[conj]|The later part of a coordination, which joins a noun phrase before it.",
        "ADJ|A phrase of the kind ADJ."
      })
  void aCategoryIsSaidInPlainWords(String category, String words) {
    assertThat(CategoryGloss.of(Category.parse(category))).isEqualTo(words);
  }
}
