package io.lexicat.meaning;

/** Why the writer does not assert an event. */
public enum Hedge {
  QUESTION,
  COMMAND,
  /** It is a condition. */
  CONDITION,
  /** It depends on one. */
  CONDITIONAL,
  MODAL,
  /** Someone says, thinks or promises so. */
  CLAIM,
  /** It stands under a word such as <i>plan</i> or <i>possible</i>, or one that is not known. */
  EMBEDDED,
  PURPOSE,
  /** It is one of several that <i>or</i> offers. */
  ALTERNATIVE,
  /** It is in the present tense, and yet to come. */
  FUTURE,
  /** It holds of few, or hardly at all. */
  SCARCE,
  /** The parser cannot tell whether it is a fact. */
  UNSURE
}
