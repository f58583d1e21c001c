package io.lexicat.augment;

import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A place in a verb phrase from which a noun phrase can be taken.
 *
 * @param filler the noun phrase that stands there
 * @param fill gives the verb phrase with another phrase in that place
 * @param stranded whether it is a preposition's object
 */
record Gap(Tree filler, UnaryOperator<Tree> fill, boolean stranded) {

  /** The objects of the verb, of its prepositions and of the verbs that it governs. */
  static List<Gap> in(Tree phrase) {
    List<Gap> gaps = new ArrayList<>();
    if (phrase.children().stream().anyMatch(child -> child.is("CC"))) {
      return gaps;
    }
    for (int i = 0; i < phrase.children().size(); i++) {
      int at = i;
      Tree child = phrase.child(at);
      if (child.isEmpty()) {
        continue;
      }
      if (child.is("NP") && !Trees.isAdverbial(child)) {
        gaps.add(new Gap(child, other -> phrase.withChild(at, other), phrase.is("PP")));
      } else if (isName(child)) {
        gaps.add(new Gap(child.child(1), other -> phrase.withChild(at, other), false));
      } else if (isOpen(child) && !phrase.is("PP")) {
        for (Gap inner : in(child)) {
          gaps.add(
              new Gap(
                  inner.filler, o -> phrase.withChild(at, inner.fill.apply(o)), inner.stranded));
        }
      }
    }
    return gaps;
  }

  /** Those of the objects that are the subject of a clause without tense. */
  static List<Gap> ofSubjects(Tree phrase) {
    return in(phrase).stream().filter(gap -> gap.filler.has("SBJ")).toList();
  }

  /** What a passive such as "is called" takes: a clause of a silent subject and a noun phrase. */
  private static boolean isName(Tree child) {
    return child.is("S")
        && child.children().size() == 2
        && child.child(0).isEmpty()
        && child.child(1).is("NP");
  }

  private static boolean isOpen(Tree child) {
    return child.is("VP")
        || (child.is("PP") && !child.has("TMP") && child.children().size() == 2)
        || (child.is("ADJP") && child.has("PRD"))
        || (child.is("S") && !Trees.isAdverbial(child));
  }

  /** The verb phrase with a trace of this kind in the place. */
  Tree traced(String kind) {
    return fill.apply(Trees.trace(filler.label(), kind));
  }

  /** The verb phrase with another noun phrase in the place. */
  Tree filled(Tree other) {
    return fill.apply(other.with(filler.label().named(other.name())));
  }
}
