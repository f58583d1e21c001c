package io.lexicat.convert.clean;

import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Set;

/** Tells "she's sold it" from "it's sold": only a passive participle has a trace of its subject. */
public final class ContractedHas {
  private static final Set<String> PARTICIPLES = Set.of("VBN", "VBD");

  private ContractedHas() {}

  /** Tags the participle's phrase if it is a perfect. The tree must still have its traces. */
  public static Tree mark(Tree phrase) {
    List<Tree> children = phrase.children();
    int verb = Tags.indexOf(children, child -> child.isAny(Tags.VERBS));
    int at = Tags.indexOf(children, child -> child.is("VP") && !child.isEmpty());
    boolean perfect =
        verb >= 0
            && at > verb
            && Tags.firstWord(children.get(verb)).equals("'s")
            && isPerfect(children.get(at));
    return perfect ? phrase.withChild(at, children.get(at).tagged(Tags.PERFECT)) : phrase;
  }

  private static boolean isPerfect(Tree verbPhrase) {
    List<Tree> children = verbPhrase.children();
    int verb = Tags.indexOf(children, child -> child.isAny(Tags.VERBS));
    if (verb < 0) {
      int conjunct = Tags.indexOf(children, child -> child.is("VP"));
      return conjunct >= 0 && isPerfect(children.get(conjunct));
    }
    // Neither has a passive, and "'s got to" has a trace as any raising verb has.
    boolean active = Set.of("been", "got").contains(Tags.firstWord(children.get(verb)));
    return children.get(verb).isAny(PARTICIPLES)
        && (active || children.stream().noneMatch(ContractedHas::lostItsNounPhrase));
  }

  /** An object, a preposition's object or a complement's subject that is the passive's subject. */
  private static boolean lostItsNounPhrase(Tree child) {
    List<Tree> places = child.is("PP") || child.is("S") ? child.children() : List.of(child);
    return places.stream()
        .anyMatch(place -> place.isEmpty() && Traces.trace(place, "*").isPresent());
  }
}
