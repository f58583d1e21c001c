package io.lexicat.network;

/** The names of a network's heads, as its file and the training package have them. */
public final class HeadNames {

  public static final String POS = "pos";
  public static final String CCG = "ccg";
  public static final String LTAG = "ltag";
  public static final String ERG = "erg";

  /** Each word's head in the derivation. */
  public static final String ATTACHMENTS = "attachments";

  /** Whether some words are a phrase, its category, and the unary rules that it goes through. */
  public static final String SPANS = "spans";

  /** The function tag of the phrase that a word heads. */
  public static final String FUNCTIONS = "functions";

  /**
   * The understood subject of the clause that a word heads. The root stands for nobody, and the
   * word itself for there being no such clause.
   */
  public static final String SUBJECTS = "subjects";

  public static final String UPOS = "upos";
  public static final String UD_FEATURES = "ud-features";
  public static final String UD_HEADS = "ud-heads";
  public static final String UD_RELATIONS = "ud-relations";

  private HeadNames() {}
}
