package io.lexicat.convert;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Slash;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.Tags;
import io.lexicat.convert.clean.Traces;
import io.lexicat.convert.clean.VerbComplements;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Analyses a verb phrase: its verb, the verb's form, and its complements. */
final class VerbPhrases {
  private static final Set<String> HAVE = Set.of("have", "has", "had", "having", "'ve", "'d", "ve");
  private static final Set<String> DO = Set.of("do", "does", "did");

  private VerbPhrases() {}

  static Phrase analyse(Tree tree) {
    List<Tree> children = tree.children();
    int at = verb(children);
    if (at < 0) {
      int inner = Tags.indexOf(children, child -> child.is("VP") && !child.isEmpty());
      return inner >= 0 ? Phrases.headedBy(tree, inner) : HeadlessPhrases.analyse(tree);
    }
    Tree verb = children.get(at);
    BinaryTree node = withRight(verb, children.subList(at + 1, children.size()));
    return Phrase.changing(
        Categories.verbPhrase(form(verb)),
        Dependents.left(children.subList(0, at), node, Dependents.NONE));
  }

  /** The index of the word that heads a verb phrase, or -1. */
  static int verb(List<Tree> children) {
    int at = Tags.indexOf(children, child -> child.isAny(Tags.VERBS) || child.is("TO"));
    if (at >= 0 || children.stream().anyMatch(child -> child.is("VP"))) {
      return at;
    }
    // A sign such as "=", or a verb with a noun's or adjective's tag.
    return Tags.indexOf(
        children,
        child ->
            child.isWord()
                && !Tags.isPunctuation(child)
                && !child.isAny(Tags.ADVERBS)
                && !child.is("CC"));
  }

  static String form(Tree verb) {
    return switch (verb.name()) {
      case "VB" -> "b";
      case "VBG" -> "ng";
      case "VBN", "JJ" -> "pss";
      case "TO" -> "to";
      default -> "dcl";
    };
  }

  /** A verb with the dependents that follow it. */
  static BinaryTree withRight(Tree verb, List<Tree> dependents) {
    BinaryTree node = Phrases.analyse(verb);
    List<Tree> rest = dependents;
    // No rule raises a clause over a gap before it, so that gap is the verb's last argument.
    int gap = Tags.indexOf(dependents, child -> Traces.gap(child).isPresent());
    int clause = Tags.lastIndexOf(dependents, child -> isClausal(verb, child));
    if (gap >= 0 && clause > gap) {
      node = Dependents.right(node, dependents.subList(0, gap), child -> complement(verb, child));
      node =
          Dependents.right(node, dependents.subList(gap + 1, clause + 1), c -> complement(verb, c));
      node = new BinaryTree.Complement(node, Slash.FORWARD, Phrases.argument(dependents.get(gap)));
      rest = dependents.subList(clause + 1, dependents.size());
    }
    return Dependents.right(node, rest, child -> complement(verb, child));
  }

  private static boolean isClausal(Tree verb, Tree child) {
    return (child.is("S") || child.is("SBAR") || child.is("VP"))
        && complement(verb, child).isPresent();
  }

  static Optional<Phrase> complement(Tree verb, Tree child) {
    // No rule carries a gap out of an adjunct, so a phrase that holds one is a complement.
    boolean stranded = Traces.hasOpenGap(child);
    if (!VerbComplements.ofVerb(child) && !stranded && Traces.gap(child).isEmpty()) {
      return Optional.empty();
    }
    Phrase phrase = Phrases.argument(child);
    if (child.is("VP") && !child.has(Tags.COMPLEMENT) && phrase.own().isVerbPhrase()) {
      Category selected =
          child.has(Tags.PERFECT) ? Categories.verbPhrase("pt") : selected(verb, phrase.own());
      return Optional.of(
          child.isEmpty() ? Phrase.of(selected, phrase.node()) : phrase.as(selected));
    }
    return Optional.of(phrase);
  }

  /** The auxiliary decides between perfect and passive, and mends a wrong tag on its verb. */
  private static Category selected(Tree auxiliary, Category tagged) {
    String word = Tags.firstWord(auxiliary);
    String form = tagged.target().feature();
    if (auxiliary.is("TO") || auxiliary.is("MD") || DO.contains(word)) {
      return form.equals("to") ? tagged : Categories.verbPhrase("b");
    }
    if (form.equals("pss") || form.equals("dcl")) {
      return Categories.verbPhrase(HAVE.contains(word) ? "pt" : "pss");
    }
    return tagged;
  }
}
