package io.lexicat.eval;

import io.lexicat.tag.TagChoices;
import java.util.List;

/**
 * How often a tagger's choices hold the right tag (Clark and Curran 2004, table 2).
 *
 * @param words the words scored
 * @param rightWords those with the right tag among their tags
 * @param tags the tags given to all the words
 * @param sentences the sentences scored
 * @param rightSentences those whose every word is right
 */
public record TagScore(
    long words, long rightWords, long tags, long sentences, long rightSentences) {
  /** The score of no sentences. */
  public static final TagScore NONE = new TagScore(0, 0, 0, 0, 0);

  /** Scores one sentence. */
  public static TagScore of(List<String> gold, List<TagChoices> choices) {
    int right = 0;
    int tags = 0;
    for (int i = 0; i < gold.size(); i++) {
      right += choices.get(i).has(gold.get(i)) ? 1 : 0;
      tags += choices.get(i).tags().size();
    }
    return new TagScore(gold.size(), right, tags, 1, right == gold.size() ? 1 : 0);
  }

  public TagScore plus(TagScore other) {
    return new TagScore(
        words + other.words,
        rightWords + other.rightWords,
        tags + other.tags,
        sentences + other.sentences,
        rightSentences + other.rightSentences);
  }

  /** The percentage of words that are right. */
  public double accuracy() {
    return 100.0 * rightWords / Math.max(1, words);
  }

  /** The percentage of sentences that are right. */
  public double sentenceAccuracy() {
    return 100.0 * rightSentences / Math.max(1, sentences);
  }

  public double tagsPerWord() {
    return (double) tags / Math.max(1, words);
  }
}
