package io.lexicat.extract;

import static io.lexicat.extract.Syntax.NONE;

import io.lexicat.extract.Statement.Hedge;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * What holds inside a noun phrase.
 *
 * @param verbs gives the context of the verb in whose clause the phrase stands
 */
record NounContexts(Syntax syntax, IntFunction<Context> verbs) {
  private static final Set<String> DEFINITE = Set.of("the", "this", "that");

  /**
   * The context of a relative clause, which is taken for granted unless its noun may name nothing.
   */
  Context ofDescription(int word) {
    Node clause = syntax.top(word);
    if (clause.parent == null || syntax.isSetOff(clause)) {
      return Context.FACT;
    }
    int noun = clause.category.isModifier() ? clause.parent.head : word;
    int first = syntax.top(noun).bare().first;
    int verb = syntax.verbOver(noun);
    Context main = verbs.apply(verb);
    if (syntax.hasLemma(noun, "case", "event")
        && syntax.hasLemma(syntax.host(noun), "in")
        && !syntax.pos(word).startsWith("W")) {
      return main.presupposed().hedged(Hedge.CONDITION, noun);
    } else if (syntax.isNegator(first)) {
      return main.presupposed().hedgedAtLeast(Hedge.EMBEDDED, first);
    }
    boolean definite =
        DEFINITE.contains(syntax.lemma(first))
            || syntax.isName(noun)
            || syntax.pos(first).equals("PRP$");
    boolean supposed = main.hedge() == Hedge.CONDITION || main.hedge() == Hedge.QUESTION;
    if (definite || verb == NONE || (noun < verb && !supposed)) {
      return main.presupposed();
    }
    return main.negated() || Lexicon.INTENSIONAL.contains(syntax.lemma(verb))
        ? main.withNegator(NONE).hedgedAtLeast(Hedge.EMBEDDED, verb)
        : main.withModal(NONE).beneath(NONE);
  }

  /** The context of what a noun names. */
  Context ofNoun(int noun) {
    if (noun == NONE) {
      return Context.FACT;
    }
    int verb = syntax.verbOver(noun);
    Context main = verbs.apply(verb);
    int first = syntax.top(noun).bare().first;
    for (Node modifier : syntax.modifiers(noun)) {
      if (Lexicon.isHedging(syntax.lemma(modifier.head))) {
        return main.presupposed().hedged(Hedge.MODAL, modifier.head).withModal(modifier.head);
      }
    }
    if (syntax.isNegator(first)) {
      return main.withNegator(first);
    } else if (verb == NONE || noun < verb) {
      return main.hedge() == Hedge.CONDITION || main.hedge() == Hedge.MODAL
          ? main.withNegator(NONE)
          : main.presupposed();
    } else if (Lexicon.PREVENTING.contains(syntax.lemma(verb))
        && syntax.host(noun) == verb
        && !main.negated()) {
      return main.withNegator(verb).beneath(verb);
    }
    return main.negated() || Lexicon.INTENSIONAL.contains(syntax.lemma(verb))
        ? main.withNegator(NONE).hedgedAtLeast(Hedge.EMBEDDED, verb).beneath(verb)
        : main;
  }
}
