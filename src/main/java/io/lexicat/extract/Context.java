package io.lexicat.extract;

import static io.lexicat.extract.Syntax.NONE;

import io.lexicat.extract.Statement.Hedge;
import org.jspecify.annotations.Nullable;

/** What holds for a clause, by all that stands over it. The numbers are the positions of words. */
record Context(
    int negator,
    @Nullable Hedge hedge,
    int cue,
    int modal,
    Mention condition,
    Mention source,
    int under) {
  static final Context FACT = new Context(NONE, null, NONE, NONE, Mention.NONE, Mention.NONE, NONE);

  boolean negated() {
    return negator != NONE;
  }

  /** Two negations cancel. */
  Context negatedBy(int word) {
    return word == NONE ? this : withNegator(negated() ? NONE : word);
  }

  Context withNegator(int word) {
    return new Context(word, hedge, cue, modal, condition, source, under);
  }

  Context hedged(Hedge why, int word) {
    return new Context(negator, why, word, modal, condition, source, under);
  }

  /** Keeps a reason that it has. */
  Context hedgedAtLeast(Hedge why, int word) {
    return hedge == null ? hedged(why, word) : this;
  }

  Context withModal(int word) {
    return new Context(negator, hedge, cue, word, condition, source, under);
  }

  Context withCondition(Mention clause) {
    return new Context(negator, hedge, cue, modal, clause, source, under);
  }

  Context withSource(Mention who) {
    return new Context(negator, hedge, cue, modal, condition, who, under);
  }

  Context beneath(int word) {
    return new Context(negator, hedge, cue, modal, condition, source, word);
  }

  /** What is left for a clause that is taken for granted: only that all this is someone's claim. */
  Context presupposed() {
    return source.isEmpty() || hedge == null
        ? FACT
        : FACT.hedged(Hedge.CLAIM, source.head()).withSource(source);
  }
}
