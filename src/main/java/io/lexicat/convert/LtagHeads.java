package io.lexicat.convert;

import io.lexicat.convert.clean.Tags;
import io.lexicat.convert.clean.VerbComplements;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.function.Predicate;

/**
 * A phrase's head and complements for LTAG. They are the CCG converter's, with two changes that let
 * a verb's tree hold all its arguments: an auxiliary modifies its verb phrase, and a clause heads
 * the phrase that a wh-word opens.
 */
public final class LtagHeads {
  private LtagHeads() {}

  /** The index of the head, which holds a word. */
  public static int head(Tree phrase) {
    List<Tree> spoken = phrase.children().stream().filter(child -> !child.isEmpty()).toList();
    int at = spoken.size() == 1 ? 0 : among(phrase.with(spoken));
    return phrase.children().indexOf(spoken.get(at >= 0 ? at : HeadlessPhrases.head(spoken)));
  }

  private static int among(Tree phrase) {
    List<Tree> children = phrase.children();
    if (phrase.has(Tags.COORDINATION)) {
      return 0;
    } else if (phrase.has(Tags.MODIFIED)) {
      return Tags.indexOf(children, child -> child.has(Tags.HEAD));
    } else if (phrase.has(Tags.BRACKETED)) {
      return -1;
    }
    return switch (phrase.name()) {
      case "NP", "NML", "NX", "WHNP", "CIT", "EQUA" -> NounPhrases.head(children);
      case "QP" -> Tags.lastIndexOf(children, child -> child.is("CD") || child.is("QP"));
      case "VP" -> mainVerb(children, VerbPhrases.verb(children));
      case "S", "SQ", "SINV" -> mainVerb(children, Clauses.head(children));
      case "SBAR", "SBARQ" -> subordinate(children);
      case "PP", "WHPP" -> {
        int preposition = PrepositionalPhrases.preposition(children);
        yield preposition >= 0 ? preposition : Tags.indexOf(children, child -> child.is("PP"));
      }
      case "ADJP", "ADVP", "WHADJP", "WHADVP", "PRT" -> AdjectivePhrases.head(phrase);
      default -> -1;
    };
  }

  private static int mainVerb(List<Tree> children, int verb) {
    int inner = Tags.indexOf(children, child -> child.is("VP") && !child.has("TPC"));
    return inner > verb ? inner : verb;
  }

  private static int subordinate(List<Tree> children) {
    int clause = Tags.indexOf(children, Subordinates::isBody);
    List<Tree> before = children.subList(0, Math.max(0, clause));
    int word = Subordinates.subordinator(before);
    return word < 0 || before.stream().anyMatch(c -> c.isAny(Tags.WH_PHRASES)) ? clause : word;
  }

  /** Whether the child at {@code at} is a complement of the child at {@code head}. */
  public static boolean isComplement(Tree phrase, int head, int at) {
    List<Tree> children = phrase.children();
    Tree child = children.get(at);
    Tree governor = children.get(head);
    if (phrase.has(Tags.MODIFIED) || phrase.has(Tags.BRACKETED) || Tags.isPunctuation(child)) {
      return false;
    }
    List<Tree> after = children.subList(head + 1, children.size());
    boolean verbal = at > head && !governor.is("VP") && VerbComplements.ofVerb(child);
    return switch (phrase.name()) {
      case "VP" -> verbal;
      case "S", "SQ", "SINV" -> child.has("SBJ") || (verbal && governor.isAny(Tags.VERBS));
      case "SBAR", "SBARQ" ->
          at < head
              ? child.isAny(Tags.WH_PHRASES)
              : !governor.isAny(Tags.CLAUSES)
                  && !governor.is("SBAR")
                  && isFirst(after, at - head, Subordinates::isBody);
      case "PP", "WHPP" ->
          !governor.is(phrase.name()) && isFirst(after, at - head, LtagHeads::isObject);
      case "ADJP", "ADVP" ->
          isFirst(after, at - head, c -> !c.isLeaf())
              && AdjectivePhrases.isComplement(governor, child);
      default -> false;
    };
  }

  /** The "of" in "because of" is no object. */
  private static boolean isObject(Tree child) {
    return PrepositionalPhrases.isObject(child) && !child.is("IN") && !child.is("TO");
  }

  private static boolean isFirst(List<Tree> after, int distance, Predicate<Tree> test) {
    return distance > 0 && Tags.indexOf(after, test) == distance - 1;
  }

  /** Whether a verb's dependent is a particle, or a phrase whose preposition the verb selects. */
  public static boolean isCoAnchored(Tree phrase, int head, int at) {
    Tree child = phrase.child(at);
    return at > head
        && phrase.is("VP")
        && phrase.child(head).isWord()
        && !child.isEmpty()
        && !child.isLeaf()
        && (child.is("PRT")
            || (child.is("PP") && !child.has("PRD") && VerbComplements.ofVerb(child)))
        && !child.has(Tags.COORDINATION)
        && child.child(head(child)).isWord();
  }
}
