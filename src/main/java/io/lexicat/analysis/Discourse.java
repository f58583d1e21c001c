package io.lexicat.analysis;

import io.lexicat.drs.Box;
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
 * @param box what it says in logic, which is empty until that is composed
 */
public record Discourse(
    int lineBreaks,
    Optional<List<References.Given>> chains,
    Optional<SentenceFacts> facts,
    References references,
    Box box) {
  public static final Discourse NONE = after(0);

  /** That of a sentence after so many line breaks. */
  public static Discourse after(int lineBreaks) {
    return new Discourse(
        lineBreaks, Optional.empty(), Optional.empty(), References.NONE, Box.EMPTY);
  }

  /** That of a sentence that begins at an offset of a text. A text starts a paragraph. */
  public static Discourse at(String text, int begin) {
    int start = begin;
    while (start > 0 && Characters.isBlank(text.charAt(start - 1))) {
      start--;
    }
    return after(start == 0 ? 2 : Characters.lineBreaks(text, start, begin));
  }

  public Discourse with(List<References.Given> mentions) {
    return new Discourse(lineBreaks, Optional.of(mentions), facts, references, box);
  }

  public Discourse with(SentenceFacts found) {
    return new Discourse(lineBreaks, chains, Optional.of(found), references, box);
  }

  public Discourse with(References resolved) {
    return new Discourse(lineBreaks, chains, Optional.empty(), resolved, box);
  }

  public Discourse with(Box composed) {
    return new Discourse(lineBreaks, chains, facts, references, composed);
  }
}
