package io.lexicat.convert;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Slash;
import io.lexicat.tree.Label;
import java.util.List;

/**
 * A binary tree in which each child has its role, but only phrases have categories. A side is given
 * as the slash with which the head would look at its sister.
 */
sealed interface BinaryTree {
  record Word(int position) implements BinaryTree {}

  /** The place of a complement that is spoken elsewhere. */
  record Gap(int index) implements BinaryTree {}

  /**
   * A phrase, which hands the category that it is given down to its head word.
   *
   * @param own its category as a complement or as the root
   * @param changes whether it keeps that category, and changes type, where a unary rule can
   * @param binds the index of a gap that stays in its category, or {@link Label#NO_INDEX}
   */
  record Phrase(Category own, BinaryTree node, boolean changes, int binds) implements BinaryTree {
    static Phrase of(Category own, BinaryTree node) {
      return new Phrase(own, node, false, Label.NO_INDEX);
    }

    static Phrase changing(Category own, BinaryTree node) {
      return new Phrase(own, node, true, Label.NO_INDEX);
    }

    /** The same phrase with other things inside. */
    Phrase around(BinaryTree other) {
      return new Phrase(own, other, changes, binds);
    }

    Phrase as(Category other) {
      return own.equals(other) ? this : of(other, this);
    }

    Phrase binding(int index) {
      return new Phrase(own, this, false, index);
    }
  }

  record Complement(BinaryTree head, Slash side, Phrase argument) implements BinaryTree {}

  /** A word that makes an adjunct of the phrase after it: a bracket, or "to" in "5 to 10". */
  record Link(BinaryTree word, Phrase phrase) implements BinaryTree {}

  record Adjunct(BinaryTree head, Slash side, BinaryTree adjunct) implements BinaryTree {}

  /** A noun phrase that a comma makes an adjunct. */
  record SetOff(Phrase phrase, Slash side, int comma) implements BinaryTree {}

  /** Disfluent words or a speaker's names, each of which modifies what follows or precedes it. */
  record LooseWords(List<Integer> positions) implements BinaryTree {}

  record Punctuated(BinaryTree head, Slash side, int position, Category mark)
      implements BinaryTree {}

  /** The phrase that fills the gap of this index in its sister. */
  record Filled(BinaryTree head, Slash side, Phrase filler, int index) implements BinaryTree {}

  /** A conjunct, and the rest of its coordination. */
  record Coordinated(BinaryTree first, BinaryTree rest) implements BinaryTree {}

  /** The conjuncts after the first, with the conjunction or mark before them. */
  record Conjoined(Phrase separator, Phrase conjuncts) implements BinaryTree {}

  /** A verb with coordinated clusters of its dependents: "gave Kim a book and Lee a record". */
  record Clusters(BinaryTree verb, List<Phrase> complements, BinaryTree clusters)
      implements BinaryTree {}

  /** One cluster: complements and adjuncts, in order, without their verb. */
  record Cluster(List<Phrase> complements, List<BinaryTree> adjuncts) implements BinaryTree {}
}
