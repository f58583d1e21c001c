package io.lexicat.augment;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Cuts a treebank's phrase down to a short one that can stand in another sentence. */
final class Pruning {

  private static final Set<String> ASIDES = Set.of("PRN", "CIT", "INTJ", "EDITED", "REF", "LST");
  private static final Set<String> LOCAL_TRACES = Set.of("*", "*PRO*", "0", "*U*");
  private static final Pattern WORD = Pattern.compile("'s|[\\p{L}\\d][\\p{L}\\d.-]*");
  private static final int LONGEST_MODIFIED = 6;
  private static final int LONGEST_ADJUNCT = 4;

  private Pruning() {}

  /** The short phrase, unless it is still too long, or has marks or traces that lead outside. */
  static Optional<Tree> shorten(Tree phrase, int longest) {
    Tree pruned = phrase.rewrite(Pruning::prune).mapLeaves(Pruning::plain);
    boolean whole =
        pruned.nodes().stream()
            .allMatch(
                node ->
                    node.isLeaf()
                        ? isUsable(node)
                        : !node.children().isEmpty() && !node.has("UNF") && !node.label().gapped());
    return whole && !pruned.isEmpty() && pruned.words().size() <= longest
        ? Optional.of(pruned)
        : Optional.empty();
  }

  private static boolean isUsable(Tree leaf) {
    return leaf.isWord()
        ? WORD.matcher(leaf.text()).matches() && (leaf.is("POS") || !leaf.text().equals("'s"))
        : LOCAL_TRACES.contains(leaf.text());
  }

  private static Tree prune(Tree phrase) {
    List<Tree> kept = new ArrayList<>();
    for (Tree child : phrase.children()) {
      if (phrase.is("VP") && child.is(",") && !kept.isEmpty()) {
        break;
      }
      boolean adjunct =
          phrase.is("VP")
              && Trees.isAdverbial(child)
              && !child.has("PRD")
              && !child.has("CLR")
              && (child.is("S") || child.is("SBAR") || child.words().size() > LONGEST_ADJUNCT);
      if (!child.isAny(ASIDES) && !adjunct) {
        kept.add(child);
      }
    }
    Tree pruned = Tree.phrase(phrase.label().indexed(Label.NO_INDEX), kept);
    boolean modified =
        pruned.is("NP")
            && !kept.isEmpty()
            && kept.get(0).is("NP")
            && kept.stream().noneMatch(Tree::isWord);
    boolean heavy =
        kept.size() == 1
            || pruned.words().size() > LONGEST_MODIFIED
            || kept.stream().anyMatch(child -> child.is("SBAR"));
    return modified && heavy ? pruned.with(kept.get(0).children()) : pruned;
  }

  /** Without an index, a contraction's short form, or a capital that only starts a sentence. */
  private static Tree plain(Tree leaf) {
    String text = leaf.text().replace('’', '\'');
    boolean initial = !leaf.name().startsWith("NNP") && text.matches("A|\\p{Lu}\\p{Ll}+");
    text = initial ? Trees.lower(leaf) : text;
    text =
        switch (leaf.is("MD") || leaf.is("RB") ? text : "") {
          case "n't" -> "not";
          case "ca" -> "can";
          case "wo", "'ll" -> "will";
          default -> text;
        };
    return Trees.word(leaf.name(), text);
  }
}
