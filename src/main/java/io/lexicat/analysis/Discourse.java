package io.lexicat.analysis;

import io.lexicat.reference.References;
import io.lexicat.reference.SentenceFacts;
import io.lexicat.text.Characters;
import java.util.List;
import java.util.Optional;

/**
 * What ties a sentence to the rest of its document.
 *
 * @param lineBreaks how many stand before it
 * @param chains its mentions, if the input has chains of coreference
 * @param facts what resolving needs of it, once that has been found
 */
public record Discourse(
    int lineBreaks,
    Optional<List<References.Given>> chains,
    Optional<SentenceFacts> facts,
    References references) {
  public static final Discourse NONE =
      new Discourse(0, Optional.empty(), Optional.empty(), References.NONE);

  /** That of a sentence that begins at an offset of a text. A text starts a paragraph. */
  public static Discourse at(String text, int begin) {
    int start = begin;
    while (start > 0 && Characters.isBlank(text.charAt(start - 1))) {
      start--;
    }
    return new Discourse(
        start == 0 ? 2 : Characters.lineBreaks(text, start, begin),
        Optional.empty(),
        Optional.empty(),
        References.NONE);
  }

  public Discourse with(List<References.Given> mentions) {
    return new Discourse(lineBreaks, Optional.of(mentions), facts, references);
  }

  public Discourse with(SentenceFacts found) {
    return new Discourse(lineBreaks, chains, Optional.of(found), references);
  }

  public Discourse with(References resolved) {
    return new Discourse(lineBreaks, chains, Optional.empty(), resolved);
  }
}
