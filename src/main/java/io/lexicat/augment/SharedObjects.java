package io.lexicat.augment;

import static io.lexicat.augment.Statements.sentence;
import static io.lexicat.augment.Trees.parallel;
import static io.lexicat.augment.Trees.phrase;
import static io.lexicat.augment.Trees.word;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;

/** Makes sentences whose conjuncts share an object or a verb. */
final class SharedObjects {

  private static final String RAISED = "*RNR*";

  private SharedObjects() {}

  /** "Kim wrote and Lee edited the report." */
  static Tree ofClauses(Sampler draw) {
    Clause second = draw.chance(0.8) ? draw.transitive() : draw.clause();
    boolean past = second.verb().is("VBD");
    Clause first = (draw.chance(0.85) ? draw.transitive() : draw.clause()).inTense(past);
    if (!draw.bank.isMostlyTransitive(first) && first.predicate().children().size() == 2) {
      throw new Sampler.Miss();
    }
    Gap shared = finalGap(second.predicate());
    return sentence(
        phrase(
            "S",
            first.with(finalGap(first.predicate()).traced(RAISED)).tree(),
            conjunction(draw),
            second.with(shared.traced(RAISED)).tree(),
            Trees.labelled("NP-1", shared.filler())));
  }

  /** "Kim sneezed and Lee shut the window": only the first verb tells that nothing is shared. */
  static Tree ofNeitherClause(Sampler draw) {
    Clause second = draw.transitive();
    Clause first = draw.intransitive().inTense(second.verb().is("VBD"));
    if (draw.bank.isMostlyTransitive(first)) {
      throw new Sampler.Miss();
    }
    return sentence(
        draw.chance(0.75)
            ? phrase("S", first.tree(), conjunction(draw), second.tree())
            : second
                .with(
                    phrase(
                        "VP",
                        first.withSubject(second.subject(), second.plural()).predicate(),
                        conjunction(draw),
                        second.predicate()))
                .tree());
  }

  /** "We fed hens corn and goats hay.", "We sent tea to Kim and jam to Lee." */
  static Tree argumentClusters(Sampler draw) {
    Clause clause = draw.vary(draw.from(draw.bank.ditransitives));
    Clause other = draw.from(draw.bank.ditransitives);
    Tree one = clause.predicate();
    Tree two = other.predicate();
    if (one.child(2).is("PP") != two.child(2).is("PP")) {
      throw new Sampler.Miss();
    }
    Tree last =
        two.child(2).is("PP") ? one.child(2).withChild(1, two.child(2).child(1)) : two.child(2);
    return sentence(
        clause
            .with(
                phrase(
                    "VP",
                    phrase(
                        "VP", clause.verb(), parallel(one.child(1), 1), parallel(one.child(2), 2)),
                    word("CC", "and"),
                    phrase("VP", parallel(two.child(1), 1), parallel(last, 2))))
            .tree());
  }

  /** "They buy and sell cars.", "They like or complain about the food." */
  static Tree ofVerbs(Sampler draw) {
    Clause second = draw.chance(0.6) ? draw.transitive() : draw.clause();
    Clause first =
        (draw.chance(0.7) ? draw.transitive() : draw.clause())
            .withSubject(second.subject(), second.plural())
            .inTense(second.verb().is("VBD"));
    boolean modal = !first.inverts() && !second.inverts() && draw.chance(0.3);
    Gap shared = finalGap(modal ? second.bare() : second.predicate());
    Tree both =
        phrase(
            "VP",
            finalGap(modal ? first.bare() : first.predicate()).traced(RAISED),
            conjunction(draw),
            shared.traced(RAISED),
            Trees.labelled("NP-1", shared.filler()));
    return sentence(
        second.with(modal ? phrase("VP", draw.from(draw.bank.modals), both) : both).tree());
  }

  /** "We read letters from and books about the poet." */
  static Tree ofPrepositions(Sampler draw) {
    Tree first = draw.from(draw.bank.modifiedNouns);
    Tree second = draw.from(draw.bank.modifiedNouns);
    Tree object = second.child(1).child(1);
    if (!object.is("NP")) {
      throw new Sampler.Miss();
    }
    Tree both =
        phrase(
            "NP",
            withoutObject(first),
            draw.oneOf("CC", "and", "or"),
            withoutObject(second),
            Trees.labelled("NP-1", object));
    Clause host = draw.transitive();
    return sentence(host.with(finalGap(host.predicate()).filled(both)).tree());
  }

  private static Tree withoutObject(Tree modified) {
    return modified.withChild(
        1, modified.child(1).withChild(1, Trees.trace(Label.of("NP"), RAISED)));
  }

  private static Tree conjunction(Sampler draw) {
    return draw.oneOf("CC", "and", "and", "and", "or", "but");
  }

  /** The place of the noun phrase that ends a verb phrase. */
  private static Gap finalGap(Tree predicate) {
    List<Gap> gaps = Gap.in(predicate);
    if (gaps.size() != 1 || gaps.get(0).filler().has("PRD") || gaps.get(0).filler().has("SBJ")) {
      throw new Sampler.Miss();
    }
    List<Tree> leaves = gaps.get(0).traced(RAISED).nodes().stream().filter(Tree::isLeaf).toList();
    if (!leaves.get(leaves.size() - 1).text().equals(RAISED)) {
      throw new Sampler.Miss();
    }
    return gaps.get(0);
  }
}
