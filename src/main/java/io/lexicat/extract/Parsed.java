package io.lexicat.extract;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.text.Span;
import java.util.List;

/**
 * What statements are read from.
 *
 * @param text the sentence's characters
 * @param offset where they begin in the text that the words' spans count from
 */
public record Parsed(
    String text, int offset, List<Word> words, Derivation derivation, List<Link> links) {

  /** A word, with its Penn tag and the probability of the category that it has in the parse. */
  public record Word(String form, Span span, String lemma, String pos, double probability) {}

  /** A dependency, with how sure the parser is of it. */
  public record Link(Dependency dependency, double probability) {}
}
