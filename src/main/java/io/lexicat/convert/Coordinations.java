package io.lexicat.convert;

import io.lexicat.convert.clean.Punctuation;
import io.lexicat.convert.clean.Tags;
import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each coordination and comma apposition a node of its own, which holds the conjuncts and
 * their separators and nothing that they share.
 */
public final class Coordinations {
  private final Tree phrase;
  private final List<Tree> children = new ArrayList<>();

  private Coordinations(Tree phrase) {
    this.phrase = phrase;
    for (Tree child : phrase.children()) {
      // In "but not X" and "but also X" the adverb modifies X.
      boolean adverb =
          child.is("CONJP")
              && child.children().size() == 2
              && child.child(0).is("CC")
              && child.child(1).is("RB");
      children.addAll(adverb ? child.children() : List.of(child));
    }
  }

  public static Tree group(Tree tree) {
    return tree.rewrite(
        phrase ->
            phrase.is("CONJP") || phrase.is("EDITED") ? phrase : new Coordinations(phrase).group());
  }

  private Tree group() {
    for (int i = 1; i < children.size(); i++) {
      if (Tags.isConjunction(children.get(i))) {
        i = aroundConjunction(i);
      }
    }
    for (int i = 0; i < children.size(); i++) {
      if (isListed(children.get(i))) {
        List<Integer> conjuncts = new ArrayList<>(List.of(i));
        extend(conjuncts, 1);
        if (conjuncts.size() > 1) {
          wrap(conjuncts);
        }
      }
    }
    return phrase.with(children);
  }

  /** Groups the conjuncts around a conjunction, and returns the index to go on from. */
  private int aroundConjunction(int at) {
    int left = -1;
    int right = -1;
    int least = Integer.MAX_VALUE;
    for (int l = at - 1; l >= 0; l--) {
      for (int r = at + 1; r < children.size() && !isLaterConjunction(at, r); r++) {
        if (canConjoin(children.get(l)) && canConjoin(children.get(r)) && cost(l, r) < least) {
          least = cost(l, r);
          left = l;
          right = r;
        }
      }
    }
    if (left < 0) {
      return at;
    }
    List<Integer> conjuncts = new ArrayList<>(List.of(left, right));
    extend(conjuncts, -1);
    return wrap(conjuncts);
  }

  private boolean isLaterConjunction(int at, int i) {
    return Tags.isConjunction(children.get(i))
        && children.subList(at + 1, i).stream().anyMatch(Coordinations::canConjoin);
  }

  /** Near is better than far, like than unlike, and best is the kind that heads the phrase. */
  private int cost(int left, int right) {
    String first = kind(children.get(left));
    String second = kind(children.get(right));
    int between =
        (int) children.subList(left + 1, right).stream().filter(Coordinations::canConjoin).count();
    boolean flat = children.get(left).isLeaf() || children.get(right).isLeaf();
    boolean heads = first.equals(kind(phrase)) && !Tags.isAdverbial(children.get(left));
    boolean mixed = children.get(left).isLeaf() != children.get(right).isLeaf();
    int odd =
        (first.equals("ADVP") || second.equals("ADVP") ? 3 : 0)
            + (mixed && second.equals("S") ? 4 : 0);
    return 2 * between + (!first.equals(second) ? (flat ? 1 : 5) + odd : heads && !flat ? -4 : 0);
  }

  /** Adds the further conjuncts that commas set off, before the first or after the last. */
  private void extend(List<Integer> conjuncts, int step) {
    while (true) {
      int edge = conjuncts.get(step < 0 ? 0 : conjuncts.size() - 1);
      Tree known = children.get(edge);
      boolean separated = false;
      int next = edge + step;
      for (; next >= 0 && next < children.size() && isBetween(next, step); next += step) {
        Tree mark = children.get(next);
        boolean strong = Punctuation.introduces(mark) || mark.is(".");
        separated |= Punctuation.separates(mark) && (!strong || kind(known).equals("S"));
      }
      if (!separated || next < 0 || next >= children.size()) {
        return;
      }
      Tree other = children.get(next);
      boolean alike = kind(other).equals(kind(known)) && (step < 0 || isListed(other));
      boolean adjunct = kind(other).equals("S") && !isListed(other) && isListed(known);
      if (adjunct || !(alike || (phrase.is("UCP") && step < 0 && canConjoin(other)))) {
        return;
      }
      conjuncts.add(step < 0 ? 0 : conjuncts.size(), next);
    }
  }

