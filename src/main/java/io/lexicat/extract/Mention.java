package io.lexicat.extract;

import java.util.BitSet;

/**
 * The words that stand for one participant. Its sets are never changed.
 *
 * @param lead the words that go before the others wherever they stand, such as a preposition
 * @param negator the word that denies that it takes part: <i>no</i>, or the <i>not</i> of <i>but
 *     not</i>
 * @param conjunction the <i>or</i> that makes it an alternative, or the <i>but</i> that sets it
 *     against another
 */
record Mention(BitSet lead, BitSet body, int head, int negator, int conjunction) {
  private static final BitSet NO_WORDS = new BitSet(0);

  static final Mention NONE = of(NO_WORDS, Syntax.NONE);

  static Mention of(BitSet words, int head) {
    return new Mention(NO_WORDS, words, head, Syntax.NONE, Syntax.NONE);
  }

  static Mention of(Constituent node) {
    return of(node.words(), node.head);
  }

  boolean isEmpty() {
    return body.isEmpty();
  }

  Mention with(BitSet more) {
    BitSet words = (BitSet) body.clone();
    words.or(more);
    return new Mention(lead, words, head, negator, conjunction);
  }

  Mention without(BitSet fewer) {
    BitSet words = (BitSet) body.clone();
    words.andNot(fewer);
    return new Mention(lead, words, head, negator, conjunction);
  }

  Mention after(BitSet words) {
    return new Mention(words, body, head, negator, conjunction);
  }

  Mention withoutLead() {
    return after(NO_WORDS);
  }

  /** Keeps a negator that it has, since <i>neither</i> and <i>nor</i> negate once. */
  Mention negatedBy(int word) {
    return negator == Syntax.NONE ? new Mention(lead, body, head, word, conjunction) : this;
  }

  Mention joinedBy(int word) {
    return conjunction == Syntax.NONE ? new Mention(lead, body, head, negator, word) : this;
  }

  /** The same words, where a negator among them says nothing of the predicate. */
  Mention unmarked() {
    return of(body, head);
  }

  Mention affirmed() {
    BitSet words = (BitSet) body.clone();
    if (negator != Syntax.NONE && negator != head) {
      words.clear(negator);
    }
    return new Mention(lead, words, head, Syntax.NONE, Syntax.NONE);
  }
}
