package io.lexicat.tag;

import java.util.Comparator;
import java.util.List;

/**
 * The tags that one word may have.
 *
 * @param tags at least one tag, kept in order of falling probability
 */
public record TagChoices(List<ScoredTag> tags) {
  private static final Comparator<ScoredTag> BEST_FIRST =
      Comparator.comparingDouble(ScoredTag::probability).reversed();

  public TagChoices {
    if (tags.isEmpty()) {
      throw new IllegalArgumentException("a word needs at least one tag");
    }
    tags = isInOrder(tags) ? List.copyOf(tags) : tags.stream().sorted(BEST_FIRST).toList();
  }

  private static boolean isInOrder(List<ScoredTag> tags) {
    for (int i = 1; i < tags.size(); i++) {
      if (!(tags.get(i - 1).probability() >= tags.get(i).probability())) {
        return false;
      }
    }
    return true;
  }

  /** Sorts the array, by insertion since it is short or nearly in order. */
  public static TagChoices ofUnsorted(ScoredTag[] tags) {
    for (int i = 1; i < tags.length; i++) {
      ScoredTag tag = tags[i];
      int at = i;
      for (; at > 0 && tags[at - 1].probability() < tag.probability(); at--) {
        tags[at] = tags[at - 1];
      }
      tags[at] = tag;
    }
    return new TagChoices(List.of(tags));
  }

  /** A tag that was given, not predicted. */
  public static TagChoices certain(String label) {
    return new TagChoices(List.of(new ScoredTag(label, 1)));
  }

  public ScoredTag best() {
    return tags.get(0);
  }

  /** The tags whose probability is within a factor {@code beta} of the best one's. */
  public TagChoices within(double beta) {
    double least = beta * best().probability();
    int kept = tags.size();
    while (kept > 1 && tags.get(kept - 1).probability() < least) {
      kept--;
    }
    return kept == tags.size() ? this : new TagChoices(tags.subList(0, kept));
  }

  /** The tags that the dictionary allows at cut-off {@code k}, or all if it allows none. */
  public TagChoices inDictionary(int k) {
    List<ScoredTag> allowed = tags.stream().filter(tag -> tag.dictionaryLevel() <= k).toList();
    return allowed.isEmpty() ? this : new TagChoices(allowed);
  }

  public boolean has(String label) {
    for (int i = 0; i < tags.size(); i++) {
      if (tags.get(i).label().equals(label)) {
        return true;
      }
    }
    return false;
  }
}
