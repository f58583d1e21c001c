package io.lexicat.format;

import io.lexicat.ccg.Dependency;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One parse of a sentence.
 *
 * @param score the parser's score: higher is better
 * @param derivation a derivation with a leaf for each of the sentence's tokens
 */
public record AnalysedParse(
    ParseStatus status, double score, Derivation derivation, List<Edge> dependencies) {
  /** A dependency, with its probability if the parser gives one. */
  public record Edge(Dependency dependency, OptionalDouble probability) {}

  public AnalysedParse {
    dependencies = List.copyOf(dependencies);
  }
}
