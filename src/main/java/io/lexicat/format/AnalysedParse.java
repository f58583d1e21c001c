package io.lexicat.format;

import io.lexicat.ccg.Dependencies;
import io.lexicat.ccg.Dependency;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.parse.Parse;
import java.util.ArrayList;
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

  /** What the parser found, with its dependencies. */
  public static AnalysedParse of(ParseStatus status, Parse parse, List<String> words) {
    List<Edge> edges = new ArrayList<>();
    for (Dependency dependency : Dependencies.of(parse.derivation(), words)) {
      Double probability = parse.probabilities().get(dependency);
      edges.add(
          new Edge(
              dependency,
              probability == null ? OptionalDouble.empty() : OptionalDouble.of(probability)));
    }
    return new AnalysedParse(status, parse.score(), parse.derivation(), edges);
  }
}
