package io.lexicat.convert;

import static io.lexicat.ccg.Categories.DECLARATIVE;
import static io.lexicat.ccg.Categories.NP;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Slash;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.Tags;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Analyses a clause, with its subject before or after the verb, or with none. */
final class Clauses {
  private static final Set<String> FINITE = Set.of("dcl", "b");

  private Clauses() {}

  static Phrase analyse(Tree original) {
    Tree marked = original.has("CLF") ? original.rewrite(Clauses::markCleft) : original;
    Tree tree = HeadlessPhrases.attachParentheses(marked, child -> child.has("SBJ"));
    List<Tree> children = tree.children();

    int head = head(children);
    if (head < 0 || children.get(head).isEmpty()) {
      return HeadlessPhrases.analyse(tree);
    }
    int subject = subject(children, head);
    if (subject > head) {
      return inverted(tree, head, subject);
    }
    if (head == Tags.indexOf(children, c -> c.isAny(Tags.VERBS))) {
      List<Tree> nested = new ArrayList<>(children.subList(0, head));
      nested.add(Tree.phrase("VP", children.subList(head, children.size())));
      return analyse(tree.with(nested));
    }
    return subject < 0 ? Phrases.headedBy(tree, head) : plain(tree, subject, head);
  }

  /** The index of the clause's verb or predicate, or -1. */
  static int head(List<Tree> children) {
    int verb = Tags.indexOf(children, child -> child.isAny(Tags.VERBS));
    int predicate = Tags.indexOf(children, child -> child.is("VP") && !child.has("TPC"));
    predicate = predicate >= 0 ? predicate : Tags.lastIndexOf(children, c -> c.has("PRD"));
    return verb >= 0 && (predicate < 0 || verb < predicate || !children.get(predicate).is("VP"))
        ? verb
        : predicate;
  }

  /** In "it was Kim who rang" the clause after the predicate is a relative. */
  private static Tree markCleft(Tree phrase) {
    List<Tree> children = new ArrayList<>(phrase.children());
    int predicate = Tags.indexOf(children, child -> child.has("PRD"));
    int clause = Tags.lastIndexOf(children, child -> child.is("SBAR") && !Tags.isAdverbial(child));
    if (predicate >= 0 && clause > predicate) {
      children.set(clause, children.get(clause).tagged("CLF"));
    }
    return phrase.with(children);
  }

  /** Whether the clause could stand alone: its verb is finite or an imperative. */
  static boolean isMain(Tree clause) {
    List<Tree> children = clause.children();
    int inner =
        Tags.indexOf(
            children, child -> child.is("VP") || (child.is("S") && child.has(Tags.COORDINATION)));
    int verb = Tags.indexOf(children, child -> child.isAny(Tags.VERBS) || child.is("TO"));
    if (verb >= 0) {
      return FINITE.contains(VerbPhrases.form(children.get(verb)));
    }
    return inner >= 0
        ? isMain(children.get(inner))
        : children.stream().noneMatch(c -> c.has("PRD"));
  }

  private static int subject(List<Tree> children, int head) {
    int before = Tags.lastIndexOf(children.subList(0, head), child -> child.has("SBJ"));
    int after = Tags.indexOf(children.subList(head + 1, children.size()), c -> c.has("SBJ"));
    int tagged = before >= 0 || after < 0 ? before : head + 1 + after;
    return tagged >= 0
        ? tagged
        : Tags.lastIndexOf(
            children.subList(0, head), child -> child.is("NP") && child.label().tags().isEmpty());
  }

