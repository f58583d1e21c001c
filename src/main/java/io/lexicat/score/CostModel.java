package io.lexicat.score;

/**
 * A scorer whose every part is a cost from 0 up, in nats, and depends on no more of a phrase than
 * its span and its head. That is what A* needs. A word's category costs its surprisal.
 */
public interface CostModel extends Scorer {
  /** The head of the sentence's head. */
  int ROOT = Parts.ROOT;

  /**
   * Of a word's hanging from another, from the {@link #ROOT}, or as an absorbed mark from itself.
   */
  float attachment(int dependent, int head);

  /** Of a phrase over some words, where it is made by a binary rule that absorbs no mark. */
  float span(int start, int end);

  /** Of a binary rule instance with this {@link Labels label}. */
  float rule(int label);

  /** Of a unary rule instance over some words. */
  float change(int label, int start, int end);

  /** Of the sentence's having a category. */
  float root(int label);

  /** Whether a category is a mark, or a binary rule's dependent is, by its label. */
  boolean isMark(int label);

  /** A derivation's score is the negative of its cost, divided by this. */
  double temperature();

  /** Absorbing has no factor. So a mark is scored as absorbed, and a link takes that back. */
  @Override
  default double score(long factor) {
    int label = Factors.label(factor);
    int first = Factors.first(factor);
    double cost =
        switch (Factors.kind(factor)) {
          case NOTHING, PHRASE -> 0;
          case WORD -> absorbed(label, first) - Factors.logProbability(factor);
          case ROOT -> attachment(first, ROOT) + root(label) - absorbed(label, first);
          case CHANGE -> change(label, first, Factors.third(factor));
          case BRANCH, CONJUNCTS -> span(first, Factors.third(factor)) + rule(label);
          case LINK, CONJUNCT_HEADS -> {
            int dependent = Factors.linkDependent(factor);
            yield attachment(dependent, Factors.linkHead(factor)) - absorbed(label, dependent);
          }
        };
    return -cost / temperature();
  }

  private double absorbed(int label, int word) {
    return isMark(label) ? attachment(word, word) : 0;
  }

  @Override
  default SpanCosts spanCosts() {
    return (start, end) -> (int) (Factors.UNIT * span(start, end));
  }
}
