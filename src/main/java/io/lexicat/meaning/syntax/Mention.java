package io.lexicat.meaning.syntax;

import java.util.BitSet;

/**
 * Some words of a sentence. As a participant it is a referent, which is known by its head. Its sets
 * are never changed.
 *
 * @param lead the words that go before the others wherever they stand, such as a preposition
 * @param negator the word that denies that it takes part: <i>no</i>, or the <i>not</i> of <i>but
 *     not</i>
 * @param conjunction the <i>or</i> that makes it an alternative, or the <i>but</i> that sets it
 *     against another
 * @param prefix whether it ends at the last hyphen of its last word, as the agent of
 *     <i>X-mediated</i> does
 */
public record Mention(
    BitSet lead, BitSet body, int head, int negator, int conjunction, boolean prefix) {
  private static final BitSet NO_WORDS = new BitSet(0);
  public static final Mention NONE = of(NO_WORDS, Syntax.NONE);

  public static Mention of(BitSet words, int head) {
    return new Mention(NO_WORDS, words, head, Syntax.NONE, Syntax.NONE, false);
  }

  public static Mention of(Constituent node) {
    return of(node.words(), node.head);
  }

  /** One word, or none for {@link Syntax#NONE}. */
  public static Mention of(int word) {
    return word == Syntax.NONE ? NONE : of(word, word, word);
  }

  public static Mention of(int first, int last, int head) {
    var words = new BitSet(last + 1);
    words.set(first, last + 1);
    return of(words, head);
  }

  public boolean isEmpty() {
    return body.isEmpty();
  }

  public Mention with(BitSet more) {
    BitSet words = (BitSet) body.clone();
    words.or(more);
    return new Mention(lead, words, head, negator, conjunction, prefix);
  }

  public Mention without(BitSet fewer) {
    BitSet words = (BitSet) body.clone();
    words.andNot(fewer);
    return new Mention(lead, words, head, negator, conjunction, prefix);
  }

  public Mention upToHyphen() {
    return new Mention(lead, body, head, negator, conjunction, true);
  }

  Mention after(BitSet words) {
    return new Mention(words, body, head, negator, conjunction, prefix);
  }

  public Mention withoutLead() {
    return after(NO_WORDS);
  }

  /** The last word of its lead. */
  public int preposition() {
    return lead.length() - 1;
  }

  /** Keeps a negator that it has, since <i>neither</i> and <i>nor</i> negate once. */
  Mention negatedBy(int word) {
    return negator == Syntax.NONE ? new Mention(lead, body, head, word, conjunction, prefix) : this;
  }

  Mention joinedBy(int word) {
    return conjunction == Syntax.NONE ? new Mention(lead, body, head, negator, word, prefix) : this;
  }

  /** The same words, where a negator among them says nothing of the predicate. */
  Mention unmarked() {
    return of(body, head);
  }

  public Mention affirmed() {
    BitSet words = (BitSet) body.clone();
    if (negator != Syntax.NONE && negator != head) {
      words.clear(negator);
    }
    return new Mention(lead, words, head, Syntax.NONE, Syntax.NONE, prefix);
  }
}
