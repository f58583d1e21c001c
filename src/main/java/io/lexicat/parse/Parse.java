package io.lexicat.parse;

import io.lexicat.ccg.Dependency;
import io.lexicat.ccg.Derivation;
import java.util.Map;

/**
 * One derivation of a sentence.
 *
 * @param score the sum of its features' weights; between two parses of one result, the difference
 *     is the logarithm of the ratio of their probabilities
 * @param probabilities for each of its dependencies, the total probability of the derivations that
 *     have it; empty unless {@link ParserSettings#withProbabilities} asks for them
 */
public record Parse(Derivation derivation, double score, Map<Dependency, Double> probabilities) {}
