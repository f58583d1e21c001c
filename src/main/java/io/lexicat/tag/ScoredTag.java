package io.lexicat.tag;

/**
 * A tag that a word may have.
 *
 * @param label the tag as it is written: a POS tag, a CCG category, or a tag of another formalism
 * @param probability the tag's probability for this word in this sentence
 * @param dictionaryLevel the least cut-off k at which the tag dictionary allows the tag (Clark and
 *     Curran 2004, section 2.2): 0 if the word was seen with the tag in training or not seen at
 *     all, and otherwise one more than the number of times the word was seen
 */
public record ScoredTag(String label, double probability, int dictionaryLevel) {
  /** A tag that no dictionary holds back. */
  public ScoredTag(String label, double probability) {
    this(label, probability, 0);
  }
}
