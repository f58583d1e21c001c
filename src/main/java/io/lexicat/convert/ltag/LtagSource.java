package io.lexicat.convert.ltag;

import io.lexicat.convert.Coordinations;
import io.lexicat.convert.clean.Brackets;
import io.lexicat.convert.clean.Punctuation;
import io.lexicat.convert.clean.SelectedPrepositions;
import io.lexicat.convert.clean.Tags;
import io.lexicat.convert.clean.Traces;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Evens out a treebank's tree as the CCG converter does, but leaves silent arguments in place. */
final class LtagSource {
  private static final Set<String> SILENT_ARGUMENTS = Set.of("*", "*PRO*", "*T*", "*RNR*", "*?*");

  private LtagSource() {}

  static Tree prepare(Tree text) {
    Tree tree = Punctuation.raise(Brackets.group(prune(text)));
    return Coordinations.group(tree).rewrite(SelectedPrepositions::mark);
  }

  private static Tree prune(Tree phrase) {
    List<Tree> children = new ArrayList<>();
    for (Tree child : phrase.children()) {
      if (!child.isEmpty()) {
        children.add(child.isLeaf() ? child : prune(child));
      } else if (!child.isLeaf() && isArgument(phrase, child)) {
        children.add(child);
      }
    }
    return phrase.with(children);
  }

  private static boolean isArgument(Tree parent, Tree empty) {
    return empty.isAny(Tags.WH_PHRASES)
        || empty.has("SBJ")
        || (Traces.isComplement(parent, empty)
            && empty.nodes().stream().anyMatch(node -> SILENT_ARGUMENTS.contains(node.text())));
  }
}
