package io.lexicat.realize.hypertag;

/** The kinds of the hypertagger's features that an ablation can leave out. */
public enum FeatureGroup {
  /** The predicates' names. */
  LEXICAL,
  /** Tense, number and the like. */
  ATTRIBUTES,
  /** The likely POS tags, with their probabilities as values. */
  POS
}