  private static Phrase plain(Tree tree, int subject, int head) {
    List<Tree> children = tree.children();
    Phrase predicate = Phrases.analyse(children.get(head));
    boolean finite =
        predicate.own().isVerbPhrase() && FINITE.contains(predicate.own().target().feature());
    if (!finite && !tree.has(Tags.ELLIPTIC)) {
      // "data not shown" and "her work done" are noun phrases with a reduced relative.
      List<Tree> parts = new ArrayList<>(children.subList(0, subject + 1));
      int from = subject + 1;
      while (Tags.isPunctuation(children.get(from))) {
        parts.add(children.get(from++));
      }
      parts.add(HeadlessPhrases.modified(children.subList(from, children.size()), head - from));
      return Phrases.headedBy(tree.with(parts), subject).as(NP);
    }
    // What follows the verb phrase modifies it, as it would inside it.
    BinaryTree node =
        Dependents.right(predicate, children.subList(head + 1, children.size()), Dependents.NONE);
    node = Dependents.left(children.subList(subject + 1, head), node, Dependents.NONE);
    node = new BinaryTree.Complement(node, Slash.BACKWARD, subject(tree, children.get(subject)));
    node = Dependents.left(children.subList(0, subject), node, Clauses::quotation);
    return Phrase.changing(predicate.own().target(), node);
  }

  private static Phrase subject(Tree clause, Tree subject) {
    Category category = NP;
    if (subject.words().size() == 1) {
      if (subject.words().get(0).is("EX")) {
        category = Atom.of("NP", "thr");
      } else if (subject.has(Tags.EXPLETIVE) || clause.has("CLF")) {
        category = Atom.of("NP", "expl");
      }
    }
    return Phrases.analyse(subject).as(category);
  }

  private static Optional<Phrase> quotation(Tree child) {
    boolean untraced =
        child.isAny(Tags.CLAUSES)
            && (child.has("TPC") || child.has("IMP"))
            && !Tags.isAdverbial(child);
    return child.has(Tags.FRONTED) || untraced
        ? Optional.of(Phrases.argument(child))
        : Optional.empty();
  }

  /** Questions ("has she left"), and inversion after a quotation or predicate ("said Kim"). */
  private static Phrase inverted(Tree tree, int head, int subject) {
    List<Tree> children = tree.children();
    Tree phrase = children.get(head);
    Tree verb =
        phrase.children().size() == 1 && phrase.child(0).isWord() ? phrase.child(0) : phrase;
    BinaryTree node =
        Dependents.right(
            Phrases.analyse(verb), children.subList(head + 1, subject), Dependents.NONE);
    Phrase argument = subject(tree, children.get(subject));
    node =
        new BinaryTree.Complement(
            node,
            Slash.FORWARD,
            tree.is("SQ") ? Phrases.analyse(children.get(subject)).as(NP) : argument);
    List<Tree> rest = children.subList(subject + 1, children.size());
    int predicate = Tags.indexOf(rest, child -> child.is("VP") || child.has("PRD"));
    if (predicate > 0 && !rest.get(predicate).isEmpty()) {
      // An adverb after the subject modifies the predicate.
      rest = new ArrayList<>(rest);
      Tree modified = HeadlessPhrases.modified(rest.subList(0, predicate + 1), predicate);
      rest.subList(0, predicate + 1).clear();
      rest.add(0, modified);
    }
    boolean auxiliary = verb.isAny(Tags.VERBS);
    node =
        Dependents.right(
            node, rest, auxiliary ? child -> VerbPhrases.complement(verb, child) : Dependents.NONE);
    List<Tree> before = children.subList(0, head);
    int fronted =
        tree.is("SQ") || predicate >= 0
            ? -1
            : Tags.lastIndexOf(before, c -> c.has("TPC") || c.has("PRD") || c.has(Tags.FRONTED));
    if (fronted >= 0) {
      node = Dependents.left(before.subList(fronted + 1, head), node, Dependents.NONE);
      node = new BinaryTree.Complement(node, Slash.BACKWARD, Phrases.argument(before.get(fronted)));
      before = before.subList(0, fronted);
    }
    Category own =
        tree.is("SQ")
            ? Categories.clause("q")
            : predicate >= 0 ? Categories.clause("inv") : DECLARATIVE;
    return Phrase.changing(own, Dependents.left(before, node, Dependents.NONE));
  }
}
