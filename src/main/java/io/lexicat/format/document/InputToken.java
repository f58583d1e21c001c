package io.lexicat.format.document;

import io.lexicat.format.io.Fields;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * A token with whatever its file says about it.
 *
 * @param span where it stands in the document's text
 * @param word the characters there
 * @param supertags the given supertags, best first; empty if there are none
 */
public record InputToken(
    Span span, String word, Optional<String> pos, Optional<String> lemma, List<String> supertags) {
  public InputToken {
    supertags = List.copyOf(supertags);
  }

  /** Its supertags, as equally likely. */
  public List<ScoredTag> scoredSupertags() {
    return supertags.stream().map(label -> new ScoredTag(label, 1.0 / supertags.size())).toList();
  }

  /** The parts of a token between its spaces, without tags. */
  public List<InputToken> words() {
    return Fields.spaced(word).stream()
        .map(
            part ->
                new InputToken(
                    new Span(span.begin() + part.begin(), span.begin() + part.end()),
                    part.of(word),
                    Optional.empty(),
                    Optional.empty(),
                    List.of()))
        .toList();
  }
}
