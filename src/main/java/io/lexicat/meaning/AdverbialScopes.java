package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Subjects;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The scopes of the clauses that modify a clause.
 *
 * @param words gives the scope of the word that is modified
 */
record AdverbialScopes(Syntax syntax, IntFunction<Scope> words) {
  /** That of the clause of a conjunction or a preposition. */
  Scope of(Slot slot) {
    int governor = slot.word;
    int verb = new Subjects(syntax).hostVerb(governor);
    int host = verb == NONE ? syntax.host(governor) : verb;
    var embedding = new Embedding(syntax);
    Signature.Clause kind = embedding.kindOf(slot);
    // In "instead of" and "because of" the first word decides.
    boolean compound =
        syntax.hasLemma(governor, "of", "than", "to", "as", "from", "that")
            && (syntax.is(governor - 1, WordClass.EXCLUSIONS)
                || syntax.is(governor - 1, WordClass.GRANTING_NOUNS));
    Scope main =
        words.apply(
            compound && host == governor - 1 && !syntax.isVerb(host)
                ? syntax.verbOver(host)
                : host);
    if (syntax.is(governor, WordClass.EXCLUSIONS)
        || (compound && syntax.is(governor - 1, WordClass.EXCLUSIONS))) {
      // "Did not leave without paying" does not say that anything was paid, or was not.
      return main.isNegated() && syntax.hasLemma(governor, "without")
          ? main.inner(Operator.OPAQUE, governor)
          : main.affirmative().negatedBy(governor);
    } else if (host != NONE && kind != Signature.Clause.THAT && embedding.selects(host, governor)) {
      return embedding.beneath(host, governor, kind, main);
    } else if (compound) {
      return main.projected();
    } else if (kind == Signature.Clause.TO
        || (syntax.is(governor, WordClass.AIMS) && kind != Signature.Clause.THAT)) {
      return main.inner(
          syntax.category(governor).target().is("PP") ? Operator.OPAQUE : Operator.PURPOSE,
          governor);
    }
    return kind == Signature.Clause.THAT
        ? ofFinite(slot, host, main)
        : ofParticiple(slot, host, main);
  }

  private Scope ofFinite(Slot slot, int host, Scope main) {
    int governor = slot.word;
    int before = syntax.hasLemma(governor, "that") ? governor - 1 : governor;
    if (syntax.hasLemma(governor, "than")
        && (syntax.hasLemma(slot.filler(), "be")
            || new VerbChains(syntax).isOperator(slot.filler()))
        && slot.sought().arity() > 0) {
      // "Taller than Lee is" does not say that Lee is taller.
      return main.inner(Operator.OPAQUE, governor);
    } else if (syntax.is(governor, WordClass.TIMES)
        || (syntax.hasLemma(governor, "as") && syntax.hasLemma(governor - 1, "soon"))) {
      // In "will pay after it arrives" and "waits until it arrives", it has yet to.
      boolean ahead =
          !new Tenses(syntax).ofFinite(slot.filler()).equals(Tenses.PAST)
              && !syntax.hasLemma(governor, "where")
              && (!main.commitment().asserted()
                  || syntax.hasLemma(governor, "until", "till", "as"));
      return ahead
          ? main.projected().inner(Operator.CONDITION, governor)
          : main.isHedgedAs(Hedge.QUESTION) ? main.projected() : main.affirmative();
    } else if (syntax.hasLemma(governor, "while", "whilst", "as")
        && main.isHedgedAs(Hedge.COMMAND, Hedge.CONDITION, Hedge.PURPOSE)) {
      return main.affirmative();
    } else if (syntax.is(before, WordClass.GRANTING) || syntax.hasLemma(before, "now", "in")) {
      return main.projected();
    } else if (syntax.hasLemma(before, "so", "such")
        || (before != governor && isResult(governor))) {
      boolean purpose =
          syntax.hasLemma(before, "so")
              && !syntax.isSetOff(syntax.top(before))
              && (before != governor || syntax.hasLemma(governor + 1, "that"))
              && !new Tenses(syntax).ofFinite(slot.filler()).equals(Tenses.PAST);
      return purpose
          ? main.inner(Operator.PURPOSE, before)
          : main.isNegated() && !syntax.hasLemma(before, "so")
              ? main.inner(Operator.OPAQUE, governor)
              : main.affirmative();
    } else if (before != governor && host != NONE) {
      // The parser has taken a complement for a modifier.
      return new Embedding(syntax).beneath(host, NONE, Signature.Clause.THAT, main);
    }
    return main.inner(Operator.OPAQUE, governor);
  }

