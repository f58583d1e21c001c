package io.lexicat.base;

import java.util.Locale;

/**
 * The limits on input that several packages share. docs/corpus-runs.md lists all limits. What is
 * held in memory whole is also limited by the heap, so that it is refused before any work is done.
 */
public final class Limits {
  /** A sentence with more tokens is marked as skipped. */
  public static final int SENTENCE_TOKENS = 10_000;

  /** So is one that has a token with more characters. */
  public static final int TOKEN_CHARACTERS = 10_000;

  /** A file with a longer sentence or line is refused. */
  public static final int SENTENCE_CHARACTERS = 1_000_000;

  /** The most characters of a line of JSON or a row of a table. */
  public static final int RECORD_CHARACTERS = 10_000_000;

  /** What the models and the charts take of the heap. */
  private static final long RESERVED_BYTES = 256L << 20;

  /** Something that is held whole, with its most characters and the heap that each one takes. */
  public enum Whole {
    /** A document with its annotations. */
    DOCUMENT("a document that is analysed whole", 10_000_000, 1_200),
    /** A page of markup or a file of logical forms, of which a tree is made. */
    MARKUP("a file of markup", 200_000_000, 48),

    /** The tags and attributes of HTML or XML, or the lines and punctuation marks of Markdown. */
    MARKS("a file of markup", 20_000_000, 600),
    /** A treebank, a lexicon, a language model, XMI or any other file. */
    FILE("a file that is read whole", 200_000_000, 16);

    private final String description;
    private final int most;
    private final int bytesEach;

    Whole(String description, int most, int bytesEach) {
      this.description = description;
      this.most = most;
      this.bytesEach = bytesEach;
    }

    /** The heap that so many characters take. */
    public long bytes(long characters) {
      return characters * bytesEach;
    }

    /** The most characters in this JVM. */
    public int characters() {
      return charactersIn(Runtime.getRuntime().maxMemory());
    }

    int charactersIn(long heap) {
      return (int) Math.min(most, freeOf(heap) / bytesEach);
    }

    /** Refuses a longer input. */
    public void require(long characters, String name) {
      if (characters > characters()) {
        throw new LexicatException(
            String.format(
                Locale.ROOT,
                "%s: this is over the limit of %,d %s for %s; split it%s",
                name,
                characters(),
                this == MARKS ? "tags, marks or lines" : "characters",
                description,
                characters() < most ? ", or give Java a larger heap with JAVA_OPTS=-Xmx..." : ""));
      }
    }
  }

  private Limits() {}

  /** The bytes of this JVM's heap that the models and the charts leave. */
  public static long freeHeap() {
    return freeOf(Runtime.getRuntime().maxMemory());
  }

  private static long freeOf(long heap) {
    return Math.max(heap - RESERVED_BYTES, heap / 4);
  }
}
