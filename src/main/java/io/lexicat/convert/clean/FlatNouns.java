package io.lexicat.convert.clean;

import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Removes the brackets in a noun phrase that would only make the categories inside them larger. */
public final class FlatNouns {
  private static final Set<String> IN_NAMES = Set.of("CD", "JJ", "HYPH", "SYM");
  private static final Set<String> IN_COMPOUNDS = Set.of("NN", "NNS", "JJ", "VBG", "VBN");
  private static final Set<String> IN_QUANTITIES = Set.of("DT", "JJ", "CD");

  private static final Set<String> AGENTIVE = Set.of("of", "by");
  private static final Pattern RANK =
      Pattern.compile("first|second|third|last|next|only|\\d+(st|nd|rd|th)");

  private FlatNouns() {}

  public static Tree flatten(Tree tree) {
    List<Tree> children = tree.children();
    List<Tree> flat = new ArrayList<>();
    if (children.size() > 1 && isBase(children.get(0))) {
      Tree second = children.get(1);
      if (isName(second)) {
        // "the protein Shh" is one base phrase.
        flat.addAll(second.children());
      } else if (second.has(Tags.CONTENT)) {
        flat.add(second);
      } else if (Tags.isAdverbial(tree) && isBareClause(second)) {
        // In "every time we meet" the noun takes the clause, since the phrase is no NP.
        flat.add(second.tagged(Tags.COMPLEMENT));
      }
    }
    int from = flat.isEmpty() ? 0 : 2;
    if (from > 0) {
      flat.addAll(0, children.get(0).children());
    }
    for (int i = from; i < children.size(); i++) {
      Tree child = children.get(i);
      flat.addAll(dissolves(tree, i) ? opened(child) : List.of(child));
    }
    return tree.with(flat);
  }

  private static boolean dissolves(Tree parent, int at) {
    Tree child = parent.child(at);
    if (!isPlain(child)) {
      return false;
    }
    List<Tree> parts = child.children();
    return switch (child.name()) {
      case "NML" ->
          at == Tags.lastIndexOf(parent.children(), c -> c.isAny(Tags.NOUNS))
              || (parent.is("NML") && parts.stream().allMatch(Tree::isLeaf))
              || isCompound(child);
      // In "a few years" the first word is the determiner.
      case "QP" -> parts.get(0).is("DT") && parts.stream().allMatch(c -> c.isAny(IN_QUANTITIES));
      // In "what kind of work" the wh-word takes all the rest as its noun.
      case "WHNP" -> parent.is("WHNP") && at == 0 && parts.size() > 1;
      default -> false;
    };
  }

  private static List<Tree> opened(Tree phrase) {
    return isCompound(phrase) ? phrase.words() : phrase.children();
  }

  /**
   * Whether a modifier is common nouns and adjectives alone, as in "(tyrosine kinase) activity".
   * CCGbank leaves those flat. It nests names, amounts and foreign phrases, and gold made in its
   * style also nests a noun with a letter, as in "(T cell) line".
   */
  private static boolean isCompound(Tree modifier) {
    List<Tree> words = modifier.words();
    boolean lettered = words.size() == 2 && words.stream().anyMatch(w -> w.text().length() == 1);
    return !lettered
        && modifier.nodes().stream()
            .allMatch(node -> node.is("NML") ? isPlain(node) : node.isAny(IN_COMPOUNDS));
  }

  /**
   * Tags an infinitive that says what its noun is for or about, before its traces go. In a relative
   * such as "the first to come" or "a book to read", the noun is one of the verb's arguments.
   */
  public static Tree markContent(Tree phrase) {
    int at = Tags.indexOf(phrase.children(), child -> child.is("S") || child.is("SBAR"));
    if (!phrase.is("NP") || at < 1 || !Tags.firstWord(phrase.child(at)).equals("to")) {
      return phrase;
    }
    Tree clause = phrase.child(at);
    Tree noun = phrase.child(at - 1);
    if (clause.is("S")
        && noun.is("PP")
        && noun.children().size() == 2
        && noun.child(1).is("NP")
        && AGENTIVE.contains(Tags.firstWord(noun))) {
      // In "the ability of cells to divide" it is the cells that divide.
      Tree agent = Tree.phrase("NP", List.of(noun.child(1), clause));
      return phrase.replacing(at - 1, at + 1, List.of(noun.withChild(1, agent)));
    }
    List<Tree> gaps =
        clause.nodes().stream()
            .filter(node -> node.is("NP") && node.isEmpty() && VerbComplements.ofVerb(node))
            .filter(node -> Traces.trace(node, "*T*").isPresent())
            .toList();
    boolean content =
        gaps.stream().allMatch(gap -> gap.has("SBJ") && isOwnSubject(clause, gap))
            && (gaps.isEmpty() || !namesSubject(noun, clause));
    return content && (noun.isAny(Tags.NOUNS) || (at == 1 && isBase(noun)))
        ? phrase.withChild(at, clause.tagged(Tags.CONTENT))
        : phrase;
  }

  private static boolean isOwnSubject(Tree relative, Tree gap) {
    return relative.children().stream().anyMatch(clause -> clause.children().contains(gap));
  }

  /**
   * The treebanks often make a means the subject, as in "funds to build a school". The noun surely
   * is one only if it is ranked ("the first to come") or the verb is passive ("work to be done").
   */
  private static boolean namesSubject(Tree noun, Tree infinitive) {
    List<Tree> verbs = infinitive.words();
    return (verbs.size() > 1 && Tags.firstWord(verbs.get(1)).equals("be"))
        || noun.words().stream()
            .anyMatch(w -> w.is("JJS") || w.is("RBS") || RANK.matcher(Tags.firstWord(w)).matches());
  }

  private static boolean isPlain(Tree phrase) {
    return !phrase.isLeaf()
        && !phrase.isEmpty()
        && !phrase.has(Tags.COORDINATION)
        && !phrase.has(Tags.MODIFIED)
        && !phrase.has(Tags.SHARED)
        && !Tags.isPossessor(phrase);
  }

  private static boolean isBase(Tree tree) {
    return tree.is("NP")
        && isPlain(tree)
        && tree.child(tree.children().size() - 1).isAny(Tags.NOUNS);
  }

  private static boolean isName(Tree tree) {
    return tree.is("NP")
        && isPlain(tree)
        && !Tags.isAdverbial(tree)
        && tree.children().stream().allMatch(c -> c.isAny(Tags.NOUNS) || c.isAny(IN_NAMES));
  }

  private static boolean isBareClause(Tree tree) {
    return tree.is("SBAR") && tree.children().size() == 2 && tree.child(0).isEmpty();
  }
}
