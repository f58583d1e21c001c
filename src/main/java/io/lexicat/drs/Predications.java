package io.lexicat.drs;

import io.lexicat.drs.Symbol.Kind;
import io.lexicat.meaning.Meaning;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Negators;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Subjects;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.reference.References;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Composes one sentence's clauses from the top down. Scope follows the derivation: a condition,
 * then the subject, each negation and modal in turn, and last the other arguments from left to
 * right.
 */
final class Predications {
  /**
   * A coordination copies its scope, so the phrases that one sentence may translate are bounded.
   */
  private static final int MOST_PHRASES = 1500;

  private static final int PHRASES_OF_A_COPY = 20;

  final Composer composer;
  final Arguments arguments;
  final Adjuncts adjuncts;
  final Complements complements;
  final Ellipsis ellipsis;
  final Meaning meaning;
  private final Map<Integer, References.Link> links;
  private final Syntax syntax;
  private final VerbChains chains;
  final Box top;
  private final BitSet open = new BitSet();
  private int phrases;

  Predications(
      Composer composer,
      Meaning meaning,
      Map<Integer, References.Link> links,
      Box top,
      Optional<Ellipsis.Copy> copy) {
    this.composer = composer;
    this.links = links;
    this.meaning = meaning;
    this.top = top;
    syntax = meaning.syntax();
    chains = new VerbChains(syntax);
    arguments = new Arguments(this, composer, syntax, links, top);
    adjuncts = new Adjuncts(this, syntax);
    complements = new Complements(this, syntax);
    ellipsis = new Ellipsis(this, syntax, copy);
  }

  /**
   * The same sentence, for a copy of a verb phrase. Its referents are new, and go into the given
   * box.
   */
  Predications anew(Box box, Ellipsis.Copy copy) {
    var again = new Predications(composer, meaning, links, box, Optional.of(copy));
    again.phrases = phrases += PHRASES_OF_A_COPY;
    return again;
  }

  /** Counts a phrase, and tells whether it is still to be translated. */
  boolean enter() {
    return ++phrases <= MOST_PHRASES;
  }

  /** Each fragment of a partial parse gives its own conditions. */
  void sentence() {
    for (int word = 0; word < syntax.length; ) {
      Constituent root = syntax.leaf(word);
      while (root.parent() != null) {
        root = root.parent();
      }
      word = root.last + 1;
      Place place = Place.top(top);
      String form = root.category.target().feature();
      if (root.category.target().is("N") || root.category.target().is("NP")) {
        arguments.of(root, Determiner.none(root.first), true, place, (term, inner) -> {});
      } else if (form.matches("w?q|qem|b")) {
        boolean command = form.equals("b");
        clause(
            root,
            modal(command ? "command" : "question", root.head, place)
                .about(Optional.of(Term.constant("you")).filter(any -> command)),
            List.of());
      } else if (!syntax.isMark(root.head)) {
        clause(root, place, List.of());
      }
    }
  }

  /** A new situation, of which a word such as <i>may</i> holds. */
  Place modal(String name, int word, Place place) {
    Term situation = composer.fresh('p', place.box());
    place.add(Kind.OTHER, name, word, situation);
    return place.at(Optional.of(situation)).untensed();
  }

  /**
   * What is taken for granted goes to the top, unless it depends on something nearer (van der Sandt
   * 1992).
   */
  void accommodate(Box granted, Place place) {
    (granted.free().stream().allMatch(top::sees) ? top : place.box()).addAll(granted);
  }

  /** A new situation, to which a term is related. */
  Place situation(Symbol relation, int word, Term term, Place place) {
    Term situation = composer.fresh('p', place.box());
    place.add(relation, word, term, situation);
    return place.at(Optional.of(situation)).untensed();
  }

  /**
   * Takes the modifiers of the auxiliaries over it. A shared subject has its scope over all the
   * conjuncts.
   */
  void clause(Constituent whole, Place place, List<Constituent> above) {
    Constituent phrase = whole.bare();
    Constituent list = Coordinations.listIn(syntax, phrase);
    Slot subject = syntax.subject(phrase.head);
    BiConsumer<Optional<Term>, Place> rest =
        (term, inner) ->
            Coordinations.forEach(
                syntax,
                phrase,
                term.isPresent() ? inner.about(term) : inner,
                (conjunct, within) -> predication(conjunct.head, within, above));
    if (list != null
        && isStated(subject)
        && !list.covers(Objects.requireNonNull(subject).filler())
        && condition(syntax.modifiers(phrase.head)).isEmpty()) {
      arguments.of(subject, place, (term, inner) -> rest.accept(Optional.of(term), inner));
    } else {
      rest.accept(Optional.empty(), place);
    }
  }

  private boolean isStated(@Nullable Slot subject) {
    return subject != null && subject.form().isEmpty() && !syntax.hasPos(subject.filler(), "EX");
  }

  private Optional<Constituent> condition(List<Constituent> modifiers) {
    return modifiers.stream()
        .filter(
            one -> {
              Slot clause = syntax.complement(one.head);
              return clause != null
                  && !syntax.hasLemma(one.head, "whether")
                  && (syntax.is(one.head, WordClass.CONDITIONS)
                      || syntax.hasLemma(one.head, "whenever")
                      || (syntax.hasLemma(one.head, "when")
                          && meaning.tense(clause.filler()).equals("present")));
            })
        .findFirst();
  }

