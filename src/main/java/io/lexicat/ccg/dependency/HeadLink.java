package io.lexicat.ccg.dependency;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * A word's place in the tree that a derivation's heads make. The labels are not Universal
 * Dependencies: auxiliaries and prepositions are heads.
 *
 * @param head the position of the word that governs it, or its own if it is the root
 */
public record HeadLink(int head, String label) {
  public static final List<String> LABELS =
      List.of("root", "subj", "arg", "mod", "det", "cc", "conj", "punct", "dep");

  /** The link of each word. */
  public static List<HeadLink> of(Derivation derivation) {
    List<Derivation.Leaf> leaves = derivation.leaves();
    HeadLink[] links = new HeadLink[leaves.size()];
    Deque<Integer> heads = new ArrayDeque<>();
    for (Derivation node : derivation.nodes()) {
      if (node instanceof Derivation.Leaf leaf) {
        heads.push(leaf.index());
      } else if (node instanceof Derivation.Binary step) {
        int right = heads.pop();
        int left = heads.pop();
        boolean onlyRightIsWord =
            leaves.get(left).category().isPunctuation()
                && !leaves.get(right).category().isPunctuation();
        boolean leftHeads = step.headIsLeft() && !(onlyRightIsWord && step.rule() == Rule.FRAGMENT);
        int dependent = leftHeads ? right : left;
        heads.push(leftHeads ? left : right);
        links[dependent] =
            new HeadLink(
                heads.element(),
                leaves.get(dependent).category().isPunctuation() ? "punct" : label(step));
      }
    }
    links[heads.element()] = new HeadLink(heads.element(), "root");
    return List.of(links);
  }

  private static String label(Derivation.Binary step) {
    Category head = (step.headIsLeft() ? step.left() : step.right()).category();
    Category dependent = (step.headIsLeft() ? step.right() : step.left()).category();
    return switch (step.rule()) {
      case CONJUNCTION, UNLIKE_CONJUNCTION -> "cc";
      case COORDINATION -> "conj";
      case FRAGMENT, UNKNOWN -> "dep";
      default -> {
        if (dependent instanceof Functor functor && functor.isDeterminer()) {
          yield "det";
        } else if (dependent.isModifier()
            && !(head instanceof Functor functor
                && functor.argument().matches(dependent)
                && !head.isModifier())) {
          yield "mod";
        }
        boolean subject = !step.headIsLeft() && (dependent.isRaised() || head.isVerbPhrase());
        yield subject ? "subj" : "arg";
      }
    };
  }
}
