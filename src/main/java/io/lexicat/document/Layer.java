package io.lexicat.document;

/** What a stage may need of a sentence that has tokens, or give to it. */
public enum Layer {
  POS,
  LEMMAS,
  SUPERTAGS,
  PARSES,
  ROLES,
  UNIVERSAL,
  STATEMENTS,
  REFERENCES,
  FORMULAS
}
