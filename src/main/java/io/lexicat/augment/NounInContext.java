package io.lexicat.augment;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A noun phrase in a whole sentence of the treebank, where a made clause can go. The sentence
 * around it gives other nouns that the clause might be taken to modify, before and after its own.
 *
 * @param fill gives the sentence with another phrase in that place
 * @param beforeMark whether a punctuation mark or the sentence's end follows
 */
record NounInContext(Tree phrase, UnaryOperator<Tree> fill, boolean beforeMark) {
  private static final Set<String> CLAUSAL = Set.of("S", "SBAR", "VP", "PRN");
  private static final int LONGEST_SENTENCE = 24;

  /** The sentence has indices of its own, and none of them is this. */
  private static final int FREE_INDEX = 9999;

  /** The noun phrases of a short sentence that have a common noun as their head, and no clause. */
  static List<NounInContext> in(Tree sentence) {
    List<NounInContext> sites = new ArrayList<>();
    if (sentence.words().size() <= LONGEST_SENTENCE) {
      collect(sentence, UnaryOperator.identity(), true, sites);
    }
    return sites;
  }

  private static void collect(
      Tree parent, UnaryOperator<Tree> fill, boolean beforeMark, List<NounInContext> sites) {
    boolean closed = beforeMark;
    for (int i = parent.children().size() - 1; i >= 0; i--) {
      int at = i;
      Tree child = parent.child(at);
      if (!child.isEmpty()) {
        UnaryOperator<Tree> own = other -> fill.apply(parent.withChild(at, other));
        if (child.is("NP")
            && (parent.is("PP") || parent.is("VP") || parent.is("S"))
            && isPlain(child)) {
          sites.add(new NounInContext(child, own, closed));
        }
        collect(child, own, closed, sites);
        closed = !Character.isLetterOrDigit(child.words().get(0).text().charAt(0));
      }
    }
  }

  private static boolean isPlain(Tree nounPhrase) {
    return !Trees.isAdverbial(nounPhrase)
        && Nominal.of(nounPhrase).isPresent()
        && nounPhrase.nodes().stream().noneMatch(node -> node.isAny(CLAUSAL));
  }

  /** The sentence with these phrases after the noun phrase and its modifiers. */
  Tree followedBy(List<Tree> made) {
    boolean modified = phrase.child(0).is("NP") && Trees.last(phrase).is("PP");
    List<Tree> parts =
        new ArrayList<>(modified ? phrase.children() : List.of(phrase.with(Label.of("NP"))));
    made.forEach(part -> parts.add(renumbered(part)));
    return fill.apply(phrase.with(parts));
  }

  /** The sentence with a made phrase in place of the noun phrase. */
  Tree replacedBy(Tree made) {
    return fill.apply(phrase.with(List.of(renumbered(made))));
  }

  private static Tree renumbered(Tree made) {
    UnaryOperator<Tree> step =
        node -> node.label().index() == 1 ? node.with(node.label().indexed(FREE_INDEX)) : node;
    return made.mapLeaves(step).rewrite(step);
  }
}
