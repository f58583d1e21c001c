package io.lexicat.convert;

import io.lexicat.tree.Tree;

/** What becomes of a word that the treebank split at its hyphens. */
public enum Hyphens {
  /** One token, as CCGbank and Lexicat's segmenter have it. */
  JOINED,
  /** As the treebank has it. */
  SPLIT,
  /** For training: a quarter of the sentences stay split, since many tokenizers split them. */
  MIXED;

  /** Decided by the sentence's words, so that it is the same in any order of files. */
  boolean joins(Tree tree) {
    return this == JOINED
        || (this == MIXED
            && Math.floorMod(tree.words().stream().map(Tree::text).toList().hashCode() >> 4, 4)
                > 0);
  }
}
