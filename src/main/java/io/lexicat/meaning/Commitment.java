package io.lexicat.meaning;

import io.lexicat.meaning.syntax.Mention;
import java.util.Optional;

/**
 * What a text says of the truth of the events in a scope.
 *
 * @param negator the word by which they do not happen
 * @param hedge the nearest reason that they are not asserted
 * @param cue the words that give that reason
 * @param under the nearest word that takes them as its clause
 */
public record Commitment(
    Mention negator,
    Optional<Hedge> hedge,
    Mention cue,
    Mention modal,
    Mention condition,
    Mention source,
    Mention under) {
  static final Commitment FACT =
      new Commitment(
          Mention.NONE,
          Optional.empty(),
          Mention.NONE,
          Mention.NONE,
          Mention.NONE,
          Mention.NONE,
          Mention.NONE);

  public boolean negated() {
    return !negator.isEmpty();
  }

  public boolean asserted() {
    return hedge.isEmpty();
  }

  /** One scope further in. A fact must be earned: every operator says what it lets through. */
  Commitment under(Operator operator, Mention words, Mention phrase) {
    return switch (operator) {
      case TEXT, UNIVERSAL, PROPORTION -> this;
      case NEGATION -> withNegator(negated() ? Mention.NONE : words);
      case SCARCITY -> weakened(Hedge.SCARCE, words);
      case FUTURE -> weakened(Hedge.FUTURE, words);
      case CHOICE -> weakened(Hedge.ALTERNATIVE, words);
      case UNSURE -> weakened(Hedge.UNSURE, words);
      case MODAL -> weakened(Hedge.MODAL, words).withModal(words);
      case ABILITY -> (negated() ? this : weakened(Hedge.MODAL, words)).withModal(words);
      case CONSEQUENCE -> weakened(Hedge.CONDITIONAL, words).withCondition(phrase);
      case RESTRICTION -> withNegator(Mention.NONE).weakened(Hedge.EMBEDDED, words);
      case CONDITION -> withheld(Hedge.CONDITION, words);
      case QUESTION -> withheld(Hedge.QUESTION, words);
      case COMMAND -> withheld(Hedge.COMMAND, words);
      case PURPOSE -> withheld(Hedge.PURPOSE, words);
      case OPAQUE -> withheld(Hedge.EMBEDDED, words).beneath(words);
      case REPORT, ATTITUDE -> withheld(Hedge.CLAIM, words).withSource(phrase).beneath(words);
      case ATTRIBUTION -> withheld(Hedge.CLAIM, words).withSource(phrase).withNegator(negator);
      case ENTAILED, GRANTED -> withNegator(Mention.NONE).beneath(words);
      case EXCLUDED -> withNegator(negated() ? negator : words).beneath(words);
    };
  }

  /** Starts a clause afresh, which a negation further out does not reach. */
  private Commitment withheld(Hedge why, Mention words) {
    return new Commitment(Mention.NONE, Optional.of(why), words, modal, condition, source, under);
  }

  /** Keeps a reason that it has. */
  private Commitment weakened(Hedge why, Mention words) {
    return asserted() ? withheld(why, words).withNegator(negator) : this;
  }

  private Commitment withNegator(Mention words) {
    return new Commitment(words, hedge, cue, modal, condition, source, under);
  }

  private Commitment withModal(Mention words) {
    return new Commitment(negator, hedge, cue, words, condition, source, under);
  }

  private Commitment withCondition(Mention clause) {
    return new Commitment(negator, hedge, cue, modal, clause, source, under);
  }

  private Commitment withSource(Mention who) {
    return new Commitment(negator, hedge, cue, modal, condition, who, under);
  }

  private Commitment beneath(Mention words) {
    return new Commitment(negator, hedge, cue, modal, condition, source, words);
  }
}