  private boolean isBetween(int i, int step) {
    Tree child = children.get(i);
    boolean adverb = child.is("ADVP") || child.is("INTJ") || child.is("LST");
    return Tags.isPunctuation(child)
        || child.is("PRN")
        || child.is("EDITED")
        || (adverb
            && step > 0
            && (kind(phrase).equals("S") || phrase.is("VP") || phrase.is("UCP")));
  }

  /** Whether a comma alone can coordinate this child with its like. */
  private boolean isListed(Tree child) {
    String kind = kind(child);
    boolean loose =
        kind(phrase).equals("S") || phrase.is("UCP") || HeadlessPhrases.isFragment(phrase);
    if (child.isLeaf()) {
      return (kind.equals("NP") || kind.equals("QP")) && isBareList(kind);
    }
    if (child.has("SBJ") || Tags.isPossessor(child)) {
      return false;
    }
    return switch (kind) {
      case "S" ->
          loose
              && Clauses.isMain(child)
              && !Tags.isAdverbial(child)
              && !child.has("TPC")
              && !child.has(Tags.FRONTED);
      case "NP" ->
          (kind(phrase).equals("NP") || phrase.is("UCP") || HeadlessPhrases.isFragment(phrase))
              && !child.has("VOC");
      case "VP" -> phrase.is("VP") || phrase.is("FRAG");
      case "ADJP", "PP", "SBAR" -> kind.equals(kind(phrase));
      default -> false;
    };
  }

  /** Whether the phrase is single words with commas between them, as in "[5, 6]". */
  private boolean isBareList(String kind) {
    return IntStream.range(0, children.size())
        .allMatch(
            i ->
                i % 2 == 0
                    ? kind(children.get(i)).equals(kind)
                    : Punctuation.isComma(children.get(i)));
  }

  private static boolean canConjoin(Tree tree) {
    return !Tags.isPunctuation(tree)
        && !Tags.isConjunction(tree)
        && !tree.isEmpty()
        && !tree.is("PRN")
        && !tree.is("EDITED")
        && !tree.is("LST")
        && !tree.is("REF")
        && !(tree.is("INTJ") && tree.words().size() == 1);
  }

  private static String kind(Tree tree) {
    if (tree.isAny(Tags.NOUNS) || tree.is("PRP")) {
      return "NP";
    } else if (tree.isAny(Tags.ADJECTIVES)) {
      return "ADJP";
    } else if (tree.isAny(Tags.ADVERBS)) {
      return "ADVP";
    } else if (tree.isAny(Tags.VERBS)) {
      return "VB";
    }
    return tree.isAny(Tags.CLAUSES) ? "S" : tree.is("CD") ? "QP" : tree.name();
  }

  /** Replaces the conjuncts and all between them by one node, and returns its index. */
  private int wrap(List<Integer> conjuncts) {
    int from = conjuncts.get(0);
    List<Tree> parts = new ArrayList<>();
    int start = from;
    for (int n = 0; n < conjuncts.size(); n++) {
      int at = conjuncts.get(n);
      boolean last = n + 1 == conjuncts.size();
      int separator = last ? at + 1 : separator(at, conjuncts.get(n + 1));
      int end = separator;
      while (Tags.isPunctuation(children.get(end - 1))) {
        end--;
      }
      parts.add(HeadlessPhrases.modified(children.subList(start, end), at - start));
      if (!last) {
        start = separator + 1;
        while (Tags.isPunctuation(children.get(start))) {
          start++;
        }
        parts.addAll(children.subList(end, start));
      }
    }
    Label label = Tags.inherited(children.get(from)).indexed(Label.NO_INDEX);
    children.subList(from, conjuncts.get(conjuncts.size() - 1) + 1).clear();
    children.add(from, Tree.phrase(label.with(Tags.COORDINATION), parts));
    return from;
  }

  private int separator(int left, int right) {
    List<Tree> between = children.subList(left + 1, right);
    int conjunction = Tags.indexOf(between, Tags::isConjunction);
    return left
        + 1
        + (conjunction >= 0 ? conjunction : Tags.indexOf(between, Punctuation::separates));
  }
}
