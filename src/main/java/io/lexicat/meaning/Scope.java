package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Mention;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A box of a Discourse Representation Structure (Kamp and Reyle 1993), which knows the box around
 * it. Equal scopes are the same box, so those of a sentence's events form a tree.
 *
 * @param cue the words that open it
 * @param phrase what its operator binds or depends on: a quantified phrase, a condition or a source
 * @param commitment what follows from this scope and all those around it
 */
public record Scope(
    @Nullable Scope outer, Operator operator, Mention cue, Mention phrase, Commitment commitment) {
  static final Scope TEXT =
      new Scope(null, Operator.TEXT, Mention.NONE, Mention.NONE, Commitment.FACT);

  Scope inner(Operator kind, int word) {
    return inner(kind, Mention.of(word), Mention.NONE);
  }

  Scope inner(Operator kind, Mention words, Mention about) {
    return new Scope(this, kind, words, about, commitment.under(kind, words, about));
  }

  Scope negatedBy(int word) {
    return word == NONE ? this : inner(Operator.NEGATION, word);
  }

  boolean isNegated() {
    return commitment.negated();
  }

  boolean isHedgedAs(Hedge... reasons) {
    return commitment.hedge().filter(List.of(reasons)::contains).isPresent();
  }

  /** The same scope outside its negation, for what a <i>not</i> does not reach. */
  Scope affirmative() {
    if (outer == null || !isNegated()) {
      return this;
    }
    return switch (operator) {
      case NEGATION -> outer;
      case EXCLUDED -> outer.affirmative();
      default -> outer.affirmative().inner(operator, cue, phrase);
    };
  }

  /** Where what is taken for granted here holds: in the nearest report, or else in the text. */
  Scope projected() {
    return outer == null || operator == Operator.REPORT || operator == Operator.ATTRIBUTION
        ? affirmative()
        : outer.projected();
  }
}
