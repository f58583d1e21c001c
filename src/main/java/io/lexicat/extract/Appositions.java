package io.lexicat.extract;

import io.lexicat.ccg.Categories;
import java.util.List;

/** Finds where a noun phrase is said to be another: <i>Lima, the capital of Peru</i>. */
final class Appositions {
  private Appositions() {}

  /** The grammar derives an apposition as two noun phrases that a mark alone coordinates. */
  static boolean isOne(Syntax syntax, Constituent node) {
    if (!node.isCoordination() || !node.category.equals(Categories.NP) || node.dependent == null) {
      return false;
    }
    Constituent list = node.parent;
    while (list != null && list.rule.absorbsMark()) {
      list = list.parent;
    }
    boolean beginsList =
        list != null
            && list.isCoordination()
            && syntax.isName(node.head) == syntax.isName(node.dependent.head)
            && syntax.conjunctionOf(list) != Syntax.NONE;
    return syntax.conjunctionOf(node) == Syntax.NONE && !beginsList;
  }

  /** A name comes first. Two names are a place or a list, and a number is a date or an age. */
  static List<Predication> of(Syntax syntax, Constituent node) {
    if (node.headChild == null || node.dependent == null || !isOne(syntax, node)) {
      return List.of();
    }
    Constituent first = node.headChild;
    Constituent second = node.dependent.bare();
    boolean longer =
        second.isCoordination()
            || (node.parent != null
                && node.parent.isConjunct()
                && node.parent.parent != null
                && isOne(syntax, node.parent.parent));
    if (longer
        || !isNoun(syntax, first.head)
        || !isNoun(syntax, second.head)
        || (isBareName(syntax, first) && isBareName(syntax, second))) {
      return List.of();
    }
    // Brackets hold references and specifications, with commas between them.
    if (syntax.isBracketed(node) && !syntax.pos(second.first).equals("DT")) {
      return List.of();
    }
    boolean turned = isBareName(syntax, second) && !isBareName(syntax, first);
    Constituent name = turned ? second : first;
    Constituent description = turned ? first : second;
    var mentions = new Mentions(syntax, Syntax.NONE);
    Mention what = mentions.of(description, false).get(0).affirmed();
    return List.of(
        new Predication(
            Statement.Kind.APPOSITION,
            mentions.of(name, false).get(0).affirmed(),
            Mention.NONE,
            List.of(what),
            new Predication.Roles(
                mentions.of(name, false).get(0).affirmed(), "be", description.head, what),
            Context.FACT,
            syntax.parsed.words().get(first.head).probability()
                * syntax.parsed.words().get(second.head).probability()));
  }

  private static boolean isNoun(Syntax syntax, int word) {
    return syntax.pos(word).startsWith("NN") || syntax.lemma(word).equals("one");
  }

  private static boolean isBareName(Syntax syntax, Constituent phrase) {
    return syntax.isName(phrase.head) && !syntax.hasPos(phrase.bare().first, "DT", "PRP$");
  }
}
