package io.lexicat.realize.hypertag;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.learn.Hashes;
import io.lexicat.text.Spelling;
import java.util.Locale;

/**
 * A word as a vector of factors (Espinosa, White and Mehay 2008, section 2.3).
 *
 * @param textKey the hash of its {@linkplain #folded folded} text
 */
public record Word(
    String text,
    String pos,
    Category category,
    long textKey,
    long posKey,
    long categoryKey,
    Commas commas) {
  /** What its form says of commas around the phrase that it heads. */
  public enum Commas {
    FREE,
    AROUND,
    NONE
  }

  /** Stands before a sentence's first word and after its last. */
  public static final Word BOUNDARY = of("</s>", "</s>", Categories.PERIOD);

  public static final Word COMMA = of(",", ",", Categories.COMMA);

  public static Word of(String text, String pos, Category category) {
    return new Word(
        text, pos, category, key(text), Hashes.of(pos), category.hashCode(), Commas.FREE);
  }

  public Word with(Commas wanted) {
    return new Word(text, pos, category, textKey, posKey, categoryKey, wanted);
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

  /** Language models see no commas: those are placed once the words are in order. */
  public boolean isScored() {
    return !text.isEmpty() && !isComma();
  }

  public boolean isComma() {
    return text.equals(",");
  }
}