  /** A parse may have a ring of dependencies, so no word is entered from within itself. */
  private void predication(int word, Place place, List<Constituent> above) {
    if (open.get(word) || !enter()) {
      return;
    }
    open.set(word);
    List<Constituent> modifiers = new ArrayList<>(above);
    modifiers.addAll(syntax.modifiers(word));
    Place inner = place;
    for (Optional<Constituent> found = condition(modifiers);
        found.isPresent();
        found = condition(modifiers)) {
      modifiers.remove(found.get());
      List<Place> sides = inner.implication();
      boolean only =
          syntax.hasLemma(found.get().head - 1, "only")
              && !syntax.hasLemma(found.get().head - 2, "and");
      Place antecedent =
          only || syntax.hasLemma(found.get().head, "unless", "lest")
              ? sides.get(0).negated()
              : sides.get(0);
      clause(
          syntax.top(Objects.requireNonNull(syntax.complement(found.get().head)).filler()),
          antecedent.about(Optional.empty()),
          List.of());
      inner = only ? sides.get(1).negated() : sides.get(1);
    }
    Slot subject =
        syntax.isVerb(word) && !syntax.hasForm(word, "dcl", "q", "inv")
            ? new Subjects(syntax).slotOf(word)
            : syntax.subject(word);
    boolean finite = syntax.hasForm(word, "dcl", "q", "inv", "wq");
    if (!syntax.isVerb(word)
        && inner.subject().isPresent()
        && new Measures(syntax).before(word).isPresent()) {
      predicate(word, inner, modifiers);
    } else if (subject != null
        && isStated(subject)
        && (finite
            || inner.subject().isEmpty()
            || Arguments.bound(subject, inner).isPresent()
            || syntax.top(word).covers(subject.filler()))) {
      Optional<Determiner> every =
          Arguments.bound(subject, inner).isPresent()
              ? Optional.empty()
              : Generics.of(meaning, word, subject, modifiers);
      arguments.of(
          subject,
          every,
          inner,
          (term, within) -> predicate(word, within.about(Optional.of(term)), modifiers));
    } else {
      predicate(
          word,
          subject != null && !isStated(subject) ? inner.about(Optional.empty()) : inner,
          modifiers);
    }
    open.clear(word);
  }

  /** The verb phrase, once its subject has a term. */
  private void predicate(int word, Place given, List<Constituent> all) {
    Place place = given.withTense(syntax.isVerb(word) ? meaning.tense(word) : "");
    List<Constituent> modifiers = new ArrayList<>();
    boolean negated = syntax.negatesItself(word);
    for (Constituent modifier : all) {
      if (Determiner.starts(syntax, modifier) || corrects(word, modifier)) {
        continue;
      }
      Optional<Mention> source = meaning.source(modifier);
      if (new Negators(syntax).isOne(modifier)) {
        negated = !negated;
      } else if (adjuncts.deniedDegree(modifier).isPresent()) {
        negated = !negated;
        modifiers.add(modifier);
      } else if (source.isPresent()) {
        place = modal("according to " + syntax.lemma(source.get().head()), modifier.head, place);
      } else if (LogicWords.cancels(syntax, modifier.head) && !syntax.hasForm(word, "adj")) {
        place = modal(syntax.lemma(modifier.head), modifier.head, place);
      } else {
        modifiers.add(modifier);
      }
    }
    Slot complement = syntax.complement(word);
    boolean progressive =
        syntax.hasLemma(word, "be") && complement != null && complement.form().equals("ng");
    if (progressive
        && place.tense().equals("past")
        && LogicWords.CULMINATING.contains(
            syntax.lemma(Objects.requireNonNull(complement).filler()))) {
      place = modal("in progress", word, place).withTense("past");
    } else if (progressive && place.tense().equals("present") && negated) {
      place.subject().ifPresent(arguments::inView);
    }
    // "Cannot" denies the ability, and "must not" demands the opposite.
    boolean isModal = syntax.hasPos(word, "MD") && !meaning.tense(word).equals("future");
    boolean outside = !isModal || syntax.hasLemma(word, "can", "could", "need", "would", "will");
    place = negated && outside ? place.negated() : place;
    place = isModal ? modal(syntax.lemma(word), word, place) : place;
    head(word, negated && !outside ? place.negated() : place, modifiers);
  }

  private boolean corrects(int verb, Constituent negator) {
    Slot object = syntax.object(verb);
    Constituent list =
        object == null
            ? null
            : Coordinations.listIn(syntax, new Mentions(syntax, verb).phrases(object).get(0));
    return list != null && list.first == negator.last + 1 && Coordinations.corrects(syntax, list);
  }

  void head(int word, Place place, List<Constituent> modifiers) {
    Slot complement = syntax.complement(word);
    boolean copula = syntax.hasLemma(word, "be");
    if (complement != null
        && (chains.isAuxiliary(word) || (!syntax.isVerb(word) && !syntax.hasForm(word, "adj")))) {
      clause(syntax.top(complement.filler()), place, modifiers);
    } else if (copula || syntax.isVerb(word)) {
      if (ellipsis.resolve(word, place, modifiers)) {
        return;
      }
      // In "left before Lee did" the verb phrase is needed before it is complete.
      List<Constituent> plain =
          modifiers.stream()
              .filter(one -> one.head < word || syntax.complement(one.head) == null)
              .toList();
      if (plain.size() < modifiers.size()) {
        composer.lastPredicate =
            Optional.of(new Ellipsis.Source(this, word, place.subject(), plain));
      }
      if (copula) {
        complements.copula(word, place, modifiers);
      } else {
        new Events(this, meaning, syntax).add(word, place, modifiers);
      }
      var source = new Ellipsis.Source(this, word, place.subject(), modifiers);
      ellipsis.gaps(source, place);
      composer.lastPredicate = Optional.of(source);
    } else if (syntax.hasForm(word, "adj")) {
      complements.adjective(word, place, modifiers);
    } else {
      adjuncts.add(
          syntax.top(word),
          place.subject().orElseGet(() -> composer.fresh('x', place.box())),
          place);
    }
  }
}
