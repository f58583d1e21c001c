package io.lexicat.logic;

import io.lexicat.ccg.Derivation;
import java.util.List;

/**
 * The logical form of a sentence, and where its nodes came from.
 *
 * @param tokens for each node, the position of its word. It serves to train and to score, and is no
 *     part of the form
 */
public record Composition(LogicalForm form, List<Integer> tokens) {
  /** Composes along any derivation. The fragments of a partial one give a root each. */
  public static Composition of(Derivation derivation, List<String> words, List<String> pos) {
    LogicalForm form = new Composer(words, pos).compose(derivation);
    return new Composition(form.withPlainIds(), Composer.positions(form));
  }
}
