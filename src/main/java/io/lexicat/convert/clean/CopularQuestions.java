package io.lexicat.convert.clean;

import io.lexicat.text.English;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives "what is the answer" one analysis. The treebanks make the wh-phrase the subject about as
 * often as the predicate. Here the verb is always inverted, as in "what are the answers", where the
 * agreement shows that the subject follows it.
 */
public final class CopularQuestions {
  private CopularQuestions() {}

  /** Rewrites a phrase, before its traces are resolved, if it is such a question. */
  public static Tree invert(Tree phrase) {
    int wh = Tags.indexOf(phrase.children(), child -> child.is("WHNP") && !child.isEmpty());
    if (!phrase.is("SBARQ") || wh < 0) {
      return phrase;
    }
    int index = phrase.child(wh).label().index();
    return phrase.with(
        phrase.children().stream()
            .map(child -> child.is("SQ") ? inverted(child, index) : child)
            .toList());
  }

  private static Tree inverted(Tree clause, int wh) {
    List<Tree> parts =
        clause.children().stream()
            .flatMap(child -> child.is("VP") ? child.children().stream() : Stream.of(child))
            .toList();
    if (parts.size() < 3) {
      return clause;
    }
    Tree gap = parts.get(0);
    Tree verb = parts.get(1);
    Tree predicate = parts.get(2);
    boolean extracted =
        gap.has("SBJ")
            && gap.isEmpty()
            && Traces.trace(gap, "*T*").filter(trace -> Traces.index(trace) == wh).isPresent();
    boolean copula =
        verb.isWord()
            && verb.name().matches("VB[DPZ]")
            && English.lemmatizer().lemma(verb.text(), verb.name()).equals("be");
    if (!extracted
        || !copula
        || !predicate.is("NP")
        || !predicate.has("PRD")
        || predicate.isEmpty()) {
      return clause;
    }
    List<Tree> children = new ArrayList<>(parts);
    children.set(0, verb);
    children.set(1, predicate.with(predicate.label().without("PRD").with("SBJ")));
    children.set(2, gap.with(gap.label().without("SBJ").with("PRD")));
    return clause.with(children);
  }
}
