package io.lexicat.augment;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Locale;

/** Builds and inspects small Penn-style trees. A made sentence has one filler, of index 1. */
final class Trees {

  static final Tree COMMA = word(",", ",");

  private Trees() {}

  static Tree phrase(String label, Tree... children) {
    return phrase(label, List.of(children));
  }

  static Tree phrase(String label, List<Tree> children) {
    return Tree.phrase(Label.parse(label), children);
  }

  static Tree word(String tag, String text) {
    return Tree.leaf(Label.of(tag), text);
  }

  /** A phrase that holds only an empty element without an index, such as {@code *PRO*}. */
  static Tree silent(String label, String kind) {
    return phrase(label, word(Tree.NONE, kind));
  }

  /** A phrase that holds only a trace of the filler: {@code *T*} or {@code *RNR*}. */
  static Tree trace(Label label, String kind) {
    return Tree.phrase(label, List.of(Tree.leaf(Label.of(Tree.NONE).indexed(1), kind)));
  }

  static Tree trace(String label) {
    return trace(Label.parse(label), "*T*");
  }

  static Tree labelled(String label, Tree tree) {
    return tree.with(Label.parse(label));
  }

  /** The phrase as a remnant of gapping, or as what that remnant answers to. */
  static Tree parallel(Tree phrase, int index) {
    return phrase.with(new Label(phrase.name(), phrase.label().tags(), index, true));
  }

  static Tree append(Tree phrase, Tree... more) {
    return phrase.replacing(phrase.children().size(), phrase.children().size(), List.of(more));
  }

  static Tree prepend(Tree phrase, Tree... more) {
    return phrase.replacing(0, 0, List.of(more));
  }

  static Tree last(Tree phrase) {
    return phrase.child(phrase.children().size() - 1);
  }

  static String lower(Tree word) {
    return word.text().toLowerCase(Locale.ROOT);
  }

  /** Whether the phrase has a function tag that makes it an adjunct. */
  static boolean isAdverbial(Tree phrase) {
    return List.of("ADV", "TMP", "LOC", "MNR", "PRP", "DIR", "EXT", "VOC").stream()
        .anyMatch(phrase::has);
  }

  /** The sentence with a capital on its first word. */
  static Tree capitalized(Tree sentence) {
    boolean[] done = {false};
    return sentence.mapLeaves(
        leaf -> {
          if (done[0] || !leaf.isWord()) {
            return leaf;
          }
          done[0] = true;
          String text = leaf.text();
          return word(leaf.name(), Character.toUpperCase(text.charAt(0)) + text.substring(1));
        });
  }
}
