package io.lexicat.convert;

import io.lexicat.convert.clean.Tags;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives one place to an adverb between an auxiliary and its verb, which the treebanks put in either
 * verb phrase. As is usual in CCGbank, it follows the auxiliary, but precedes the verb after "to".
 */
final class Adverbs {
  private Adverbs() {}

  static Tree place(Tree phrase) {
    List<Tree> children = new ArrayList<>(phrase.children());
    int at = Tags.indexOf(children, child -> child.is("VP") && !child.isEmpty());
    int auxiliary = VerbPhrases.verb(children);
    if (!phrase.is("VP")
        || auxiliary < 0
        || at < auxiliary
        || children.get(at).has(Tags.COMPLEMENT)) {
      return phrase;
    }
    if (children.get(auxiliary).is("TO")) {
      int from = at;
      while (isAdverb(children.get(from - 1))) {
        from--;
      }
      Tree modified = HeadlessPhrases.modified(children.subList(from, at + 1), at - from);
      children.subList(from, at + 1).clear();
      children.add(from, modified);
    } else {
      List<Tree> inner = new ArrayList<>(children.get(at).children());
      while (inner.size() > 1 && isAdverb(inner.get(0))) {
        children.add(at++, inner.remove(0));
      }
      children.set(at, children.get(at).with(inner));
    }
    return phrase.with(children);
  }

  private static boolean isAdverb(Tree child) {
    return (child.is("ADVP") || child.is("RB")) && !child.isEmpty() && !child.has("PRD");
  }
}
