package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.ccg.Categories;
import io.lexicat.meaning.syntax.Adjuncts;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Negators;
import io.lexicat.meaning.syntax.Probabilities;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Subjects;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** Builds the scopes over one event, from the root of the derivation down to its word. */
final class Scopes {
  private final Syntax syntax;

  /** The subject of the event at hand, which may be one conjunct of a verb's. */
  private final Mention subject;

  private final int predicate;
  private final VerbChains chains;
  private final Adjuncts adjuncts;
  private final Negators negators;
  private final Embedding embedding;
  private final NounScopes nouns;
  private final AdverbialScopes adverbials;
  private final MainClauseScopes mainClauses;

  /** The words on the way up, so that a strange parse cannot lead in a circle. */
  private final BitSet path = new BitSet();

  /** All the words whose scopes were asked for. */
  private final BitSet consulted = new BitSet();

  Scopes(Syntax syntax, int predicate, Mention subject) {
    this.syntax = syntax;
    this.predicate = predicate;
    this.subject = subject;
    chains = new VerbChains(syntax);
    adjuncts = new Adjuncts(syntax);
    negators = new Negators(syntax);
    embedding = new Embedding(syntax);
    nouns = new NounScopes(syntax, this::of);
    adverbials = new AdverbialScopes(syntax, this::of);
    mainClauses = new MainClauseScopes(syntax, this::of);
  }

  /** The scope of a word, inside its own negators and modifiers. */
  Scope of(int word) {
    if (word == NONE || path.get(word)) {
      return Scope.TEXT;
    }
    path.set(word);
    consulted.set(word);
    Scope scope = withModifiers(word, withSubject(word, around(word)));
    path.clear(word);
    return scope;
  }

  Scope ofNoun(int noun) {
    return nouns.ofNoun(noun);
  }

  /** The probability that the words over the event are what the parse takes them for. */
  double sureness() {
    var probabilities = new Probabilities(syntax);
    return consulted.stream()
        .filter(word -> word != predicate)
        .mapToDouble(probabilities::ofKind)
        .reduce(1, (a, b) -> a * b);
  }

  private Scope withModifiers(int word, Scope outer) {
    Scope scope = outer;
    int negator = negators.of(word);
    boolean until =
        syntax.slots(word).stream()
            .anyMatch(slot -> slot.seeks("PP") && syntax.hasLemma(slot.filler(), "until"));

    Constituent top = syntax.top(word);
    for (Constituent node = syntax.leaf(word), above = node.parent();
        node != top && above != null;
        node = above, above = node.parent()) {
      Constituent modifier = above.modifier();
      if (modifier != null) {
        until |= syntax.hasLemma(modifier.head, "until", "till");

        scope = negators.isOne(modifier) ? scope : modified(scope, modifier, word);
      } else if (above.isCoordination()) {
        scope = coordinated(scope, above, node);
      } else if (negator == NONE && !scope.isNegated()) {
        negator = syntax.negatorOf(above);
      }
    }
    Slot object = word == predicate || !syntax.isVerb(word) ? null : syntax.object(word);
    if (object != null) {
      Mention whole = Mentions.whole(syntax, object);
      negator = negator == NONE ? whole.negator() : negator;
      scope = new Quantifiers(syntax).over(whole, scope);
    }
    scope = scope.negatedBy(negator);
    int focus =
        scope.isNegated() && word == predicate && scope.operator() != Operator.EXCLUDED
            ? focusOfNegation(word)
            : NONE;
    if (focus != NONE) {
      return scope.inner(Operator.UNSURE, focus);
    }
    return until && scope.isNegated() && word == predicate ? scope.affirmative() : scope;
  }

  private int focusOfNegation(int verb) {
    int focus = NONE;
    for (Constituent modifier : syntax.modifiers(verb)) {
      focus = drawsNegation(modifier, verb) ? modifier.head : focus;
    }
    return focus;
  }

