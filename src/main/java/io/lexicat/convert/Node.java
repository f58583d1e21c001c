package io.lexicat.convert;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Slash;
import io.lexicat.tree.Label;
import java.util.List;

/**
 * A binary tree in which each child has its role, but only phrases have categories. A side is given
 * as the slash with which the head would look at its sister.
 */
sealed interface Node {
  record Word(int position) implements Node {}

  /** The place of a complement that is spoken elsewhere. */
  record Gap(int index) implements Node {}

  /**
   * A phrase, which hands the category that it is given down to its head word.
   *
   * @param own its category as a complement or as the root
   * @param changes whether it keeps that category, and changes type, where a unary rule can
   * @param binds the index of a gap that stays in its category, or {@link Label#NO_INDEX}
   */
  record Phrase(Category own, Node node, boolean changes, int binds) implements Node {
    static Phrase of(Category own, Node node) {
      return new Phrase(own, node, false, Label.NO_INDEX);
    }

    static Phrase changing(Category own, Node node) {
      return new Phrase(own, node, true, Label.NO_INDEX);
    }

    /** The same phrase with other things inside. */
    Phrase around(Node other) {
      return new Phrase(own, other, changes, binds);
    }

    Phrase as(Category other) {
      return own.equals(other) ? this : of(other, this);
    }

    Phrase binding(int index) {
      return new Phrase(own, this, false, index);
    }
  }

  record Complement(Node head, Slash side, Phrase argument) implements Node {}

  /** A word that makes an adjunct of the phrase after it: a bracket, or "to" in "5 to 10". */
  record Link(Node word, Phrase phrase) implements Node {}

  record Adjunct(Node head, Slash side, Node adjunct) implements Node {}

  /** A noun phrase that a comma makes an adjunct. */
  record SetOff(Phrase phrase, Slash side, int comma) implements Node {}

  /** Disfluent words or a speaker's names, each of which modifies what follows or precedes it. */
  record LooseWords(List<Integer> positions) implements Node {}

  record Punctuated(Node head, Slash side, int position, Category mark) implements Node {}

  /** The phrase that fills the gap of this index in its sister. */
  record Filled(Node head, Slash side, Phrase filler, int index) implements Node {}

  /** A conjunct, and the rest of its coordination. */
  record Coordinated(Node first, Node rest) implements Node {}

  /** The conjuncts after the first, with the conjunction or mark before them. */
  record Conjoined(Phrase separator, Phrase conjuncts) implements Node {}

  /** A verb with coordinated clusters of its dependents: "gave Kim a book and Lee a record". */
  record Clusters(Node verb, List<Phrase> complements, Node clusters) implements Node {}

  /** One cluster: complements and adjuncts, in order, without their verb. */
  record Cluster(List<Phrase> complements, List<Node> adjuncts) implements Node {}
}
