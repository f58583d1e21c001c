package io.lexicat.ccg;

/**
 * What a rule makes of one category or of two adjacent ones.
 *
 * @param headIsLeft whether the left child holds the lexical head; true for a unary rule
 */
public record Combination(Rule rule, Category category, boolean headIsLeft) {
  /** The result of a rule in which {@code functor} takes the other child or a part of it. */
  static Combination byFunctor(Rule rule, Category category, Functor functor) {
    boolean functorIsHead = !functor.passesHeadOn() && !functor.isRaised();
    return new Combination(rule, category, functorIsHead == functor.isForward());
  }
}
