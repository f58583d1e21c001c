package io.lexicat.ud;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import io.lexicat.meaning.Meaning;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Reads a tree off a derivation in which content words are the heads, as in Universal Dependencies.
 * The parser learnt from ten times as many words as the network's own head for that tree, so its
 * attachments are good evidence.
 */
final class ContentHeads {
  /** For a word of which the derivation says nothing useful. */
  static final int UNKNOWN = -1;

  private static final Set<String> INVERTED = Set.of("q", "inv");

  private final List<UdWord> words;
  private final Meaning meaning;
  private final int[] heads;

  /**
   * A constituent's head.
   *
   * @param yields whether it is a function word that still waits for its content word
   */
  private record Head(int word, boolean yields) {}

  private ContentHeads(List<UdWord> words, Meaning meaning) {
    this.meaning = meaning;
    this.words = words;
    heads = new int[words.size()];
    Arrays.fill(heads, UNKNOWN);
  }

  /** Each word's head from 1, or 0 for the root. */
  static int[] of(Derivation derivation, List<UdWord> words, Meaning meaning) {
    return new ContentHeads(words, meaning).read(derivation);
  }

  private int[] read(Derivation derivation) {
    Deque<Head> stack = new ArrayDeque<>();
    for (Derivation node : derivation.nodes()) {
      if (node instanceof Derivation.Leaf leaf) {
        stack.push(new Head(leaf.index(), isFunctional(leaf.index(), leaf.category())));
      } else if (node instanceof Derivation.Binary step) {
        Head right = stack.pop();
        stack.push(join(step, stack.pop(), right));
      }
    }
    heads[stack.pop().word()] = 0;
    return heads;
  }

  private Head join(Derivation.Binary step, Head left, Head right) {
    Head head = step.headIsLeft() ? left : right;
    Head other = step.headIsLeft() ? right : left;
    Category own = (step.headIsLeft() ? step.left() : step.right()).category();
    Category sister = (step.headIsLeft() ? step.right() : step.left()).category();
    if (sister.isPunctuation() || step.rule() == Rule.FRAGMENT) {
      return head;
    }
    boolean takes =
        own instanceof Functor functor
            && step.rule() != Rule.COORDINATION
            && (!sister.isModifier() || functor.argument().equals(sister));
    boolean subject =
        (!step.headIsLeft() && own.isVerbPhrase())
            || (INVERTED.contains(own.target().feature()) && own.arity() > 1);
    // UD heads a name by its first word and CCG by its last, so nothing is said of its parts.
    if (!step.headIsLeft() && own.target().is("N") && isName(left.word()) && isName(right.word())) {
      return head;
    } else if (head.yields() && takes && !subject) {
      for (int word = 0; word < heads.length; word++) {
        heads[word] = heads[word] == head.word() + 1 ? other.word() + 1 : heads[word];
      }
      heads[head.word()] = other.word() + 1;
      return other;
    }
    heads[other.word()] = head.word() + 1;
    return head;
  }

  private boolean isName(int word) {
    return words.get(word).pos().startsWith("NNP");
  }

  private boolean isFunctional(int at, Category category) {
    UdWord word = words.get(at);
    if (!(category instanceof Functor) || category.isModifier()) {
      return false;
    }
    return switch (word.pos()) {
      case "IN", "TO", "MD", "POS", "WDT", "WP", "WRB", "WP$", "-LRB-", ":", "," -> true;
      default ->
          word.lemma().equals("be")
              ? !category.toString().contains("[thr]")
              : meaning.isAuxiliary(at);
    };
  }
}
