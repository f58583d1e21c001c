package io.lexicat.convert;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Slash;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.Punctuation;
import io.lexicat.convert.clean.Tags;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Analyses what has no grammar of its own: fragments, headings, captions, interjections and
 * parentheses. Such a phrase has the category of its weightiest child.
 */
final class HeadlessPhrases {
  private static final Set<String> FRAGMENTS =
      Set.of("", "ROOT", "FRAG", "PRN", "REF", "CAPTION", "HEADING", "TITLE", "X");

  /** The kinds of child that can head a fragment, from the best. */
  private static final List<Set<String>> HEADS =
      List.of(
          Set.of("S", "SQ", "SINV", "SBARQ", ""),
          Set.of("NP", "NML", "FRAG", "UCP", "WHNP", "EQUA"),
          Set.of("VP", "ADJP"),
          Set.of("PP", "SBAR", "WHADVP", "WHPP"),
          Set.of("ADVP", "INTJ"));

  /** A clause whose verb takes the sentence around it: "the plan, he said, will fail". */
  static final Category REPORT = Categories.DECLARATIVE.seekingLeft(Categories.DECLARATIVE);

  private HeadlessPhrases() {}

  static boolean isFragment(Tree tree) {
    return tree.isAny(FRAGMENTS);
  }

  static Phrase analyse(Tree tree) {
    List<Tree> children = tree.children();
    if (tree.is("CONJP")) {
      return Phrases.headedBy(tree, lastContent(children)).as(Categories.CONJ);
    }
    Phrase phrase = Phrases.headedBy(tree, head(children));
    if (tree.has(Tags.REPORTING) && phrase.own().equals(Categories.DECLARATIVE)) {
      return Phrase.changing(REPORT, phrase);
    } else if (tree.is("INTJ") && children.stream().allMatch(Tree::isLeaf)) {
      return phrase.as(Categories.clause("intj"));
    }
    return phrase.own().equals(Categories.N) ? phrase.as(Categories.NP) : phrase;
  }

  /** Whether the phrase opens with a speaker's name and a colon. */
  static boolean hasSpeaker(Tree tree) {
    return tree.children().size() > 2
        && tree.child(0).is("REF")
        && Punctuation.introduces(tree.child(1))
        && tree.children().stream().skip(2).anyMatch(HeadlessPhrases::isContent);
  }

  /** Whether a phrase that opens a sentence is a speaker's name, and nothing more. */
  static boolean isSpeaker(Tree phrase) {
    return phrase.is("REF")
        && phrase.first() == 0
        && phrase.words().stream().allMatch(word -> word.isAny(Tags.NOUNS));
  }

  /**
   * A speaker's name modifies what is said. With a stage direction it is no mere name, and is
   * analysed as any other noun phrase that a colon follows.
   */
  static Phrase turn(Tree tree) {
    Phrase speaker = Phrases.argument(tree.child(0));
    Phrase speech = Phrases.argument(tree.with(tree.children().subList(2, tree.children().size())));
    if (isSpeaker(tree.child(0))) {
      return Phrase.of(
          speech.own(), Dependents.left(tree.children().subList(0, 2), speech, Dependents.NONE));
    }
    var colon = new BinaryTree.Link(new BinaryTree.Word(tree.child(1).position()), speech);
    return Phrase.of(speaker.own(), new BinaryTree.Adjunct(speaker, Slash.FORWARD, colon));
  }

  static int head(List<Tree> children) {
    int main =
        Tags.indexOf(
            children, c -> c.isAny(Tags.CLAUSES) && Clauses.isMain(c) && !Tags.isAdverbial(c));
    if (main >= 0 && children.subList(0, main).stream().noneMatch(Punctuation::introduces)) {
      return main;
    }
    int first = Tags.indexOf(children, HeadlessPhrases::isContent);
    int colon =
        first < 0
            ? -1
            : Tags.indexOf(children.subList(first, children.size()), Punctuation::introduces);
    // What follows a colon hangs from what precedes it.
    List<Tree> front = colon > 0 ? children.subList(0, first + colon) : children;
    for (List<Tree> part : List.of(front, children)) {
      for (Set<String> names : HEADS.subList(0, part.equals(children) ? HEADS.size() : 3)) {
        int at =
            Tags.indexOf(
                part,
                c -> c.isAny(names) && !c.isEmpty() && !Tags.isAdverbial(c) && !c.has(Tags.SHARED));
        if (at >= 0) {
          return at;
        }
      }
    }
    return lastContent(children);
  }

  private static boolean isContent(Tree child) {
    return !Tags.isPunctuation(child)
        && !child.isEmpty()
        && !child.has(Tags.BRACKETED)
        && !child.is("EDITED");
  }

  /** The index of the last child that is more than punctuation, or failing that of the first. */
  static int lastContent(List<Tree> children) {
    int at = Tags.lastIndexOf(children, HeadlessPhrases::isContent);
    at =
        at >= 0
            ? at
            : Tags.indexOf(children, child -> !Tags.isPunctuation(child) && !child.isEmpty());
    return Math.max(at, 0);
  }

  /** One tree for a head and its adjuncts, with the head's label. */
  static Tree modified(List<Tree> parts, int head) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Tree> marked = new ArrayList<>(parts);
    marked.set(head, parts.get(head).tagged(Tags.HEAD));
    return Tree.phrase(Tags.inherited(parts.get(head)).with(Tags.MODIFIED), marked);
  }

  /** Makes each parenthesis an adjunct of the child before it, where that is a host. */
  static Tree attachParentheses(Tree tree, Predicate<Tree> host) {
    List<Tree> children = new ArrayList<>();
    for (Tree child : tree.children()) {
      int last = children.size() - 1;
      if (child.has(Tags.BRACKETED)
          && last >= 0
          && isContent(children.get(last))
          && host.test(children.get(last))) {
        children.set(last, modified(List.of(children.get(last), child), 0));
      } else {
        children.add(child);
      }
    }
    return tree.with(children);
  }

  /** The opening bracket takes a noun phrase or clause; around an adjunct it is punctuation. */
  static Phrase parenthesis(Tree tree) {
    List<Tree> children = tree.children();
    Tree content = Tree.phrase("FRAG", children.subList(1, children.size() - 1));
    Phrase phrase = analyse(content);
    List<Tree> closing = children.subList(children.size() - 1, children.size());
    BinaryTree node =
        Dependents.needsLink(content.child(lastContent(content.children())), phrase)
            ? new BinaryTree.Link(new BinaryTree.Word(children.get(0).position()), phrase)
            : new BinaryTree.Punctuated(
                phrase, Slash.BACKWARD, children.get(0).position(), Categories.LRB);
    return Phrase.of(phrase.own(), Dependents.right(node, closing, Dependents.NONE));
  }
}
