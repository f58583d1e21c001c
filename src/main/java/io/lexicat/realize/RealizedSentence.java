package io.lexicat.realize;

import java.util.List;

/**
 * A sentence for a logical form.
 *
 * @param text the tokens with ordinary spacing
 * @param score higher is better, among the realizations of one item
 * @param complete whether the grammar derives it; if not, it is fragments put side by side
 * @param unexpressed the relations and features of the form that it does not express
 */
public record RealizedSentence(
    String text, List<String> tokens, double score, boolean complete, List<String> unexpressed) {
  public RealizedSentence {
    tokens = List.copyOf(tokens);
    unexpressed = List.copyOf(unexpressed);
  }
}
