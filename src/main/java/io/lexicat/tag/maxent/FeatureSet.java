package io.lexicat.tag.maxent;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;

/** What a maximum-entropy tagger looks at. Model files name these constants. */
public enum FeatureSet {
  /** Words and their spelling, for POS tagging. */
  POS,
  /** The words and POS tags of a five-word window, as in Clark and Curran (2004). */
  WINDOW,
  /** The window, its conjunctions, and an outline of the sentence made from Penn POS tags. */
  SUPERTAG,
  /** The same, with more features for the parts of LTAG trees. */
  TREES,
  /** Words, their spelling and their scripts, for any language. */
  WORDS,
  /** Those of {@link #SUPERTAG} that are worth their time. New CCG supertaggers have these. */
  LEAN_SUPERTAG;

  boolean needsPos() {
    return this != POS && this != WORDS;
  }

  /**
   * Whether the corpora are so small that every feature is kept, and more are hidden in training.
   */
  boolean hasLittleData() {
    return this == WORDS;
  }

  Templates templates(Words words) {
    return switch (this) {
      case POS -> new PosTemplates(words);
      case LEAN_SUPERTAG -> new LeanSupertagTemplates(words);
      case WINDOW -> new WindowTemplates(words);
      case SUPERTAG -> new SupertagTemplates(words);
      case WORDS -> new WordTemplates(words);
      case TREES -> new TreeTemplates(words);
    };
  }
}
