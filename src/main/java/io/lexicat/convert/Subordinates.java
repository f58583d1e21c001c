package io.lexicat.convert;

import static io.lexicat.ccg.Categories.NP;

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

/** Analyses a clause that a complementizer, a subordinating conjunction or a wh-phrase opens. */
final class Subordinates {
  private static final Set<String> SUBORDINATORS = Set.of("IN", "TO", "DT", "WDT", "WRB", "VBN");
  private static final Category RELATIVE = NP.seekingLeft(NP);

  /** The index of the gap that a pied-piped wh-word leaves in its own phrase. */
  private static final int PIED_PIPED = Integer.MAX_VALUE;

  private Subordinates() {}

  static Phrase analyse(Tree tree) {
    List<Tree> children = tree.children();
    int clause = Tags.indexOf(children, Subordinates::isBody);
    List<Tree> before = clause < 0 ? List.of() : children.subList(0, clause);
    int wh = Tags.lastIndexOf(before, child -> child.isAny(Tags.WH_PHRASES));
    if (wh >= 0 && !children.get(wh).isEmpty()) {
      return wh(tree, wh, clause);
    }
    int word = subordinator(before);
    int binds = wh >= 0 ? children.get(wh).label().index() : -1;
    if (word >= 0) {
      return subordinated(tree, word, clause, binds);
    }
    Phrase bare = clause < 0 ? HeadlessPhrases.analyse(tree) : Phrases.headedBy(tree, clause);
    return binds < 0 ? bare : Phrase.changing(bare.own(), bare.binding(binds));
  }

  /** The index of the word that opens the clause, among the children before it, or -1. */
  static int subordinator(List<Tree> before) {
    int word = Tags.indexOf(before, child -> child.isAny(SUBORDINATORS));
    return word >= 0 ? word : Tags.lastIndexOf(before, child -> child.isAny(Tags.ADVERBS));
  }

  static boolean isBody(Tree child) {
    return !child.isEmpty()
        && (child.has(Tags.COMPLEMENT)
            || (!Tags.isAdverbial(child)
                && (child.isAny(Tags.CLAUSES)
                    || child.is("FRAG")
                    || child.is("VP")
                    || child.is("UCP"))));
  }

  /** A comparative's gap, whose index is {@code binds}, stays in the category of its clause. */
  private static Phrase subordinated(Tree tree, int at, int clause, int binds) {
    List<Tree> children = tree.children();
    int second = Tags.indexOf(children.subList(at + 1, clause), child -> child.is("IN"));
    if (second >= 0) {
      // "so that" and "as if": the first word takes the clause that the second opens.
      List<Tree> nested = new ArrayList<>(children.subList(0, at + 1 + second));
      Tree inner = Tree.phrase("SBAR", children.subList(at + 1 + second, children.size()));
      nested.add(inner.tagged(Tags.COMPLEMENT));
      return subordinated(tree.with(nested), at, nested.size() - 1, binds);
    }
    Tree body = children.get(clause);
    Dependents.Complements complements =
        child -> {
          if (child.equals(body) || child.has(Tags.COMPLEMENT) || child.has(Tags.MODIFIED)) {
            return Optional.of(Phrases.argument(child).binding(binds));
          }
          // "in order to"
          return child.is("NN") ? Optional.of(Phrases.analyse(child)) : Optional.empty();
        };
    BinaryTree node = Phrases.analyse(children.get(at));
    node = Dependents.right(node, withBody(children, at, clause), complements);
    node = Dependents.left(children.subList(0, at), node, Dependents.NONE);
    Category own =
        switch (Tags.firstWord(children.get(at))) {
          case "that" -> Categories.clause(isSubjunctive(body) ? "bem" : "em");
          case "whether", "if" -> Categories.clause("qem");
          case "for" -> Categories.clause("for");
          default -> Categories.PP;
        };
    return Phrase.of(own, node);
  }

  private static boolean isSubjunctive(Tree body) {
    int predicate = Tags.indexOf(body.children(), child -> child.is("VP"));
    int verb = predicate < 0 ? -1 : VerbPhrases.verb(body.child(predicate).children());
    return verb >= 0 && body.child(predicate).child(verb).is("VB");
  }

  /** What follows the opening word, with the phrases before the clause made its adjuncts. */
  private static List<Tree> withBody(List<Tree> children, int at, int clause) {
    int from = at + 1;
    while (from < clause && (children.get(from).isLeaf() || children.get(from).isEmpty())) {
      from++;
    }
    List<Tree> rest = new ArrayList<>(children.subList(at + 1, from));
    rest.add(HeadlessPhrases.modified(children.subList(from, clause + 1), clause - from));
    rest.addAll(children.subList(clause + 1, children.size()));
    return rest;
  }

  private static Phrase wh(Tree tree, int at, int clause) {
    List<Tree> children = tree.children();
    Tree wh = children.get(at);
    boolean question = tree.is("SBARQ");
    Tree body = HeadlessPhrases.modified(children.subList(at + 1, clause + 1), clause - at - 1);
    Phrase open = Phrases.argument(body).binding(wh.label().index());
    BinaryTree node = new BinaryTree.Complement(opener(wh, question), Slash.FORWARD, open);
    node = Dependents.right(node, children.subList(clause + 1, children.size()), Dependents.NONE);
    node = Dependents.left(children.subList(0, at), node, Dependents.NONE);
    if (question) {
      return Phrase.of(Categories.clause("wq"), node);
    }
    boolean cleft = tree.has("CLF");
    return Phrase.of(tree.has("NOM") ? NP : cleft ? RELATIVE : Categories.clause("qem"), node);
  }

  /** The wh-phrase, headed by its wh-word even where that has brought other words along. */
  private static BinaryTree opener(Tree wh, boolean question) {
    List<Tree> children = wh.children();
    if (children.size() != 2 || wh.has(Tags.COORDINATION)) {
      return Phrases.analyse(wh);
    }
    Tree first = children.get(0);
    Tree second = children.get(1);
    if (wh.is("WHPP") && second.is("WHNP") && !second.isEmpty()) {
      return question
          ? new BinaryTree.Complement(
              Phrases.analyse(first),
              Slash.FORWARD,
              Phrases.analyse(second).as(Category.parse("S[wq]/(S[q]/NP)")))
          : new BinaryTree.Complement(
              Phrases.analyse(second),
              Slash.BACKWARD,
              Phrases.analyse(first).as(RELATIVE.seekingRight(NP)));
    }
    if (!question
        && second.is("WHPP")
        && second.children().size() == 2
        && !second.child(1).isEmpty()) {
      // "some of which"
      Phrase gap = Phrase.of(NP, new BinaryTree.Gap(PIED_PIPED));
      BinaryTree of =
          new BinaryTree.Complement(Phrases.analyse(second.child(0)), Slash.FORWARD, gap);
      BinaryTree part = new BinaryTree.Adjunct(Phrases.analyse(first), Slash.FORWARD, of);
      return new BinaryTree.Complement(
          Phrases.analyse(second.child(1)),
          Slash.BACKWARD,
          Phrase.of(NP, part).binding(PIED_PIPED));
    }
    return Phrases.analyse(wh);
  }
}
