package io.lexicat.parse.forest;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.dependency.Dependency;
import java.util.Map;

/**
 * One derivation of a sentence.
 *
 * @param score the sum of its features' weights; between two parses of one result, the difference
 *     is the logarithm of the ratio of their probabilities
 * @param probabilities for each of its dependencies, the total probability of the derivations that
 *     have it; empty unless {@code ParserSettings.PROBABILITIES} asks for them
 * @param confidence its share of the probability of all the derivations that were scored; 0 unless
 *     it is a full parse and probabilities were asked for
 */
public record Parse(
    Derivation derivation, double score, Map<Dependency, Double> probabilities, double confidence) {

  public Parse(Derivation derivation, double score, Map<Dependency, Double> probabilities) {
    this(derivation, score, probabilities, 0);
  }
}
