package io.lexicat.meaning;

/** What a {@link Scope} does to the events inside it. */
enum Operator {
  /** The outermost scope, which holds what the writer says. */
  TEXT,
  NEGATION,
  /** <i>Every</i>, <i>each</i> or <i>all</i>, which binds the scope's phrase. */
  UNIVERSAL,
  /** <i>Most</i> or <i>many</i>. */
  PROPORTION,
  /** <i>Few</i>, <i>hardly</i> or <i>seldom</i>. */
  SCARCITY,
  /** The relative clause that says which things a quantifier, or a general statement, is about. */
  RESTRICTION,
  MODAL,
  /** <i>Can</i>. What could not be done was not done. */
  ABILITY,
  FUTURE,
  /** The clause of <i>if</i>. */
  CONDITION,
  /** What holds if the scope's phrase does. */
  CONSEQUENCE,
  CHOICE,
  QUESTION,
  COMMAND,
  PURPOSE,
  /**
   * A finite clause that the scope's phrase says or thinks. What it takes for granted stays inside.
   */
  REPORT,
  /** The same by a phrase beside the clause, such as <i>according to</i>. */
  ATTRIBUTION,
  /** An infinitive or a gerund that the scope's phrase promises, denies or alleges. */
  ATTITUDE,
  /** The clause of a word from which it follows, such as <i>manage</i>. */
  ENTAILED,
  /** The clause of a word from which its opposite follows, such as <i>fail</i>. */
  EXCLUDED,
  /** The clause of a word that takes it for granted, such as <i>regret</i>. */
  GRANTED,
  /** Under any other word or construction. */
  OPAQUE,
  /** Under a doubtful part of the parse. */
  UNSURE
}
