package io.lexicat.realize.surface;

import io.lexicat.ccg.Derivation;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.WordOrder;
import io.lexicat.realize.hypertag.Word;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The words that a search has put in order for a form.
 *
 * @param words one for each leaf of the derivation, silent words and commas too
 * @param complete whether the grammar derives it as a sentence
 */
public record Wording(Derivation derivation, List<Word> words, WordOrder order, boolean complete) {
  public static Wording of(
      LogicalForm form, Derivation derivation, List<Word> words, boolean complete) {
    return new Wording(
        derivation,
        words,
        new WordOrder(form, words.stream().filter(word -> !word.isComma()).map(Word::use).toList()),
        complete);
  }

  public LogicalForm form() {
    return order.form();
  }

  /** Whether one of the form's roots has a feature. */
  boolean has(Attribute attribute) {
    return IntStream.range(0, form().roots()).anyMatch(root -> form().node(root).has(attribute));
  }

  /** The number of nodes that it says. */
  public int nodes() {
    return (int) words.stream().filter(word -> word.use().own()).count();
  }
}
