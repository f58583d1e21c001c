package io.lexicat.convert;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Slash;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.Punctuation;
import io.lexicat.convert.clean.Tags;
import io.lexicat.convert.clean.VerbComplements;
import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Analyses a coordination, branching to the right. */
final class Conjuncts {
  private static final Set<String> REMNANTS = Set.of("NP", "PP", "ADJP");

  private Conjuncts() {}

  static Phrase analyse(Tree original) {
    Tree tree = markElliptic(original);
    List<Tree> conjuncts = tree.children().stream().filter(Conjuncts::isConjunct).toList();
    if (conjuncts.stream().skip(1).anyMatch(Conjuncts::isGapped)) {
      return conjuncts.get(0).is("S") ? gapping(tree) : clusters(tree, conjuncts.get(0));
    }
    return chain(tree.children(), Phrases::analyse);
  }

  /** Tags each clause of a subject and a participle or adjective that follows a main clause. */
  private static Tree markElliptic(Tree coordination) {
    if (!coordination.child(0).is("S") || !Clauses.isMain(coordination.child(0))) {
      return coordination;
    }
    return coordination.with(
        coordination.children().stream()
            .map(child -> lacksAuxiliary(child) ? child.tagged(Tags.ELLIPTIC) : child)
            .toList());
  }

  private static boolean lacksAuxiliary(Tree clause) {
    int head = clause.is("S") ? Clauses.head(clause.children()) : -1;
    if (head < 1
        || clause.child(head).isEmpty()
        || clause.children().subList(0, head).stream().noneMatch(child -> child.has("SBJ"))) {
      return false;
    }
    Category predicate = Phrases.analyse(clause.child(head)).own();
    return predicate.equals(Categories.verbPhrase("pss"))
        || predicate.equals(Categories.ADJECTIVAL);
  }

  private static boolean isConjunct(Tree child) {
    return !Tags.isPunctuation(child) && !Tags.isConjunction(child);
  }

  private static boolean isGapped(Tree conjunct) {
    List<Tree> children = conjunct.children();
    return (conjunct.is("VP") || conjunct.is("S"))
        && !conjunct.has(Tags.ELLIPTIC)
        && children.stream().filter(child -> child.label().gapped()).count() > 1
        && children.stream()
            .noneMatch(c -> c.isAny(Tags.VERBS) || (c.is("VP") && !c.label().gapped()));
  }

  private static Phrase chain(List<Tree> parts, Function<Tree, Phrase> analysis) {
    Phrase first = analysis.apply(parts.get(0));
    if (parts.size() == 1) {
      return first;
    }
    int next = 1 + Tags.indexOf(parts.subList(1, parts.size()), Conjuncts::isConjunct);
    List<Tree> between = parts.subList(1, next);
    int at = Tags.indexOf(between, Tags::isConjunction);
    at = at >= 0 ? at : Tags.indexOf(between, Punctuation::separates);

    Phrase rest = chain(parts.subList(next, parts.size()), analysis);
    List<Tree> after = between.subList(at + 1, between.size());
    Phrase marked = rest.around(Dependents.left(after, rest.node(), Dependents.NONE));
    BinaryTree conjoined = new BinaryTree.Conjoined(Phrases.analyse(between.get(at)), marked);
    BinaryTree node =
        new BinaryTree.Coordinated(
            first, Dependents.left(between.subList(0, at), conjoined, Dependents.NONE));
    boolean alike = first.own().equals(rest.own());
    Category own = !alike && first.own().equals(Categories.N) ? Categories.NP : first.own();
    return new Phrase(own, node, alike && first.changes() && rest.changes(), Label.NO_INDEX);
  }

  /**
   * In "Kim ate figs and Lee plums" the conjunction takes the subject and the other remnant, and
   * the three modify the full clause: "((S\S)/NP)/NP". That needs no rule of its own.
   */
  private static Phrase gapping(Tree tree) {
    List<Tree> parts = tree.children();
    Phrase full = Phrases.analyse(parts.get(0));
    BinaryTree node = full;
    for (int start = 1, at = 1; at < parts.size(); at++) {
      if (isConjunct(parts.get(at))) {
        List<Tree> between = parts.subList(start, at);
        BinaryTree link = new BinaryTree.Word(between.get(between.size() - 1).last());
        node = Dependents.right(node, between.subList(0, between.size() - 1), Dependents.NONE);
        node = new BinaryTree.Adjunct(node, Slash.FORWARD, withRemnants(link, parts.get(at)));
        start = at + 1;
      }
    }
    return full.around(node);
  }

  private static BinaryTree withRemnants(BinaryTree link, Tree clause) {
    List<Tree> remnants = clause.children().stream().filter(Conjuncts::isConjunct).toList();
    if (!isGapped(clause)
        || remnants.size() != 2
        || !remnants.get(0).has("SBJ")
        || remnants.stream().anyMatch(remnant -> remnant.isEmpty() || !remnant.isAny(REMNANTS))) {
      throw new ConversionException(Failure.GAPPING);
    }
    return Dependents.right(link, clause.children(), child -> Optional.of(Phrases.argument(child)));
  }

  /** Later conjuncts that repeat the first one's dependents, but not its verb. */
  private static Phrase clusters(Tree tree, Tree first) {
    if (!first.is("VP") || !first.child(0).isAny(Tags.VERBS) || first.children().size() < 3) {
      throw new ConversionException(Failure.GAPPING);
    }
    List<Tree> parts = new ArrayList<>(tree.children());
    parts.set(0, first.with(first.children().subList(1, first.children().size())));
    List<Phrase> complements = cluster(parts.get(0)).complements();
    Phrase clusters =
        chain(
            parts,
            part -> {
              BinaryTree.Cluster cluster = cluster(part);
              if (!categories(cluster.complements()).equals(categories(complements))) {
                throw new ConversionException(Failure.GAPPING);
              }
              return Phrase.of(Categories.VP, cluster);
            });
    Phrase verb = Phrases.analyse(first.child(0));
    return Phrase.changing(verb.own(), new BinaryTree.Clusters(verb, complements, clusters));
  }

  private static List<Category> categories(List<Phrase> phrases) {
    return phrases.stream().map(Phrase::own).toList();
  }

  private static BinaryTree.Cluster cluster(Tree conjunct) {
    List<Phrase> complements = new ArrayList<>();
    List<BinaryTree> adjuncts = new ArrayList<>();
    for (Tree child : conjunct.children()) {
      boolean complement = VerbComplements.ofVerb(child);
      if (child.isLeaf() || child.isEmpty() || (complement && !adjuncts.isEmpty())) {
        throw new ConversionException(Failure.GAPPING);
      } else if (complement) {
        complements.add(Phrases.argument(child));
      } else {
        adjuncts.add(Phrases.analyse(child));
      }
    }
    return new BinaryTree.Cluster(complements, adjuncts);
  }
}
