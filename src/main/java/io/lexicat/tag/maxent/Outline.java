package io.lexicat.tag.maxent;

import static io.lexicat.tag.maxent.weights.FeatureHashes.mix;

import io.lexicat.tag.maxent.weights.FeatureHashes;

/**
 * A sentence seen from afar, by its Penn POS tags: simple noun phrases shrink to one unit, and
 * adverbs and quotes vanish. It lets features reach the words that decide a category from beyond
 * the five-word window. A position of -1 or of the sentence's length means that there is no such
 * word.
 */
final class Outline {
  private static final int NOUN_PHRASE = 1;

  private enum Kind {
    DETERMINER,
    NOMINAL,
    PRONOUN,
    FINITE,
    NONFINITE,
    PREPOSITION,
    WH,
    CONJUNCTION,
    OPEN,
    CLOSE,
    SKIPPED,
    OTHER
  }

  final int[] verbBefore;
  final int[] verbAfter;
  final int[] prepositionBefore;
  final int[] prepositionAfter;
  final int[] whBefore;

  /** The first and last word of each word's unit. */
  final int[] unitStart;

  final int[] unitEnd;

  /** The last word of the unit before, and the first word of the unit after. */
  final int[] previous;

  final int[] next;

  /** The bracket that is open at each word, and the one that closes what a word opens. */
  final int[] opener;

  final int[] closer;

  private final int length;
  private final Kind[] kinds;
  private final int[] symbols;
  private final int[] finiteBefore;

  Outline(Words words, String[] pos) {
    length = pos.length;
    kinds = new Kind[length];
    symbols = new int[length];
    finiteBefore = new int[length + 1];
    verbBefore = new int[length];
    verbAfter = new int[length];
    prepositionBefore = new int[length];
    prepositionAfter = new int[length];
    whBefore = new int[length];
    unitStart = new int[length];
    unitEnd = new int[length];
    previous = new int[length];
    next = new int[length];
    opener = new int[length];
    closer = new int[length];
    for (int i = 0; i < length; i++) {
      kinds[i] = kind(pos[i]);
      boolean inPhrase = i > 0 && takesNoun(kinds[i - 1]);
      if (pos[i].equals("HYPH") || (i > 0 && pos[i - 1].equals("HYPH") && inPhrase)) {
        kinds[i] = Kind.NOMINAL;
      } else if (kinds[i] == Kind.NONFINITE && inPhrase && isAttributive(pos, i)) {
        kinds[i] = Kind.NOMINAL;
      }
      symbols[i] = symbol(kinds[i], pos[i], words, i);
      finiteBefore[i + 1] = finiteBefore[i] + (kinds[i] == Kind.FINITE ? 1 : 0);
    }
    lookLeft();
    lookRight();
  }

  /** Hashes the kinds of the {@code count} units before word {@code i}'s. */
  int left(int i, int count) {
    int hash = unitStart[i] == i ? 0 : 1;
    for (int k = 0, at = i; k < count && at >= 0; k++) {
      at = previous[at];
      hash = mix(hash, Words.at(symbols, at));
    }
    return hash;
  }

  /** Hashes the kinds of the {@code count} units after word {@code i}'s. */
  int right(int i, int count) {
    int hash = unitEnd[i] == i ? 0 : 1;
    for (int k = 0, at = i; k < count && at < length; k++) {
      at = next[at];
      hash = mix(hash, Words.at(symbols, at));
    }
    return hash;
  }

  /** The number of finite verbs strictly between two positions, counted up to two. */
  int finiteBetween(int from, int to) {
    return Math.min(2, finiteBefore[to] - finiteBefore[from + 1]);
  }

  int verbsAround(int i) {
    return 3 * finiteBetween(-1, i) + finiteBetween(i, length);
  }

  /** The last word of the unit after word {@code i}'s: a noun phrase's head. */
  int nextHead(int i) {
    return next[i] < length ? unitEnd[next[i]] : length;
  }

