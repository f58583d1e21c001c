package io.lexicat.convert.clean;

import io.lexicat.tree.Tree;
import java.util.Set;

/** Tells a verb's complements from its adjuncts, by labels and function tags. */
public final class VerbComplements {
  private static final Set<String> COMPLEMENTS =
      Set.of("NP", "NML", "VP", "S", "SBAR", "SQ", "SBARQ", "SINV", "ADJP", "FRAG", "UCP", "EQUA");

  private VerbComplements() {}

  public static boolean ofVerb(Tree child) {
    if (child.has(Tags.COMPLEMENT) || child.has("PRD") || child.has("SEZ")) {
      return !child.is("PRT") || child.has("PRD");
    }
    if (child.has(Tags.DISPLACED)) {
      return false;
    }
    if (child.is("PP")) {
      return child.has("CLR") || child.has("DTV") || child.has("PUT") || child.has(Tags.STRANDED);
    }
    if (child.isLeaf()) {
      return child.isAny(Tags.NOUNS) || child.is("PRP");
    }
    return child.isAny(COMPLEMENTS) && (child.has("CLR") || !Tags.isAdverbial(child));
  }
}
