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
    Constituent clause = syntax.top(word);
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
    } else if (syntax.isNegator(first)
        || syntax.hasLemma(first, "any", "anyone", "anybody", "anything")) {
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
    return main.negated() || WordClasses.INTENSIONAL.contains(syntax.lemma(verb))
        ? main.withNegator(NONE).hedgedAtLeast(Hedge.EMBEDDED, verb)
        : main.withModal(NONE).beneath(NONE);
  }

  /** The context of what a noun names. */
  Context ofNoun(int noun) {
    if (noun == NONE) {
      return Context.FACT;
    }
    int verb = syntax.verbOver(noun);
    int predicate = verb == NONE ? NONE : predicateOf(verb, noun);
    Context main = verbs.apply(predicate);
    int first = syntax.top(noun).bare().first;
    for (Constituent modifier : syntax.modifiers(noun)) {
      if (WordClasses.isHedging(syntax.lemma(modifier.head))) {
        return main.presupposed().hedged(Hedge.MODAL, modifier.head).withModal(modifier.head);
      }
    }
    if (syntax.isNegator(first)) {
      return main.withNegator(first);
    }
    int host = syntax.host(noun);
    int outer = syntax.hasLemma(host, "of") ? syntax.host(host) : NONE;
    if (outer != NONE && outer != verb) {
      return under(outer, false, main.presupposed());
    } else if (verb == NONE) {
      return main;
    }
    boolean acts = noun < verb && syntax.object(predicate) != null;
    if (acts && main.hedge() != Hedge.CONDITION && main.hedge() != Hedge.MODAL) {
      // "The takeover did not surprise us" takes it for granted.
      return main.presupposed();
    }
    return acts ? main.withNegator(NONE) : under(predicate, host == verb, main);
  }

  /** What is said of a noun: for a subject, the word at the end of its verb's auxiliaries. */
  private int predicateOf(int verb, int noun) {
    int word = verb;
    for (Slot slot = syntax.complement(word);
        noun < verb
            && slot != null
            && slot.filler() > word
            && (syntax.hasPos(word, "MD") || new VerbChains(syntax).isTransparent(slot));
        slot = syntax.complement(word)) {
      word = slot.filler();
    }
    return word;
  }

  /** Takes whether the noun is an argument of that word, if it is a verb. */
  private Context under(int word, boolean argument, Context context) {
    String lemma = syntax.lemma(word);
    boolean direct = argument || !syntax.isVerb(word);
    if (direct
        && (context.negated() ? WordClasses.OCCURRING : WordClasses.PREVENTING).contains(lemma)) {
      return context.withNegator(context.negated() ? context.negator() : word).beneath(word);
    }
    return context.negated() || WordClasses.INTENSIONAL.contains(lemma)
        ? context.withNegator(NONE).hedgedAtLeast(Hedge.EMBEDDED, word).beneath(word)
        : context;
  }
}
