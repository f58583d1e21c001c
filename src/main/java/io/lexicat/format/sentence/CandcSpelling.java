package io.lexicat.format.sentence;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;

/** Rules and categories as the C&amp;C parser's formats have them. */
final class CandcSpelling {
  /** In place of a chunk tag or a named entity's. */
  static final String OUTSIDE = "O";

  private CandcSpelling() {}

  /** Those formats have {@code X\X} for {@code X[conj]}. */
  static Category category(Derivation node) {
    return node.category() instanceof Conjunct conjunct
        ? conjunct.phrase().seekingLeft(conjunct.phrase())
        : node.category();
  }

  static String rule(Derivation node) {
    if (node instanceof Derivation.Binary step) {
      return switch (step.rule()) {
        case FORWARD_APPLICATION -> "fa";
        case BACKWARD_APPLICATION, COORDINATION -> "ba";
        case FORWARD_COMPOSITION -> "fc";
        case GENERALIZED_FORWARD_COMPOSITION -> "gfc";
        case FORWARD_CROSSED_COMPOSITION -> "fxc";
        case BACKWARD_COMPOSITION -> "bc";
        case GENERALIZED_BACKWARD_COMPOSITION -> "gbc";
        case BACKWARD_CROSSED_COMPOSITION -> "bx";
        case GENERALIZED_BACKWARD_CROSSED_COMPOSITION -> "gbx";
        case FORWARD_SUBSTITUTION -> "fs";
        case BACKWARD_CROSSED_SUBSTITUTION -> "bxs";
        case CONJUNCTION, UNLIKE_CONJUNCTION -> "conj";
        case LEFT_PUNCTUATION -> "lp";
        case RIGHT_PUNCTUATION -> "rp";
        case COMMA_TYPE_CHANGING -> step.headIsLeft() ? "rtc" : "ltc";
        case FRAGMENT -> "frag";
        case TYPE_RAISING, TYPE_CHANGING, UNKNOWN -> "other";
      };
    }
    return node instanceof Derivation.Unary step && step.rule() == Rule.TYPE_RAISING ? "tr" : "lex";
  }
}
