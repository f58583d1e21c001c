package io.lexicat.meaning.syntax;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.role.RoleSource;
import io.lexicat.tag.ScoredTag;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * What a meaning is composed from.
 *
 * @param roles asked at most once, and only if a question needs them
 */
public record Parsed(
    List<Word> words, Derivation derivation, List<Link> links, Supplier<RoleSource> roles) {
  /** A word, with its Penn tag and its likely categories, the best first. */
  public record Word(String form, String lemma, String pos, List<ScoredTag> categories) {}

  /** A dependency, with its probability if the parser gave one. */
  public record Link(Dependency dependency, OptionalDouble probability) {}
}
