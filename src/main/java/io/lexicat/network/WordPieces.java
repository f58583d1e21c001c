package io.lexicat.network;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Cuts a word into the pieces of an uncased BERT encoder: it drops capitals and accents, splits at
 * marks, and takes the longest known piece again and again (Devlin et al. 2019). Immutable.
 */
final class WordPieces extends Pieces {

  static final List<String> SPECIAL = List.of("[CLS]", "[SEP]", "[UNK]");

  /** A longer run of letters is one unknown piece. */
  private static final int LONGEST = 100;

  private final Map<String, Integer> numbers;

  /** Takes the pieces in the order of their numbers, the {@link #SPECIAL} ones among them. */
  WordPieces(List<String> vocabulary) {
    super(vocabulary, SPECIAL);
    numbers = new HashMap<>(2 * vocabulary.size());
    for (int i = 0; i < vocabulary.size(); i++) {
      numbers.put(vocabulary.get(i), i);
    }
  }

  @Override
  List<Integer> cut(String word) {
    List<Integer> pieces = new ArrayList<>();
    var run = new StringBuilder();
    for (int c : normalized(word).codePoints().toArray()) {
      boolean alone = isMark(c) || isChinese(c);
      if (alone || c == ' ') {
        cut(run, pieces);
      }
      if (c != ' ') {
        run.appendCodePoint(c);
      }
      if (alone) {
        cut(run, pieces);
      }
    }
    cut(run, pieces);
    return pieces;
  }

  /** Adds the pieces of a run, and empties it. */
  private void cut(StringBuilder run, List<Integer> pieces) {
    int before = pieces.size();
    boolean known = run.codePointCount(0, run.length()) <= LONGEST;
    int start = 0;
    while (known && start < run.length()) {
      int end = run.length();
      Integer piece = null;
      while (end > start
          && (piece = numbers.get((start > 0 ? "##" : "") + run.substring(start, end))) == null) {
        end--;
      }
      known = piece != null;
      if (piece != null) {
        pieces.add(piece);
      }
      start = end;
    }
    if (!known) {
      pieces.subList(before, pieces.size()).clear();
      pieces.add(unknown);
    }
    run.setLength(0);
  }

  private static String normalized(String word) {
    var plain = new StringBuilder(word.length());
    for (int c : Normalizer.normalize(word, Normalizer.Form.NFD).codePoints().toArray()) {
      if (c == '\t' || c == '\n' || c == '\r' || Character.isSpaceChar(c)) {
        plain.append(' ');
      } else if (!isDropped(c)) {
        // Letter by letter, so that a final sigma gets no form of its own.
        plain.append(Character.toString(c).toLowerCase(Locale.ROOT));
      }
    }
    return plain.toString();
  }

  private static boolean isDropped(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK,
          Character.CONTROL,
          Character.FORMAT,
          Character.PRIVATE_USE,
          Character.SURROGATE ->
          true;
      default -> c == 0xFFFD;
    };
  }

  private static boolean isMark(int c) {
    return switch (Character.getType(c)) {
      case Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION ->
          true;
      default -> c > ' ' && c <= '~' && !Character.isLetterOrDigit(c);
    };
  }

  private static boolean isChinese(int c) {
    return (c >= 0x4E00 && c <= 0x9FFF)
        || (c >= 0x3400 && c <= 0x4DBF)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0x20000 && c <= 0x2A6DF)
        || (c >= 0x2A700 && c <= 0x2CEAF)
        || (c >= 0x2F800 && c <= 0x2FA1F);
  }
}
