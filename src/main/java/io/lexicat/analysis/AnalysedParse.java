package io.lexicat.analysis;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.parse.forest.Parse;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One parse of a sentence.
 *
 * @param score the parser's score: higher is better
 * @param derivation a derivation with a leaf for each of the sentence's tokens
 * @param confidence the derivation's probability, if the parser gives one
 */
public record AnalysedParse(
    ParseStatus status,
    double score,
    Derivation derivation,
    List<Edge> dependencies,
    OptionalDouble confidence) {
  /** A dependency, with its probability if the parser gives one. */
  public record Edge(Dependency dependency, OptionalDouble probability) {}

  public AnalysedParse {
    dependencies = List.copyOf(dependencies);
  }

  /** A parse without a confidence. */
  public AnalysedParse(
      ParseStatus status, double score, Derivation derivation, List<Edge> dependencies) {
    this(status, score, derivation, dependencies, OptionalDouble.empty());
  }

  public AnalysedParse withConfidence(double probability) {
    return new AnalysedParse(
        status, score, derivation, dependencies, OptionalDouble.of(probability));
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
