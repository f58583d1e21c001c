package io.lexicat.parse;

import io.lexicat.ccg.Rule;

/**
 * Constraints that leave one derivation of each reading. They see a phrase's <em>form</em>: a few
 * bits that say how it was made.
 *
 * <p>Eisner's (Clark and Curran 2004, section 4.1): what composition made is not the primary
 * functor of an application or composition in the same direction. Likewise, a raised phrase only
 * composes, since applying or coordinating it does nothing that the plain phrase could not.
 *
 * <p>The one on punctuation always holds: a mark is absorbed by the largest phrase that ends before
 * it, and the marks that open a sentence by all that follows, up to its closing marks. {@link
 * PunctuationPlacement} moves between this form and the treebank's.
 */
final class NormalForm {
  static final int FORBIDDEN = -1;
  static final int PLAIN = 0;

  /** A mark with nothing but marks before it. */
  static final int OPENS_SENTENCE = 1;

  private static final int MARK_BEFORE = 2;
  private static final int MARK_AFTER = 4;
  private static final int COMPOSED_FORWARD = 8;
  private static final int COMPOSED_BACKWARD = 16;
  private static final int RAISED = 32;
  static final int BITS = 6;

  private final boolean eisner;

  NormalForm(boolean eisner) {
    this.eisner = eisner;
  }

  static boolean hasAbsorbed(int form) {
    return has(form, MARK_BEFORE | MARK_AFTER);
  }

  static boolean canStandRight(int form) {
    return !has(form, MARK_AFTER);
  }

  /** The form of a unary rule's result, or {@link #FORBIDDEN}. */
  int after(Rule rule, int child) {
    if (hasAbsorbed(child)) {
      return FORBIDDEN;
    }
    return eisner && rule == Rule.TYPE_RAISING ? RAISED : PLAIN;
  }

  /** The form of a binary rule's result, or {@link #FORBIDDEN}. */
  int after(Rule rule, int left, int right) {
    if (!canStandRight(right)) {
      return FORBIDDEN;
    }
    if (rule == Rule.LEFT_PUNCTUATION) {
      return left == OPENS_SENTENCE && !has(right, RAISED) ? MARK_BEFORE : FORBIDDEN;
    }
    if (rule == Rule.RIGHT_PUNCTUATION) {
      return (left & (MARK_BEFORE | COMPOSED_FORWARD | RAISED)) | MARK_AFTER;
    }
    if (has(left | right, MARK_BEFORE)) {
      return FORBIDDEN;
    }
    return eisner ? afterEisner(rule, left, right) : PLAIN;
  }

  private static int afterEisner(Rule rule, int left, int right) {
    if (rule.composesForward()) {
      return has(left, COMPOSED_FORWARD) ? FORBIDDEN : COMPOSED_FORWARD;
    }
    if (rule.composesBackward()) {
      return has(right, COMPOSED_BACKWARD) ? FORBIDDEN : COMPOSED_BACKWARD;
    }
    boolean spurious =
        switch (rule) {
          case FORWARD_APPLICATION -> has(left, COMPOSED_FORWARD | RAISED);
          case BACKWARD_APPLICATION -> has(right, COMPOSED_BACKWARD | RAISED);
          case CONJUNCTION -> has(right, RAISED);
          default -> false;
        };
    return spurious ? FORBIDDEN : PLAIN;
  }

  private static boolean has(int form, int bits) {
    return (form & bits) != 0;
  }
}
