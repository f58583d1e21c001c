package io.lexicat.base;

/** The limits on input that several packages share. docs/corpus-runs.md lists all limits. */
public final class Limits {
  /** A sentence with more tokens is marked as skipped. */
  public static final int SENTENCE_TOKENS = 10_000;

  /** So is one that has a token with more characters. */
  public static final int TOKEN_CHARACTERS = 10_000;

  /** A file with a longer sentence or line is refused. */
  public static final int SENTENCE_CHARACTERS = 1_000_000;

  /** The most characters of a document that is held whole: for XMI, or a line of JSON. */
  public static final int DOCUMENT_CHARACTERS = 10_000_000;

  /** The most characters of a treebank, lexicon or other file that is read whole. */
  public static final int FILE_CHARACTERS = 200_000_000;

  private Limits() {}
}