  /** Whether a <i>that</i> answers a <i>so</i> or a <i>such</i>: <i>so cold that it froze</i>. */
  private boolean isResult(int that) {
    return IntStream.range(Math.max(0, that - 6), that)
        .anyMatch(word -> syntax.hasLemma(word, "so", "such"));
  }

  private Scope ofParticiple(Slot slot, int host, Scope main) {
    int governor = slot.word;
    boolean selected = syntax.category(governor).target().is("PP");
    if (selected && host != NONE && !syntax.hasLemma(governor, "by", "after")) {
      return syntax.is(host, WordClass.TIMES) && !syntax.hasPos(host, "VB", "VBD", "VBZ", "VBP")
          ? main.affirmative()
          : new Embedding(syntax).beneath(host, governor, Signature.Clause.ING, main);
    } else if (syntax.is(governor, WordClass.MEANS)) {
      return main.isNegated() && !syntax.hasLemma(governor, "with")
          ? main.inner(Operator.OPAQUE, governor)
          : main.affirmative();
    } else if (syntax.is(governor, WordClass.TIMES)
        || syntax.hasLemma(governor, "while", "whilst", "as")) {
      // "Breaks when heated" is a condition.
      boolean general =
          syntax.hasLemma(governor, "when", "whenever", "once", "until", "where")
              && !new Tenses(syntax).of(host).startsWith(Tenses.PAST);
      return general ? main.projected().inner(Operator.CONDITION, governor) : main.affirmative();
    }
    return syntax.is(governor, WordClass.GRANTING) && !syntax.hasLemma(governor, "than", "except")
        ? main.projected()
        : main.inner(Operator.OPAQUE, governor);
  }

  /** That of a clause that modifies another with no word between them. */
  Scope ofBare(int word, int host) {
    Scope main = words.apply(host);
    return switch (syntax.form(word)) {
      case "to" -> ofPurpose(word, host, main);
      case "inv" -> main.projected().inner(Operator.CONDITION, word);
      case "q", "wq", "qem" -> main.projected().inner(Operator.QUESTION, word);
      case "b" -> main.projected().inner(Operator.COMMAND, word);
      case "dcl" -> main.projected();
      case "em" ->
          isResult(word) && !main.isNegated()
              ? main
              : new Embedding(syntax).beneath(host, NONE, Signature.Clause.THAT, main);
      case "ng", "pss", "pt", "adj" ->
          syntax.top(word).last < host && !main.isHedgedAs(Hedge.MODAL, Hedge.COMMAND)
              ? main.projected()
              : main.isNegated() && !syntax.isSetOff(syntax.top(word)) && word > host
                  ? main.inner(Operator.OPAQUE, host)
                  : main.affirmative();
      default -> main.inner(Operator.OPAQUE, word);
    };
  }

  /** What a tool is used to do, or what someone goes on to do, is done. */
  private Scope ofPurpose(int word, int host, Scope main) {
    boolean done =
        syntax.hasLemma(host, "use")
            || (syntax.hasLemma(host, "go") && syntax.hasLemma(host + 1, "on"))
            || syntax.hasLemma(word - 1, "only");
    return done && !main.isNegated() && word > host ? main : main.inner(Operator.PURPOSE, word);
  }
}
