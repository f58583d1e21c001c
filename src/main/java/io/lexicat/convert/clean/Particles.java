package io.lexicat.convert.clean;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Set;

/**
 * Makes particles of the adverbs that behave as "up" and "out" do: "threw away the key", "paid it
 * back". The treebanks tag them either way, and mostly as adverbs.
 */
public final class Particles {
  private static final Set<String> WORDS = Set.of("away", "back", "apart", "aside");

  private Particles() {}

  /** Takes such a word if it stands alone after its verb or its verb's object, as no predicate. */
  public static Tree mark(Tree phrase) {
    List<Tree> children = phrase.children();
    int verb = phrase.is("VP") ? Tags.indexOf(children, child -> child.isAny(Tags.VERBS)) : -1;
    int at = verb + 1;
    while (at < children.size() && children.get(at).is("NP")) {
      at++;
    }
    if (verb < 0 || at == children.size() || !isParticle(children.get(at))) {
      return phrase;
    }
    Tree word = children.get(at).words().get(0);
    return phrase.withChild(at, Tree.phrase("PRT", List.of(word.with(Label.of("RP")))));
  }

  private static boolean isParticle(Tree child) {
    return (child.is("ADVP") || child.is("PRT") || child.is("RB"))
        && !child.has("PRD")
        && child.nodes().stream().filter(Tree::isLeaf).count() == 1
        && WORDS.contains(Tags.firstWord(child));
  }
}
