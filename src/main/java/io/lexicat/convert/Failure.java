package io.lexicat.convert;

/** Why a tree gave no derivation. */
public enum Failure {
  GAPPING("a conjunct lacks its verb (gapping)"),
  GAP_IN_ADJUNCT("extraction from an adjunct"),
  GAP_IN_ONE_CONJUNCT("extraction from only some of the conjuncts"),
  GAP_BLOCKED("no rule carries a gap past a phrase"),
  UNBOUND_GAP("a trace is outside its filler's reach"),
  CLAUSE_OUT_OF_PLACE("a clause stands where no rule can use it"),
  NO_HEAD("a phrase has no word to head it"),
  NO_RULE("no rule joins two phrases"),
  TOO_LONG("the sentence has over " + Converter.MAX_WORDS + " words"),
  CATEGORY_TOO_LARGE("a word's category is too large to be right");

  private final String description;

  Failure(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