  /** Whoever did not leave quietly, or without paying, may well have left. */
  private boolean drawsNegation(Constituent modifier, int verb) {
    int head = modifier.head;
    boolean manner =
        syntax.hasPos(head, "RB")
            && new Circumstances(syntax).of(head).equals(Optional.of(Role.MANNER));
    boolean corrected =
        syntax.hasLemma(head, "because")
            && IntStream.range(head + 1, syntax.length)
                .anyMatch(later -> syntax.hasLemma(later, "because"));
    return head > verb
        && !syntax.isSetOff(modifier)
        && (manner || corrected || syntax.hasLemma(head, "without", "enough"));
  }

  private Scope coordinated(Scope scope, Constituent list, Constituent conjunct) {
    int conjunction = syntax.conjunctionOf(list);
    Constituent other = list.dependent;
    if (syntax.isOr(conjunction) && !scope.isNegated() && !isExcluded(list.head)) {
      return scope.inner(Operator.CHOICE, conjunction);
    } else if (other != null
        && other != conjunct
        && conjunction == NONE
        && adjuncts.saysNothing(other.head)) {
      return reported(scope, other.head);
    } else if (other == conjunct
        && syntax.hasLemma(conjunction, "and")
        && syntax.hasForm(list.head, "b")
        && syntax.hasForm(conjunct.head, "dcl")
        && list.headChild != null) {
      // "Move and the alarm rings" is a condition.
      return scope.inner(Operator.CONSEQUENCE, Mention.of(conjunction), Mention.of(list.headChild));
    }
    return scope;
  }

  private boolean isExcluded(int head) {
    Slot governor = syntax.governor(head);
    return governor != null && WordClass.EXCLUDING.has(syntax.key(governor.word));
  }

  /** A subject's quantifier counts once, at the highest word that has that subject. */
  private Scope withSubject(int word, Scope scope) {
    Slot own = syntax.subject(word);
    if (own == null || !new Subjects(syntax).isHighestWith(word, own)) {
      return scope;
    }
    Mention mention =
        subject.head() != NONE && own.fillers.get(subject.head())
            ? subject
            : Mentions.whole(syntax, own);
    Scope negated = scope.negatedBy(mention.negator());
    // The quantifier of "few who came" belongs to the main clause.
    return syntax.top(mention.head()).covers(word)
        ? negated
        : new Quantifiers(syntax).over(mention, negated);
  }

  private Scope modified(Scope scope, Constituent modifier, int word) {
    int head = modifier.head;
    if (syntax.slots(head).size() <= 1 && syntax.is(head, WordClass.HEDGES)) {
      Mention modal = scope.commitment().modal();
      return scope.inner(Operator.MODAL, modal.isEmpty() ? Mention.of(head) : modal, Mention.NONE);
    } else if (syntax.is(head, WordClass.MINIMIZERS)
        || syntax.is(modifier.bare().first, WordClass.MINIMIZERS)) {
      return scope.inner(Operator.SCARCITY, Mention.of(modifier.bare()), Mention.NONE);
    } else if (opensCondition(modifier, word)) {
      return scope.inner(Operator.CONDITION, head);
    } else if (adjuncts.isCondition(modifier)) {
      return scope.inner(Operator.CONSEQUENCE, Mention.of(head), Mention.of(modifier));
    }
    Optional<Mention> source = new Attributions(syntax).ofPhrase(modifier);
    if (source.isPresent()) {
      return scope.inner(
          Operator.ATTRIBUTION,
          Mention.of(modifier.bare()).without(source.get().body()),
          source.get());
    }
    int sayer = adjuncts.interruption(modifier, word);
    return sayer == NONE ? scope : reported(scope, sayer);
  }

