package io.lexicat.logic.compose;

import io.lexicat.ccg.Category;

/**
 * A word of the sentence whose form is composed.
 *
 * @param elided whether it is a silent copy of a verb
 */
record Token(String word, String pos, Category category, boolean elided) {
  boolean isComma() {
    return word.equals(",");
  }

  boolean isVerb() {
    return pos.startsWith("VB") || pos.equals("MD");
  }

  boolean isName() {
    return pos.startsWith("NNP");
  }
}
