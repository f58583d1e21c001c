package io.lexicat.analysis;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.parse.ParseResult;
import io.lexicat.parse.forest.Parse;
import io.lexicat.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One parse of a sentence.
 *
 * @param score the parser's score: higher is better
 * @param derivation a derivation with a leaf for each of the sentence's tokens
 * @param beta that of the supertagger's level at which it was found, or 0 if that is not known
 * @param confidence the derivation's probability, if the parser gives one
 */
public record AnalysedParse(
    ParseStatus status,
    double score,
    Derivation derivation,
    List<Edge> dependencies,
    double beta,
    OptionalDouble confidence) {
  /** A dependency, with its probability if the parser gives one. */
  public record Edge(Dependency dependency, OptionalDouble probability) {}

  public AnalysedParse {
    dependencies = List.copyOf(dependencies);
  }

  /** A parse without a confidence. */
  public AnalysedParse(
      ParseStatus status, double score, Derivation derivation, List<Edge> dependencies) {
    this(status, score, derivation, dependencies, 0, OptionalDouble.empty());
  }

  /**
   * One of the parser's results, with its dependencies.
   *
   * @param calibrated whether the model's probabilities of whole parses can be given as confidences
   */
  static AnalysedParse of(
      ParseResult result, Parse parse, List<String> words, Language language, boolean calibrated) {
    List<Edge> edges = new ArrayList<>();
    for (Dependency dependency : Dependencies.of(parse.derivation(), words, language)) {
      Double probability = parse.probabilities().get(dependency);
      edges.add(
          new Edge(
              dependency,
              probability == null ? OptionalDouble.empty() : OptionalDouble.of(probability)));
    }
    return new AnalysedParse(
        result.status(),
        parse.score(),
        parse.derivation(),
        edges,
        result.level().beta(),
        calibrated && parse.confidence() > 0
            ? OptionalDouble.of(parse.confidence())
            : OptionalDouble.empty());
  }
}
