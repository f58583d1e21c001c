package io.lexicat.format.lf;

import io.lexicat.realize.RealizedSentence;
import java.util.List;
import java.util.Optional;

/**
 * What became of one item.
 *
 * @param sentences its realizations, the best first; none if it is empty or faulty
 * @param problem why it could not be read
 */
public record RealizedItem(List<RealizedSentence> sentences, Optional<String> problem) {}
