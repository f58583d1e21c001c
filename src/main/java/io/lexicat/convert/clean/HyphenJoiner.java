package io.lexicat.convert.clean;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Joins a word that the treebank split at its hyphens into one token, as CCGbank has it. */
public final class HyphenJoiner {
  private static final Set<String> DASHES = Set.of("-", "–", "−");
  private static final Set<String> SIGNS = Set.of("+", "-", "–", "−");

  private HyphenJoiner() {}

  /** Takes and returns a tree whose words are numbered. */
  public static Tree join(Tree tree) {
    List<Tree> words = tree.words();
    Tree joined = tree;
    for (int first = 0; first < words.size(); first++) {
      int last = first;
      while (last + 1 < words.size() && touches(words, last)) {
        last++;
      }
      if (last > first) {
        joined = merge(joined, words.subList(first, last + 1));
      }
      first = last;
    }
    return joined.numbered();
  }

  /** Whether the word at {@code i} and the next one were written with no space between them. */
  private static boolean touches(List<Tree> words, int i) {
    Tree left = words.get(i);
    Tree right = words.get(i + 1);
    if (isHyphen(words, i)) {
      // A hyphen is left hanging in "two- and three-fold", but not in "cut-and-paste".
      boolean hangs = right.is("CC") || right.text().equals("to");
      boolean inside = isHyphen(words, i + 2) || (i > 0 && words.get(i - 1).is("CC"));
      return isPart(right) && (!hangs || inside);
    }
    if (isHyphen(words, i + 1)) {
      return isPart(left);
    }
    // A genotype such as "+/-" is written onto its gene.
    boolean genotype = SIGNS.contains(right.text()) && right.is("SYM") && isHyphen(words, i + 2);
    return (left.is("AFX") && isPart(right)) || (genotype && left.isAny(Tags.NOUNS));
  }

  private static boolean isHyphen(List<Tree> words, int i) {
    if (i >= words.size()) {
      return false;
    }
    Tree word = words.get(i);
    boolean inRange =
        i > 0 && i + 1 < words.size() && words.get(i - 1).is("CD") && words.get(i + 1).is("CD");
    return word.is("HYPH") || (inRange && word.is("SYM") && DASHES.contains(word.text()));
  }

  private static boolean isPart(Tree word) {
    return word.is("HYPH") || !Tags.isPunctuation(word);
  }

  /** Puts one word in place of the parts, in the lowest phrase that holds them all. */
  private static Tree merge(Tree phrase, List<Tree> parts) {
    int first = parts.get(0).position();
    int last = parts.get(parts.size() - 1).position();
    List<Tree> children = new ArrayList<>(phrase.children());
    int from = Tags.indexOf(children, child -> child.last() >= first);
    int to = Tags.lastIndexOf(children, child -> child.first() <= last);
    if (from == to) {
      children.set(from, merge(children.get(from), parts));
      return phrase.with(children);
    }
    boolean whole = phrase.first() == first && phrase.last() == last;
    String text = parts.stream().map(Tree::text).collect(Collectors.joining());
    var word = new Tree(Label.of(tag(phrase, parts, whole)), List.of(), text, last);
    Tree before = children.get(from);
    Tree after = children.get(to);
    List<Tree> merged = new ArrayList<>();
    if (after.last() > last) {
      if (before.first() < first) {
        merged.add(before.withoutWords(first, last));
      }
      merged.add(replace(after, first, word));
    } else if (before.first() < first
        && !parts.get(parts.size() - 1).isAny(Tags.NOUNS)
        && !phrase.is("ADJP")
        && !word.is("JJ")) {
      merged.add(replace(before, first, at(word, first), last));
    } else {
      if (before.first() < first) {
        merged.add(asModifier(before.withoutWords(first, last)));
      }
      merged.add(word);
    }
    children.subList(from, to + 1).clear();
    children.addAll(from, merged);
    boolean lostItsHead = whole && Set.of("PP", "S", "SBAR").contains(phrase.name());
    return Tree.phrase(lostItsHead ? phrase.label().named("ADVP") : phrase.label(), children);
  }

  private static Tree at(Tree word, int position) {
    return new Tree(word.label(), List.of(), word.text(), position);
  }

  /** What is left of "T cell" in "T cell-specific" modifies the joined word. */
  private static Tree asModifier(Tree rest) {
    return rest.is("NP") ? rest.with(Label.of("NML")) : rest;
  }

  private static Tree replace(Tree tree, int first, Tree word) {
    return swap(tree, word).withoutWords(first, word.position() - 1);
  }

  private static Tree replace(Tree tree, int first, Tree word, int last) {
    return swap(tree, word).withoutWords(first + 1, last);
  }

  private static Tree swap(Tree tree, Tree word) {
    return tree.mapLeaves(leaf -> leaf.position() == word.position() ? word : leaf);
  }

  private static String tag(Tree phrase, List<Tree> parts, boolean whole) {
    List<Tree> stems = parts.stream().filter(part -> !part.is("HYPH")).toList();
    if (stems.isEmpty()) {
      return "HYPH";
    }
    Tree last = stems.get(stems.size() - 1);
    int verb = Tags.lastIndexOf(stems, stem -> stem.isAny(Tags.VERBS));
    int noun = Tags.lastIndexOf(stems, stem -> stem.isAny(Tags.NOUNS));
    if (stems.size() == 1 || stems.stream().allMatch(stem -> stem.is(last.name()))) {
      return last.name();
    }
    if (phrase.is("VP") && verb >= 0) {
      return stems.get(verb).name();
    }
    return switch (phrase.name()) {
      case "ADJP" -> "JJ";
      case "ADVP" -> "RB";
      case "QP" -> "CD";
      case "PP", "S", "SBAR" -> whole ? "JJ" : last.name();
      default -> {
        if (last.isAny(Tags.VERBS) || last.isAny(Tags.ADJECTIVES)) {
          yield stems.get(0).is("AFX") && !phrase.is("NP") ? last.name() : "JJ";
        }
        yield noun >= 0 ? stems.get(noun).name() : verb >= 0 ? "NN" : last.name();
      }
    };
  }
}
