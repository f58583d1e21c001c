package io.lexicat.score;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Functor;
import io.lexicat.learn.Hashes;

/**
 * A factor is a part of a derivation that the model scores, packed into a long: a kind, a label,
 * and up to three word positions. Many edges of a forest share one, so its features are looked up
 * once, and a stored forest need not list them.
 *
 * <p>From the highest bits: the kind, 30 bits of label, and three positions of 10 bits each.
 */
public final class Factors {
  /** The factor without features. */
  public static final long EMPTY = 0;

  /** Costs are whole numbers, so that sums are the same in any order. This many make one nat. */
  public static final int UNIT = 1024;

  private static final int POSITION_BITS = 10;
  private static final int POSITION_MASK = (1 << POSITION_BITS) - 1;
  private static final int LABEL_BITS = 30;
  private static final int DETAIL_BITS = 12;
  private static final Kind[] KINDS = Kind.values();

  /** What a factor is about, and what its positions are. */
  public enum Kind {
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
    /** A binary rule: the heads of its two children, and 1 if the right one heads it. */
    LINK,
    /** As {@link #BRANCH}, for coordination. */
    CONJUNCTS,
    /** As {@link #LINK}, for coordination. */
    CONJUNCT_HEADS
  }

  private Factors() {}

  /** Names some categories, such that {@link #shape} can tell what they are without features. */
  public static int label(Category... categories) {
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
  public static long of(Kind kind, int label, int first, int second, int third) {
    long head = (long) kind.ordinal() << LABEL_BITS | label;
    return ((head << POSITION_BITS | first) << POSITION_BITS | second) << POSITION_BITS | third;
  }

  public static long ofWord(int label, int word, int surprisal) {
    return of(Kind.WORD, label, word, 0, 0) | surprisal;
  }

  public static Kind kind(long factor) {
    return KINDS[(int) (factor >>> (LABEL_BITS + 3 * POSITION_BITS))];
  }

  /** The label, as the model's {@link Labels} gave it. */
  public static int label(long factor) {
    return (int) name(factor) & ((1 << LABEL_BITS) - 1);
  }

  /** The word that heads a link. */
  public static int linkHead(long factor) {
    return third(factor) == 0 ? first(factor) : second(factor);
  }

  /** The word that a link attaches to its head. */
  public static int linkDependent(long factor) {
    return third(factor) == 0 ? second(factor) : first(factor);
  }

  /** The kind and the label. */
  public static long name(long factor) {
    return factor >>> (3 * POSITION_BITS);
  }

  /** The kind and the label, with {@code S[dcl]} and {@code S[b]} alike. */
  public static long shape(long factor) {
    return name(factor) >>> DETAIL_BITS;
  }

  public static int first(long factor) {
    return (int) (factor >>> (2 * POSITION_BITS)) & POSITION_MASK;
  }

  public static int second(long factor) {
    return (int) (factor >>> POSITION_BITS) & POSITION_MASK;
  }

  public static int third(long factor) {
    return (int) factor & POSITION_MASK;
  }

  /** The supertagger's log probability of a word's category, and 0 for any other factor. */
  public static double logProbability(long factor) {
    int surprisal = (int) factor & ((1 << (2 * POSITION_BITS)) - 1);
    return kind(factor) == Kind.WORD ? -surprisal / (double) UNIT : 0;
  }
}