  /** Whether a conjunction was parsed as an adverb of its own clause: <i>once it arrives</i>. */
  private boolean opensCondition(Constituent modifier, int verb) {
    int word = modifier.head;
    return modifier.first == modifier.last
        && modifier.category.equals(Categories.S.seekingRight(Categories.S))
        && !syntax.isMark(word + 1)
        && (syntax.hasLemma(word, "if", "unless", "before")
            || (syntax.is(word, WordClass.TIMES)
                && new Tenses(syntax).ofFinite(verb).equals(Tenses.PRESENT)));
  }

  /** A clause that its verb of saying interrupts or follows. */
  private Scope reported(Scope scope, int verb) {
    Scope said = embedding.beneath(verb, NONE, Signature.Clause.THAT, scope.affirmative());
    return said.isNegated() ? said : said.negatedBy(scope.commitment().negator().head());
  }

  /** The scope that a word gets from above. */
  private Scope around(int word) {
    Slot slot = syntax.governor(word);
    if (slot == null) {
      return ofUngoverned(word);
    }
    int governor = slot.word;
    if (adjuncts.isIf(governor)) {
      return of(syntax.host(governor)).projected().inner(Operator.CONDITION, governor);
    } else if (syntax.hasLemma(governor, "though", "if") && syntax.hasLemma(governor - 1, "as")) {
      return of(syntax.verbOver(governor)).projected().inner(Operator.CONDITION, governor);
    } else if (syntax.hasPos(governor, "MD") || syntax.hasLemma(governor, "will")) {
      boolean ability =
          syntax.hasLemma(governor, "can", "could")
              && !syntax.hasForm(word, "pt")
              && !syntax.hasLemma(word, "have");
      return of(governor).inner(ability ? Operator.ABILITY : Operator.MODAL, governor);
    } else if (syntax.hasForm(governor, "wq", "qem")) {
      boolean asks = syntax.hasForm(governor, "wq") || syntax.hasLemma(governor, "whether", "if");
      // "Knows how to fly" and "tell me when it lands" tell of nothing that happened.
      boolean open =
          !syntax.hasForm(word, "dcl")
              || (syntax.hasLemma(governor, "when")
                  && !new Tenses(syntax).ofFinite(word).equals(Tenses.PAST));
      return asks || open
          ? of(governor).inner(asks ? Operator.QUESTION : Operator.OPAQUE, governor)
          : of(governor);
    } else if (chains.isTransparent(slot)) {
      return of(governor);
    } else if (syntax.isMark(governor)) {
      return mainClauses.afterMark(governor, word);
    } else if (adjuncts.modifiesNoun(governor)) {
      return nouns.ofModifier(slot);
    } else if (adjuncts.isAdverbial(governor) || syntax.category(governor).target().is("PP")) {
      return adverbials.of(slot);
    } else if (syntax.category(governor).target().is("N")) {
      return embedding.beneath(governor, NONE, embedding.kindOf(slot), nouns.ofNoun(governor));
    } else if (syntax.category(governor).target().is("NP")) {
      return nouns.ofDescription(governor);
    } else if (slot == syntax.subject(governor)) {
      // "Running helps" does not say that anyone runs.
      return of(governor).projected().inner(Operator.OPAQUE, governor);
    }
    int taker = chains.taker(slot);
    return embedding.beneath(taker, NONE, embedding.kindOf(slot), of(taker));
  }

  private Scope ofUngoverned(int word) {
    Constituent top = syntax.top(word);
    Constituent above = top.parent();
    if (above == null) {
      return mainClauses.ofRoot(word, top);
    }
    int host = above.head;
    if (adjuncts.interruption(top, host) != NONE) {
      return Scope.TEXT;
    } else if (!top.category.isModifier()) {
      Scope outer = of(host).affirmative();
      return syntax.isVerb(word) || syntax.hasForm(word, "to", "em")
          ? outer.inner(Operator.OPAQUE, host)
          : outer;
    }
    return top.category.target().is("S") ? adverbials.ofBare(word, host) : nouns.ofBare(word, host);
  }
}
