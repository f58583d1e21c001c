package io.lexicat.tag.maxent;

import io.lexicat.learn.RecentWords;
import io.lexicat.tag.maxent.weights.FeatureHashes;
import io.lexicat.text.Spelling;
import java.util.Locale;

/** All that features see of one word's spelling, as hashes. Immutable. */
final class WordForm {
  static final int LONGEST_AFFIX = 6;

  /** What lies beyond either end of a sentence. */
  static final WordForm OUTSIDE = new WordForm();

  private static final RecentWords<WordForm> RECENT = new RecentWords<>(1 << 15);

  final String written;

  /** The word in plain spelling and lower case. */
  final String text;

  final int exact;
  final int lower;
  final int shape;
  final int stem;

  /** What follows the last inner hyphen, or the whole word. */
  final int lastPiece;

  final WordShapes.Initial initial;
  final boolean endsInLowerCase;
  final boolean isStraightQuote;

  /** The prefixes by their length, and then the suffixes. */
  private final int[] affixes = new int[2 * LONGEST_AFFIX];

  private WordForm() {
    written = text = "";
    exact = lower = shape = stem = lastPiece = Words.OUTSIDE;
    initial = WordShapes.Initial.NO_LETTER;
    endsInLowerCase = isStraightQuote = false;
  }

  private WordForm(String word) {
    written = word;
    String plain = Spelling.plain(word);
    text = plain.toLowerCase(Locale.ROOT);
    int length = text.length();
    exact = FeatureHashes.of(plain);
    lower = FeatureHashes.of(text);
    shape = WordShapes.shape(plain);
    stem = FeatureHashes.of(text, 0, WordShapes.stemLength(text));
    lastPiece = FeatureHashes.of(text, text.lastIndexOf('-', length - 2) + 1, length);
    initial = WordShapes.initial(plain);
    endsInLowerCase = length > 0 && Character.isLowerCase(plain.charAt(plain.length() - 1));
    isStraightQuote = text.equals("\"");
    for (int size = 1; size <= LONGEST_AFFIX; size++) {
      affixes[size - 1] = FeatureHashes.of(text, 0, Math.min(size, length));
      affixes[LONGEST_AFFIX + size - 1] =
          FeatureHashes.of(text, Math.max(0, length - size), length);
    }
  }

  static WordForm of(String word) {
    return RECENT.get(word, WordForm::new);
  }

  int prefix(int size) {
    return affixes[size - 1];
  }

  int suffix(int size) {
    return affixes[LONGEST_AFFIX + size - 1];
  }
}
