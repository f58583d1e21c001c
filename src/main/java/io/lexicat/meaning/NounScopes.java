package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Subjects;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The scopes inside a noun phrase.
 *
 * @param words gives the scope of the verb in whose clause the phrase stands
 */
record NounScopes(Syntax syntax, IntFunction<Scope> words) {
  /** That of the clause of a relative pronoun, a preposition or a <i>that</i> after a noun. */
  Scope ofModifier(Slot slot) {
    int governor = slot.word;
    if (syntax.pos(governor).startsWith("W")
        || (slot.sought().arity() > 0 && slot.form().equals("dcl"))) {
      return ofDescription(governor);
    }
    int noun = syntax.host(governor);
    var embedding = new Embedding(syntax);
    if (new Subjects(syntax).hostVerb(governor) != NONE
        || syntax.is(governor, WordClass.TIMES)
        || syntax.is(governor, WordClass.EXCLUSIONS)) {
      return new AdverbialScopes(
              syntax, word -> syntax.isVerb(word) ? words.apply(word) : ofNoun(word))
          .of(slot);
    }
    return embedding.beneath(
        noun,
        syntax.hasLemma(governor, "that", "of") ? NONE : governor,
        embedding.kindOf(slot),
        ofNoun(noun));
  }

  /** That of a clause that follows its noun with no word between them. */
  Scope ofBare(int word, int noun) {
    if (isContent(word, noun)) {
      return new Embedding(syntax).beneath(noun, NONE, Signature.Clause.THAT, ofNoun(noun));
    } else if (!syntax.hasForm(word, "to", "for", "em")) {
      return ofDescription(word);
    }
    return syntax.is(noun, WordClass.AIMS)
        ? ofNoun(noun).inner(Operator.PURPOSE, word)
        : new Embedding(syntax)
            .beneath(
                noun,
                NONE,
                syntax.hasForm(word, "em") ? Signature.Clause.THAT : Signature.Clause.TO,
                ofNoun(noun));
  }

  /** In <i>claims it paid bribes</i> the clause has no gap for its noun, and is no relative. */
  private boolean isContent(int verb, int noun) {
    Constituent clause = syntax.top(verb);
    return syntax.hasForm(verb, "dcl")
        && syntax.hasPos(noun, "NN", "NNS")
        && !syntax.isSetOff(clause)
        && !syntax.is(noun, WordClass.TIME_NOUNS)
        && !syntax.is(noun, WordClass.SETTINGS)
        && !syntax.hasLemma(noun, "case", "event")
        && IntStream.rangeClosed(clause.first, clause.last)
            .noneMatch(
                word -> syntax.slots(word).stream().anyMatch(slot -> slot.fillers.get(noun)));
  }

  /** A relative clause is taken for granted, unless its noun may name nothing. */
  Scope ofDescription(int word) {
    Constituent clause = syntax.top(word);
    Constituent above = clause.parent();
    if (above == null) {
      return Scope.TEXT;
    }
    int noun = clause.category.isModifier() ? above.head : word;
    int first = syntax.top(noun).bare().first;
    int verb = syntax.verbOver(noun);
    int predicate = verb != NONE && noun < verb ? new VerbChains(syntax).lowest(verb) : verb;
    Scope main = words.apply(predicate);
    if (syntax.isSetOff(clause)) {
      // An aside is the writer's, unless a closing "she says" may cover it.
      return main.projected().cue().head() > word ? main.projected() : Scope.TEXT;
    } else if (syntax.hasLemma(noun, "case", "event")
        && syntax.hasLemma(syntax.host(noun), "in")
        && !syntax.pos(word).startsWith("W")) {
      return main.projected().inner(Operator.CONDITION, noun);
    }
    if (isOnlyConceived(word, noun, predicate)) {
      return main.projected().inner(Operator.RESTRICTION, noun);
    }
    boolean past = verb != NONE && new Tenses(syntax).of(predicate).matches("past.*|.* perfect");
    if (syntax.isNegator(first)
        || syntax.lemma(first).startsWith("any")
        || syntax.lemma(first).endsWith("ever")) {
      return main.projected().inner(Operator.RESTRICTION, first);
    }
    boolean definite =
        syntax.is(first, WordClass.DEFINITE) && !syntax.word(first).equalsIgnoreCase("those");
    if (definite
        || syntax.isName(noun)
        || syntax.hasPos(first, "PRP$")
        || verb == NONE
        || new Mentions(syntax, noun).possessor(noun).isPresent()) {
      return main.projected();
    } else if (noun < verb && !main.isHedgedAs(Hedge.CONDITION, Hedge.QUESTION)) {
      // "Drivers who speed lose their licence" does not say that any speed.
      boolean general =
          !past
              && (syntax.is(first, WordClass.UNIVERSAL)
                  || !syntax.hasPos(first, "DT", "CD")
                  || !main.commitment().asserted()
                  || first == noun);
      return general && !isPast(word)
          ? main.projected().inner(Operator.RESTRICTION, first)
          : main.projected();
    }
    return main.isNegated() || syntax.is(verb, WordClass.INTENSIONAL)
        ? main.inner(Operator.RESTRICTION, verb)
        : main;
  }

