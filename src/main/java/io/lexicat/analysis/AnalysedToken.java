package io.lexicat.analysis;

import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * A token with what was found out about it.
 *
 * @param word the user's own characters
 * @param span where it stands in the document
 * @param pos its POS tags, best first; empty if it has none
 * @param posTagged whether a tagger of Lexicat gave those, and not the input
 * @param supertags its supertags, best first; empty if it has none
 * @param tagClass the class that a policy has put in the place of several supertags
 */
public record AnalysedToken(
    String word,
    Span span,
    Optional<String> lemma,
    List<ScoredTag> pos,
    boolean posTagged,
    List<ScoredTag> supertags,
    Optional<String> tagClass) {
  public AnalysedToken {
    pos = List.copyOf(pos);
    supertags = List.copyOf(supertags);
  }

  /** A token with what its input says of it. */
  public AnalysedToken(
      String word,
      Span span,
      Optional<String> lemma,
      List<ScoredTag> pos,
      List<ScoredTag> supertags) {
    this(word, span, lemma, pos, false, supertags, Optional.empty());
  }

  public AnalysedToken withPos(TagChoices tags) {
    return new AnalysedToken(word, span, lemma, tags.tags(), true, supertags, tagClass);
  }

  public AnalysedToken withLemma(Optional<String> found) {
    return new AnalysedToken(word, span, found, pos, posTagged, supertags, tagClass);
  }

  public AnalysedToken withSupertags(TagChoices tags, Optional<String> theirClass) {
    return new AnalysedToken(word, span, lemma, pos, posTagged, tags.tags(), theirClass);
  }

  public Optional<String> bestPos() {
    return pos.isEmpty() ? Optional.empty() : Optional.of(pos.get(0).label());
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
