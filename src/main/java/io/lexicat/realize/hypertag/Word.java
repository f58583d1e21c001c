package io.lexicat.realize.hypertag;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.learn.Hashes;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.WordOrder;
import io.lexicat.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A word as a vector of factors (Espinosa, White and Mehay 2008, section 2.3).
 *
 * @param textKey the hash of its {@linkplain #folded folded} text
 * @param use what it is to a form, once it is looked up for one
 */
public record Word(
    String text,
    String pos,
    Category category,
    long textKey,
    long posKey,
    long categoryKey,
    WordOrder.Use use) {
  private static final WordOrder.Use UNUSED = new WordOrder.Use(LogicalForm.NONE, false);

  /** Stands before a sentence's first word and after its last. */
  public static final Word BOUNDARY = of("</s>", "</s>", Categories.PERIOD);

  public static final Word COMMA = of(",", ",", Categories.COMMA);

  public static Word of(String text, String pos, Category category) {
    return new Word(text, pos, category, key(text), Hashes.of(pos), category.hashCode(), UNUSED);
  }

  public Word with(WordOrder.Use other) {
    return new Word(text, pos, category, textKey, posKey, categoryKey, other);
  }

  /** Its tokens: a name may have several, and a silent word has none. */
  public List<Word> pieces() {
    if (text.indexOf(' ') < 0) {
      return text.isEmpty() ? List.of() : List.of(this);
    }
    String[] pieces = text.split(" +", 0);
    return IntStream.range(0, pieces.length)
        .mapToObj(
            i ->
                of(
                        pieces[i],
                        pos,
                        i + 1 == pieces.length ? category : Categories.N.seekingRight(Categories.N))
                    .with(use))
        .toList();
  }

  /** The number by which a language model knows a word. Both sentence boundaries are one word. */
  public static long key(String text) {
    return Hashes.of(text.equals("<s>") ? "</s>" : folded(text));
  }

  /** The spelling that models see: plain, in lower case, and with <i>an</i> as <i>a</i>. */
  static String folded(String text) {
    String lower = Spelling.plain(text).toLowerCase(Locale.ROOT);
    return lower.equals("an") ? "a" : lower;
  }

  /** The word by which models know a predicate of several. */
  static String last(String predicate) {
    return predicate.substring(predicate.lastIndexOf(' ') + 1);
  }

  /** Language models see no commas: those are placed once the words are in order. */
  public boolean isScored() {
    return !text.isEmpty() && !isComma();
  }

  public boolean isComma() {
    return text.equals(",");
  }
}