  /**
   * <i>A plot in which</i>, <i>a tale of a man who</i>, <i>vetoed a bill closing</i>, <i>defined as
   * a cell that</i>.
   */
  private boolean isOnlyConceived(int word, int noun, int verb) {
    int first = syntax.top(word).first;
    int host = syntax.host(noun);
    boolean inside =
        syntax.hasLemma(first, "where", "whereby", "wherein")
            || (syntax.hasPos(first, "IN") && syntax.hasLemma(first + 1, "which"));
    boolean indefinite = syntax.hasLemma(syntax.top(noun).bare().first, "a", "an");
    boolean stopped =
        verb != NONE
            && host == verb
            && !isPast(word)
            && (syntax.is(verb, WordClass.PREVENTING) || WordClass.EXCLUDING.has(syntax.key(verb)));
    return (inside && syntax.is(noun, WordClass.CONTENTIONS))
        || (indefinite
            && syntax.hasLemma(host, "of")
            && syntax.is(syntax.host(host), WordClass.CONTENTIONS))
        || (noun > verb && (stopped || syntax.hasLemma(verb, "define")));
  }

  /** Whether a relative clause tells of what has happened. */
  private boolean isPast(int word) {
    Slot clause = syntax.complement(word);
    int verb = syntax.isVerb(word) || clause == null ? word : clause.filler();
    return syntax.hasForm(verb, "pss")
        || syntax.hasPos(verb, "VBD")
        || (syntax.hasLemma(verb, "have") && new VerbChains(syntax).isAuxiliary(verb));
  }

  /** The scope of what a noun names. */
  Scope ofNoun(int noun) {
    if (noun == NONE) {
      return Scope.TEXT;
    }
    int verb = syntax.verbOver(noun);
    int predicate = verb != NONE && noun < verb ? new VerbChains(syntax).lowest(verb) : verb;
    Scope main = words.apply(predicate);
    int first = syntax.top(noun).bare().first;
    for (Constituent modifier : syntax.modifiers(noun)) {
      if (syntax.is(modifier.head, WordClass.HEDGING_ADJECTIVES)) {
        return main.projected().inner(Operator.MODAL, modifier.head);
      }
    }
    if (syntax.isNegator(first)) {
      return main.affirmative().negatedBy(first);
    }
    int host = syntax.host(noun);
    int outer = syntax.hasLemma(host, "of") ? syntax.host(host) : NONE;
    if (outer != NONE && outer != verb) {
      return under(outer, false, main.projected());
    } else if (verb == NONE) {
      return main;
    }
    boolean acts = noun < verb && syntax.object(predicate) != null;
    if (acts && !main.isHedgedAs(Hedge.CONDITION, Hedge.MODAL)) {
      // "The takeover did not surprise us" takes it for granted.
      return main.projected();
    }
    return acts ? main.affirmative() : under(predicate, host == verb || host == predicate, main);
  }

  /** Takes whether the noun is an argument of that word, if it is a verb. */
  private Scope under(int word, boolean argument, Scope scope) {
    boolean direct = argument || !syntax.isVerb(word);
    boolean undergoes =
        argument && syntax.isVerb(word) && (syntax.isPassive(word) || syntax.object(word) != null);
    if (direct && syntax.is(word, scope.isNegated() ? WordClass.OCCURRING : WordClass.PREVENTING)) {
      // What a drug blocks may well happen without the drug.
      return (undergoes && !scope.isNegated() ? scope.inner(Operator.OPAQUE, word) : scope)
          .inner(Operator.EXCLUDED, word);
    }
    boolean doubted =
        argument
            && (syntax.is(word, WordClass.DOUBTS) || syntax.is(word, WordClass.HEDGING_ADJECTIVES));
    boolean unknown = argument && syntax.isVerb(word) && !syntax.is(word, WordClass.REALIZING);
    return scope.isNegated() || syntax.is(word, WordClass.INTENSIONAL) || doubted || unknown
        ? scope.inner(Operator.OPAQUE, word)
        : scope;
  }
}