  private void lookLeft() {
    for (int i = 0; i < length; i++) {
      if (i == 0) {
        verbBefore[0] = prepositionBefore[0] = whBefore[0] = previous[0] = opener[0] = -1;
        continue;
      }
      int j = i - 1;
      Kind kind = kinds[j];
      verbBefore[i] = isVerb(kind) ? j : verbBefore[j];
      prepositionBefore[i] = kind == Kind.PREPOSITION ? j : prepositionBefore[j];
      whBefore[i] = kind == Kind.WH ? j : whBefore[j];
      boolean joined = takesNoun(kind) && kinds[i] == Kind.NOMINAL;
      unitStart[i] = joined ? unitStart[j] : i;
      previous[i] = joined || kind == Kind.SKIPPED ? previous[j] : j;
      boolean closed = kind == Kind.CLOSE && opener[j] >= 0;
      opener[i] = kind == Kind.OPEN ? j : closed ? opener[opener[j]] : opener[j];
    }
  }

  private void lookRight() {
    for (int i = length - 1; i >= 0; i--) {
      int j = i + 1;
      if (j == length) {
        verbAfter[i] = prepositionAfter[i] = next[i] = closer[i] = length;
        unitEnd[i] = i;
        continue;
      }
      Kind kind = kinds[j];
      verbAfter[i] = isVerb(kind) ? j : verbAfter[j];
      prepositionAfter[i] = kind == Kind.PREPOSITION ? j : prepositionAfter[j];
      boolean joined = unitStart[j] != j;
      unitEnd[i] = joined ? unitEnd[j] : i;
      next[i] = joined || kind == Kind.SKIPPED ? next[j] : j;
      boolean nested = kind == Kind.OPEN && closer[j] < length;
      closer[i] = kind == Kind.CLOSE ? j : nested ? closer[closer[j]] : closer[j];
    }
  }

  private static boolean isAttributive(String[] pos, int i) {
    return kind(pos[i - 1]) == Kind.DETERMINER
        && i + 1 < pos.length
        && kind(pos[i + 1]) == Kind.NOMINAL;
  }

  private static boolean takesNoun(Kind kind) {
    return kind == Kind.DETERMINER || kind == Kind.NOMINAL;
  }

  private static boolean isVerb(Kind kind) {
    return kind == Kind.FINITE || kind == Kind.NONFINITE;
  }

  private static int symbol(Kind kind, String pos, Words words, int i) {
    return switch (kind) {
      case DETERMINER, NOMINAL, PRONOUN -> NOUN_PHRASE;
      case FINITE -> NOUN_PHRASE + 1;
      case PREPOSITION ->
          words.text(i).equals("of") || words.text(i).equals("that")
              ? words.lower(i)
              : FeatureHashes.of(pos);
      default -> FeatureHashes.of(pos);
    };
  }

  private static Kind kind(String pos) {
    return switch (pos) {
      case "DT", "PRP$", "PDT" -> Kind.DETERMINER;
      case "NN", "NNS", "NNP", "NNPS", "JJ", "JJR", "JJS", "CD", "FW", "POS", "$", "AFX", "ADD" ->
          Kind.NOMINAL;
      case "PRP", "EX" -> Kind.PRONOUN;
      case "VBD", "VBP", "VBZ", "MD" -> Kind.FINITE;
      case "VB", "VBG", "VBN" -> Kind.NONFINITE;
      case "IN", "TO" -> Kind.PREPOSITION;
      case "WDT", "WP", "WP$", "WRB" -> Kind.WH;
      case "CC" -> Kind.CONJUNCTION;
      case "-LRB-" -> Kind.OPEN;
      case "-RRB-" -> Kind.CLOSE;
      case "RB", "``", "''" -> Kind.SKIPPED;
      default -> Kind.OTHER;
    };
  }
}
