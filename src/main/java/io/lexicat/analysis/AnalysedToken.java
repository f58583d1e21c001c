package io.lexicat.analysis;

import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * A token with what was found out about it.
 *
 * @param word the user's own characters
 * @param span where it stands in the document
 * @param pos its POS tags, best first; empty if it has none
 * @param supertags its supertags, best first; empty if it has none
 */
public record AnalysedToken(
    String word,
    Span span,
    Optional<String> lemma,
    List<ScoredTag> pos,
    List<ScoredTag> supertags) {
  public AnalysedToken {
    pos = List.copyOf(pos);
    supertags = List.copyOf(supertags);
  }

  public Optional<String> bestPos() {
    return pos.stream().findFirst().map(ScoredTag::label);
  }

  /** The best POS tag, or the Penn Treebank's for a word of unknown class. */
  public String posOrUnknown() {
    return bestPos().orElse("XX");
  }

  /** That of one of its supertags. One that it was given without any others is certain. */
  public double probabilityOf(String supertag) {
    for (ScoredTag tag : supertags) {
      if (tag.label().equals(supertag)) {
        return tag.probability();
      }
    }
    return 1;
  }

  public String lemmaOrWord() {
    return lemma.orElse(word);
  }
}
