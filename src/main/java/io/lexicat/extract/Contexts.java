package io.lexicat.extract;

import static io.lexicat.extract.Syntax.NONE;

import io.lexicat.extract.Statement.Hedge;
import java.util.BitSet;

/**
 * Works out whether a clause is negated and asserted, from all that stands over it up to the root.
 */
final class Contexts {

  private final Syntax syntax;

  /** The subject of the statement at hand, which may be one conjunct of a verb's. */
  private final Mention subject;

  private final VerbChains clauses;
  private final Adjuncts adjuncts;
  private final Subjects subjects;
  private final NounContexts nouns;
  private final Embedding embedding;

  /** The words on the way up, so that a strange parse cannot lead in a circle. */
  private final BitSet visited = new BitSet();

  private final int predicate;

  Contexts(Syntax syntax, int predicate, Mention subject) {
    this.syntax = syntax;
    this.predicate = predicate;
    this.subject = subject;
    this.clauses = new VerbChains(syntax);
    adjuncts = new Adjuncts(syntax);
    subjects = new Subjects(syntax);
    nouns = new NounContexts(syntax, this::of);
    embedding = new Embedding(syntax);
  }

  /** The context of a word, with its own negators and modifiers. */
  Context of(int word) {
    if (word == NONE || visited.get(word)) {
      return Context.FACT;
    }
    visited.set(word);
    Context context = withModifiers(word);
    visited.clear(word);
    return context;
  }

  private Context withModifiers(int word) {
    Context context = withSubject(word, around(word));
    int negator = syntax.negatesItself(word) ? word : NONE;
    Constituent top = syntax.top(word);
    for (Constituent node = syntax.leaf(word);
        node != top && node.parent != null;
        node = node.parent) {
      Constituent above = node.parent;
      Constituent modifier = above.modifier();
      if (modifier != null) {
        int first = modifier.bare().first;
        boolean negates =
            syntax.isNegator(first)
                && modifier.bare().last - first < 3
                && !syntax.isVerb(modifier.head)
                && !syntax.pos(first).equals("UH")
                && !syntax.hasLemma(first + 1, "doubt", "matter");
        negator = negates ? first : negator;
        context = negates ? context : modified(context, modifier, word);
      } else if (above.isCoordination()
          && syntax.isOr(syntax.conjunctionOf(above))
          && !context.negated()) {
        context = context.hedgedAtLeast(Hedge.ALTERNATIVE, syntax.conjunctionOf(above));
      } else if (above.isCoordination()
          && above.dependent != null
          && above.dependent != node
          && syntax.conjunctionOf(above) == NONE
          && adjuncts.saysNothing(above.dependent.head)) {
        context = embedding.beneath(above.dependent.head, true, context);
      } else if (negator == NONE && !context.negated()) {
        negator = syntax.negatorOf(above);
      }
    }
    Slot object = word == predicate || !syntax.isVerb(word) ? null : syntax.object(word);
    if (object != null && negator == NONE) {
      negator = Mentions.whole(syntax, object).negator();
    }
    return context.negatedBy(negator);
  }

  Context ofNoun(int noun) {
    return nouns.ofNoun(noun);
  }

  /** A subject's <i>no</i> counts once, at the highest word that has that subject. */
  private Context withSubject(int word, Context context) {
    Slot own = syntax.subject(word);
    if (own == null || !subjects.isHighestWith(word, own)) {
      return context;
    }
    Mention mention =
        subject.head() != NONE && own.fillers.get(subject.head())
            ? subject
            : Mentions.whole(syntax, own);
    return context.negatedBy(mention.negator());
  }

  private Context modified(Context context, Constituent modifier, int word) {
    int head = modifier.head;
    String lemma = syntax.lemma(head);
    if (WordClasses.HEDGES.contains(lemma) && syntax.slots(head).size() <= 1) {
      return context
          .hedgedAtLeast(Hedge.MODAL, head)
          .withModal(context.modal() == NONE ? head : context.modal());
    }
    if (adjuncts.isCondition(modifier)) {
      return context.hedgedAtLeast(Hedge.CONDITIONAL, head).withCondition(Mention.of(modifier));
    }
    if (adjuncts.isAttribution(modifier)) {
      BitSet phrase = new BitSet();
      phrase.set(modifier.first, syntax.hasLemma(head, "in") ? head + 1 : head + 2);
      return context.hedged(Hedge.CLAIM, head).withSource(Mention.of(modifier).without(phrase));
    }
    int sayer = adjuncts.interruption(modifier, word);
    return sayer == NONE ? context : embedding.beneath(sayer, true, context);
  }

