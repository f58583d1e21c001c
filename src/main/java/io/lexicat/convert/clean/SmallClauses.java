package io.lexicat.convert.clean;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Takes apart a non-finite complement clause that has a subject. In CCGbank "want her to go" gives
 * the verb two complements, and so do "for her to go" and "with her gone".
 */
public final class SmallClauses {
  private static final Set<String> NON_FINITE = Set.of("TO", "VB", "VBG", "VBN");

  private SmallClauses() {}

  public static Tree splice(Tree phrase) {
    boolean governs =
        phrase.is("VP")
            || phrase.is("PP")
            || (phrase.is("SBAR")
                && phrase.children().stream()
                    .anyMatch(
                        c -> c.isWord() && Set.of("for", "with").contains(Tags.firstWord(c))));
    if (!governs || phrase.children().stream().anyMatch(Tags::isConjunction)) {
      return phrase;
    }
    List<Tree> children = new ArrayList<>();
    for (Tree child : phrase.children()) {
      children.addAll(isSmall(child) ? parts(child) : List.of(child));
    }
    return phrase.with(children);
  }

  private static boolean isSmall(Tree clause) {
    if (!clause.is("S")
        || Tags.isAdverbial(clause)
        || clause.has("SEZ")
        || clause.has("TTL")
        || clause.label().index() != Label.NO_INDEX) {
      return false;
    }
    List<Tree> children = clause.children();
    int subject = Tags.indexOf(children, child -> child.has("SBJ"));
    int predicate = Tags.indexOf(children, child -> child.is("VP") || child.has("PRD"));
    if (subject < 0 || predicate < subject || !isSpoken(children.get(subject))) {
      return false;
    }
    Tree verbPhrase = children.get(predicate);
    List<Tree> words = verbPhrase.words();
    int verb = Tags.indexOf(words, word -> word.isAny(Tags.VERBS) || word.is("TO"));
    return !verbPhrase.is("VP") || (verb >= 0 && words.get(verb).isAny(NON_FINITE));
  }

  private static boolean isSpoken(Tree subject) {
    return !subject.isEmpty() || subject.nodes().stream().anyMatch(n -> n.text().equals("*T*"));
  }

  private static List<Tree> parts(Tree clause) {
    List<Tree> children = clause.children();
    int subject = Tags.indexOf(children, child -> child.has("SBJ"));
    List<Tree> parts = new ArrayList<>(children.subList(0, subject));
    parts.add(children.get(subject).tagged(Tags.COMPLEMENT));
    List<Tree> rest = children.subList(subject + 1, children.size());
    parts.add((rest.size() == 1 ? rest.get(0) : Tree.phrase("S", rest)).tagged(Tags.COMPLEMENT));
    return parts;
  }
}
