package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Functor;
import io.lexicat.learn.Hashes;

/**
 * A factor is a part of a derivation that the model scores, packed into a long: a kind, a label,
 * and up to three word positions. Many edges of a forest share one, so its features are looked up
 * once, and a stored forest need not list them.
 */
final class Factors {
  /** The factor without features. */
  static final long EMPTY = 0;

  private static final int POSITION_BITS = 10;
  private static final int POSITION_MASK = (1 << POSITION_BITS) - 1;
  private static final int LABEL_BITS = 30;
  private static final int DETAIL_BITS = 12;
  private static final Kind[] KINDS = Kind.values();

  /** What a factor is about, and what its positions are. */
  enum Kind {
    NOTHING,
    /** A lexical category: the word, and its surprisal in place of the other two. */
    WORD,
    /** A phrase's category: its start and end. */
    PHRASE,
    /** The sentence's category: its head. */
    ROOT,
    /** A unary rule: start, head and end. */
    CHANGE,
    /** A binary rule: start, split and end. */
    BRANCH,
    /** A binary rule: the heads of its two children. */
    LINK,
    /** As {@link #BRANCH}, for coordination. */
    CONJUNCTS,
    /** As {@link #LINK}, for coordination. */
    CONJUNCT_HEADS
  }

  private Factors() {}

  /** Names some categories, such that {@link #shape} can tell what they are without features. */
  static int label(Category... categories) {
    long shape = 0;
    long detail = 0;
    for (Category category : categories) {
      shape = Hashes.mix(shape, shapeOf(category));
      detail = Hashes.mix(detail, Hashes.of(category.toString()));
    }
    return (int)
        (shape >>> (Long.SIZE - LABEL_BITS + DETAIL_BITS) << DETAIL_BITS
            | detail >>> (Long.SIZE - DETAIL_BITS));
  }

  private static long shapeOf(Category category) {
    if (category instanceof Functor functor) {
      long result = Hashes.mix(shapeOf(functor.result()), functor.isForward() ? 1 : 2);
      return Hashes.mix(result, shapeOf(functor.argument()));
    }
    return category instanceof Conjunct conjunct
        ? Hashes.mix(shapeOf(conjunct.phrase()), 3)
        : Hashes.of(category.target().base());
  }

  @SuppressWarnings("EnumOrdinal") // The kinds are in the order that model files rely on.
  static long of(Kind kind, int label, int first, int second, int third) {
    long head = (long) kind.ordinal() << LABEL_BITS | label;
    return ((head << POSITION_BITS | first) << POSITION_BITS | second) << POSITION_BITS | third;
  }

  static long ofWord(int label, int word, int surprisal) {
    return of(Kind.WORD, label, word, 0, 0) | surprisal;
  }

  static Kind kind(long factor) {
    return KINDS[(int) (factor >>> (LABEL_BITS + 3 * POSITION_BITS))];
  }

  /** The kind and the label. */
  static long name(long factor) {
    return factor >>> (3 * POSITION_BITS);
  }

  /** The kind and the label, with {@code S[dcl]} and {@code S[b]} alike. */
  static long shape(long factor) {
    return name(factor) >>> DETAIL_BITS;
  }

  static int first(long factor) {
    return (int) (factor >>> (2 * POSITION_BITS)) & POSITION_MASK;
  }

  static int second(long factor) {
    return (int) (factor >>> POSITION_BITS) & POSITION_MASK;
  }

  static int third(long factor) {
    return (int) factor & POSITION_MASK;
  }

  /** The supertagger's log probability of a word's category, and 0 for any other factor. */
  static double logProbability(long factor) {
    int surprisal = (int) factor & ((1 << (2 * POSITION_BITS)) - 1);
    return kind(factor) == Kind.WORD ? -surprisal / (double) Candidate.UNIT : 0;
  }
}