  /** The context that a word gets from above. */
  private Context around(int word) {
    Slot slot = syntax.governor(word);
    if (slot == null) {
      return ofUngoverned(word);
    }
    int governor = slot.word;
    String lemma = syntax.lemma(governor);
    boolean finite =
        slot.sought().arity() == 0 ? !slot.form().equals("for") : slot.form().equals("dcl");
    if (adjuncts.isIf(governor)) {
      return of(syntax.host(governor)).presupposed().hedged(Hedge.CONDITION, governor);
    } else if (syntax.pos(governor).equals("MD") || lemma.equals("will")) {
      Context above = of(governor).withModal(governor);
      // "Could not open" says that it did not happen.
      boolean inability =
          above.negated()
              && syntax.hasLemma(governor, "can", "could")
              && !syntax.form(word).equals("pt")
              && !syntax.lemma(word).equals("have");
      return inability ? above : above.hedgedAtLeast(Hedge.MODAL, governor);
    } else if (syntax.hasForm(governor, "wq", "qem")) {
      boolean asks =
          syntax.form(governor).equals("wq") || syntax.hasLemma(governor, "whether", "if");
      return asks ? of(governor).withNegator(NONE).hedged(Hedge.QUESTION, governor) : of(governor);
    } else if (clauses.isTransparent(slot)) {
      return of(governor);
    } else if (syntax.isMark(governor)) {
      return of(syntax.verbOver(governor)).presupposed();
    } else if (adjuncts.modifiesNoun(governor)) {
      return syntax.pos(governor).startsWith("W")
              || (slot.sought().arity() > 0 && slot.form().equals("dcl"))
          ? nouns.ofDescription(governor)
          : embedding.beneath(syntax.host(governor), finite, nouns.ofNoun(syntax.host(governor)));
    } else if (adjuncts.isAdverbial(governor) || syntax.category(governor).target().is("PP")) {
      return ofSubordinate(slot, finite);
    } else if (syntax.category(governor).target().is("N")) {
      return embedding.beneath(governor, finite, nouns.ofNoun(governor));
    } else if (syntax.category(governor).target().is("NP")) {
      return nouns.ofDescription(governor);
    } else if (slot == syntax.subject(governor)) {
      // "Running helps" does not say that anyone runs.
      return of(governor).presupposed().hedgedAtLeast(Hedge.EMBEDDED, governor).beneath(governor);
    }
    int taker = clauses.taker(slot);
    return embedding.beneath(taker, finite, of(taker));
  }

  private Context ofUngoverned(int word) {
    Constituent top = syntax.top(word);
    if (top.parent == null) {
      return ofRoot(word, top);
    }
    int host = top.parent.head;
    String form = syntax.form(word);
    if (adjuncts.interruption(top, host) != NONE) {
      return Context.FACT;
    } else if (!top.category.isModifier()) {
      return syntax.isVerb(word) || form.equals("to")
          ? of(host).withNegator(NONE).hedgedAtLeast(Hedge.EMBEDDED, host)
          : of(host).withNegator(NONE);
    } else if (!top.category.target().is("S")) {
      if (!form.equals("to")) {
        return nouns.ofDescription(word);
      }
      return WordClasses.AIMS.contains(syntax.lemma(host))
          ? nouns.ofNoun(host).withNegator(NONE).hedged(Hedge.PURPOSE, word)
          : embedding.beneath(host, false, nouns.ofNoun(host));
    }
    return switch (form) {
      case "to" -> ofPurpose(word, host);
      case "inv" -> Context.FACT.hedged(Hedge.CONDITION, word);
      case "q" -> Context.FACT.hedged(Hedge.QUESTION, word);
      case "dcl" -> of(host).presupposed();
      default -> top.last < host ? of(host).presupposed() : of(host).withNegator(NONE);
    };
  }

  /** What a tool is used to do, or what someone goes on to do, is done. */
  private Context ofPurpose(int word, int host) {
    Context main = of(host);
    boolean done =
        syntax.hasLemma(host, "use")
            || (syntax.hasLemma(host, "go") && syntax.hasLemma(host + 1, "on"));
    return done && !main.negated() && word > host
        ? main
        : main.withNegator(NONE).hedged(Hedge.PURPOSE, word);
  }

  private Context ofRoot(int word, Constituent top) {
    int last = top.last;
    while (last > top.first && syntax.closes(last)) {
      last--;
    }
    Slot quoted = syntax.complement(word);
    boolean reports = quoted != null && quoted.sought().arity() == 0 && quoted.form().endsWith("q");
    if (syntax.hasForm(word, "q", "wq", "qem") || (syntax.lemma(last).equals("?") && !reports)) {
      return Context.FACT.hedged(Hedge.QUESTION, word);
    }
    return switch (syntax.form(word)) {
      case "b" -> Context.FACT.hedged(Hedge.COMMAND, word);
      case "to" -> Context.FACT.hedged(Hedge.PURPOSE, word);
      default ->
          WordClasses.CONDITIONS.contains(syntax.lemma(word)) && !syntax.isVerb(word)
              ? Context.FACT.hedged(Hedge.CONDITION, word)
              : Context.FACT;
    };
  }

  /** The context of the clause of a conjunction or a preposition. */
  private Context ofSubordinate(Slot slot, boolean finite) {
    int governor = slot.word;
    String lemma = syntax.lemma(governor);
    int host = syntax.host(governor);
    Context main = of(host);
    boolean selected = syntax.category(governor).target().is("PP");
    if (WordClasses.EXCLUSIONS.contains(lemma)
        || WordClasses.EXCLUSIONS.contains(syntax.lemma(governor - 1))) {
      return main.withNegator(governor);
    } else if (slot.form().equals("to")
        || (WordClasses.AIMS.contains(lemma) && !slot.form().equals("dcl"))) {
      return main.withNegator(NONE).hedged(Hedge.PURPOSE, governor);
    } else if (host != NONE && !finite && (selected || lemma.equals("from"))) {
      return embedding.beneath(host, false, main);
    } else if (lemma.equals("before") && WordClasses.FORESTALLING.contains(syntax.lemma(host))) {
      return main.withNegator(NONE).hedgedAtLeast(Hedge.EMBEDDED, governor);
    } else if (WordClasses.TIMES.contains(lemma) || (!finite && !slot.form().equals("dcl"))) {
      return main.withNegator(NONE).withModal(NONE).withCondition(Mention.NONE);
    }
    return main.presupposed();
  }
}
