package io.lexicat.drs;

import io.lexicat.drs.Determiner.Force;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.reference.References;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Gives each noun phrase a term, and opens its scope for the rest of its clause. */
final class Arguments {
  /** Past so many copies of a clause in one sentence, a coordination is one group. */
  private static final int MOST_COPIES = 24;

  private static final Map<String, List<String>> PRONOUNS =
      LogicWords.TABLE.rows("quantifying pronouns").stream()
          .collect(Collectors.toUnmodifiableMap(row -> row.get(0), row -> row));

  private final Predications clauses;
  private final Composer composer;
  private final Syntax syntax;
  private final Map<Integer, References.Link> links;
  private final Box top;
  private final Map<Term, Box> indefinites = new HashMap<>();
  private int copies;

  Arguments(
      Predications clauses,
      Composer composer,
      Syntax syntax,
      Map<Integer, References.Link> links,
      Box top) {
    this.clauses = clauses;
    this.composer = composer;
    this.syntax = syntax;
    this.links = links;
    this.top = top;
  }

  /** What fills a slot. A noun that has its term already, as a relative's does, keeps it. */
  void of(Slot slot, Place place, BiConsumer<Term, Place> scope) {
    of(slot, Optional.empty(), place, scope);
  }

  /** Takes the determiner that the clause gives the phrase, in the place of its own. */
  void of(Slot slot, Optional<Determiner> imposed, Place place, BiConsumer<Term, Place> scope) {
    Optional<Term> known = bound(slot, place);
    if (known.isPresent()) {
      scope.accept(known.get(), place);
    } else {
      Constituent phrase = new Mentions(syntax, slot.word).phrases(slot).get(0);
      boolean collective =
          syntax.is(slot.word, WordClass.COLLECTIVE_WORDS)
              || clauses.meaning.keepsListsWhole(slot.word)
              || (syntax.is(slot.word, WordClass.COLLECTIVE_SUBJECTS)
                  && slot == syntax.subject(slot.word));
      if (imposed.isPresent() && Coordinations.listIn(syntax, phrase.bare()) == null) {
        single(phrase.bare(), imposed.get(), place, scope);
      } else {
        of(phrase, Determiner.none(phrase.first), !collective, place, scope);
      }
    }
  }

  static Optional<Term> bound(Slot slot, Place place) {
    return slot.fillers.stream().mapToObj(place.bound()::get).filter(Objects::nonNull).findFirst();
  }

  /** Takes the determiner of a coordination that the phrase is in. */
  void of(
      Constituent whole,
      Determiner shared,
      boolean distributed,
      Place place,
      BiConsumer<Term, Place> scope) {
    Constituent phrase = whole.bare();
    Determiner own = Determiner.of(syntax, phrase, limit(phrase));
    Constituent list = Coordinations.listIn(syntax, phrase);
    Determiner determiner = own.isEmpty() ? shared : own;
    if (list == null
        || list.headChild == null
        || list.dependent == null
        || own.covers(phrase.head)) {
      single(phrase, determiner, place, scope);
      return;
    }
    List<Constituent> members = List.of(list.headChild, list.dependent);
    boolean or = Coordinations.isChoice(syntax, list);
    // In "no tea or milk" the determiner covers both, whichever way the parser brackets it.
    boolean covering =
        own.end() <= list.first
            || (Determiner.at(syntax, list.dependent.bare().first, limit(list.dependent.bare()))
                    .isEmpty()
                && isCommon(list.dependent.head));
    Determiner passed = covering ? determiner : shared;
    boolean eachAlone = passed.distributesOverChoice(place.negative());
    if (!distributed || ++copies > MOST_COPIES) {
      Term group = composer.fresh('x', place.box());
      members.forEach(
          member ->
              of(
                  member,
                  passed,
                  false,
                  place,
                  (term, inner) -> inner.add(Symbol.role("Member"), list.head, group, term)));
      scope.accept(group, place.binding(list.head, group));
      return;
    }
    boolean neither = syntax.hasLemma(syntax.conjunctionOf(list), "nor");
    List<Place> places =
        neither
            ? List.of(place.negated(), place.negated())
            : or && !eachAlone
                ? place.disjunction()
                : List.of(
                    Coordinations.corrects(syntax, list) ? place.negated() : place,
                    syntax.negatorOf(list.dependent) == Syntax.NONE ? place : place.negated());
    for (int i = 0; i < members.size(); i++) {
      of(members.get(i), neither ? Determiner.none(0) : passed, true, places.get(i), scope);
    }
  }

  private boolean isCommon(int word) {
    return syntax.hasPos(word, "NN", "NNS") && !PRONOUNS.containsKey(syntax.lemma(word));
  }

  /** A determiner may take in the head, if that is no noun or has <i>of</i> after it. */
  private int limit(Constituent phrase) {
    int head = phrase.head;
    while (syntax.hasPos(head, "CD", "JJ", "JJR", "JJS", "RBS", "RBR", "DT", "IN")
        && head < phrase.last
        && !syntax.hasLemma(head + 1, "of")
        && syntax.hasPos(head + 1, "CD", "IN", "JJS", "RBS", "JJ", "DT")) {
      head++;
    }
    return syntax.hasLemma(head + 1, "of") || !syntax.pos(head).startsWith("NN") ? head + 1 : head;
  }

  private void single(
      Constituent phrase, Determiner given, Place place, BiConsumer<Term, Place> outerScope) {
    int outer = phrase.head;
    Slot part =
        given.covers(outer) && syntax.hasLemma(given.end(), "of")
            ? syntax.object(given.end())
            : null;
    // In "most of the hens" the noun is the second phrase's, and so is the article.
    int head = part == null ? outer : part.filler();
    Determiner determiner =
        part == null && !syntax.hasLemma(given.end(), "the")
            ? given
            : given.upTo(
                Math.min(
                    head, Determiner.at(syntax, given.end() + (part == null ? 0 : 1), head).end()));
    BiConsumer<Term, Place> scope =
        (term, inner) -> outerScope.accept(term, inner.binding(outer, term).binding(head, term));
    var description = new Description(clauses, this, syntax, head, outer, determiner);
    List<String> quantifying =
        PRONOUNS.get(
            syntax.hasLemma(head - 1, "no") && syntax.hasLemma(head, "one")
                ? "nobody"
                : syntax.lemma(head));
    if (!clauses.enter()) {
      scope.accept(composer.fresh('x', place.box()), place);
    } else if (syntax.isVerb(head)
        || (syntax.category(head).target().is("S") && !syntax.pos(head).startsWith("NN"))) {
      Term situation = composer.fresh('p', place.box());
      clauses.clause(phrase, place.at(Optional.of(situation)).about(Optional.empty()), List.of());
      scope.accept(situation, place);
    } else if (part == null
        && determiner.first() == head
        && syntax.word(head).matches("[12]\\d{3}")) {
      // A year.
      scope.accept(Term.constant(syntax.word(head)), place);
    } else if (quantifying != null) {
      var force =
          new Determiner(
              Force.valueOf(quantifying.get(1).toUpperCase(Locale.ROOT)),
              determiner.first(),
              head + 1,
              0);
      boolean nearly =
          syntax.hasLemma(phrase.first, "almost", "nearly")
              || syntax.hasLemma(phrase.first - 1, "almost", "nearly");
      Force negated =
          switch (force.force()) {
            case ALL ->
                syntax.hasLemma(head - 1, "not") ? Force.NOT_ALL : nearly ? Force.MOST : Force.ALL;
            case NO -> nearly ? Force.FEW : Force.NO;
            default -> force.force();
          };
      var quantifier = new Determiner(negated, force.first(), force.end(), 0);
      quantify(
          quantifier,
          new Description(clauses, this, syntax, head, outer, quantifier).as(quantifying.get(2)),
          place,
          scope);
    } else if (syntax.hasPos(head, "PRP", "PRP$")
        || (syntax.hasPos(head, "NNP")
            && (determiner.isEmpty()
                || determiner.force() == Force.THE
                || determiner.force() == Force.ONLY))) {
      Term term = syntax.isName(head) ? name(description, place) : pronoun(head, place);
      if (determiner.force() == Force.ONLY || part != null) {
        Symbol member = Symbol.role("Member");
        new Quantification(
                composer,
                determiner,
                term.name(),
                (some, inner) -> {
                  if (part == null) {
                    inner.box().add(new Condition.Equal(some, term, head));
                  } else {
                    inner.add(member, head, term, some);
                  }
                },
                scope)
            .addTo(place);
      } else {
        scope.accept(term, place);
      }
    } else {
      description.withOwner(
          place, (owned, inner) -> quantify(owned.determiner(), owned, inner, scope));
    }
  }

  private void quantify(
      Determiner determiner, Description description, Place place, BiConsumer<Term, Place> scope) {
    BiConsumer<Term, Place> restrictor =
        (term, inner) -> {
          link(description.head())
              .ifPresent(link -> composer.remember(link.chain(), term, description.noun()));
          description.noun().ifPresent(noun -> composer.describe(term, noun));
          int before = inner.box().conditions().size();
          description.addTo(term, inner);
          if (inner.box() == top
              && !syntax.hasLemma(determiner.first(), "some", "another")
              && EnumSet.of(Force.BARE, Force.SOME, Force.AT_LEAST).contains(determiner.force())) {
            indefinites.put(term, top.since(before, term));
          }
        };
    if (determiner.force() != Force.THE) {
      new Quantification(composer, determiner, description.words(), restrictor, scope).addTo(place);
      return;
    }

    var granted = new Box(place.box());
    Optional<Term> known =
        link(description.head())
            .filter(any -> !clauses.ellipsis.isCopy())
            .flatMap(link -> composer.antecedent(link.chain(), place));
    Term term = known.orElseGet(() -> composer.fresh('x', granted));
    restrictor.accept(term, place.in(granted).at(Optional.empty()));
    clauses.accommodate(granted, place);
    if (known.isEmpty()) {
      top.describe(
          granted,
          syntax.pos(description.head()).endsWith("S") ? Box.Given.PLURAL : Box.Given.SINGULAR);
    }
    scope.accept(term, place);
  }

  /** Notes that an indefinite phrase is about something that the writer has in view. */
  void inView(Term term) {
    Optional.ofNullable(indefinites.get(term))
        .ifPresent(description -> top.describe(description, Box.Given.IN_VIEW));
  }

  /** A noun phrase that modifies a verb, as <i>every morning</i> does. */
  void adverbial(Constituent phrase, Place place, BiConsumer<Term, Place> scope) {
    int noun = nounOf(syntax, phrase);
    of(
        noun == phrase.head ? phrase : syntax.top(noun),
        Determiner.at(syntax, phrase.bare().first, noun),
        true,
        place,
        scope);
  }

  /** The noun of such a phrase, or none. */
  static int nounOf(Syntax syntax, Constituent phrase) {
    return syntax.pos(phrase.head).startsWith("NN") && phrase.first < phrase.last
        ? phrase.head
        : !syntax.hasPos(phrase.head, "DT")
            ? Syntax.NONE
            : syntax.slots(phrase.head).stream()
                .filter(slot -> slot.seeks("N"))
                .mapToInt(Slot::filler)
                .findFirst()
                .orElse(Syntax.NONE);
  }

  private Optional<References.Link> link(int head) {
    return Optional.ofNullable(links.get(head));
  }

  private Term name(Description description, Place place) {
    int head = description.head();
    Term term =
        Term.constant(
            link(head)
                .map(link -> link.name().replaceFirst("^(\\p{Ll}\\S* )+(?=\\p{Lu})", ""))
                .filter(name -> !name.isEmpty())
                .orElse(syntax.word(head)));
    link(head).ifPresent(link -> composer.remember(link.chain(), term, Optional.empty()));
    var granted = new Box(place.box());
    description.asName(term.name()).addTo(term, place.in(granted).at(Optional.empty()));
    clauses.accommodate(granted, place);
    return term;
  }

  Term pronoun(int word, Place place) {
    Optional<References.Link> link = link(word);
    Optional<Term> known = link.flatMap(one -> composer.antecedent(one.chain(), place));
    if (known.isPresent()) {
      return clauses.ellipsis.sloppy(known.get());
    } else if (syntax.word(word).matches("(?i).*sel(f|ves)") && place.subject().isPresent()) {
      return place.subject().get();
    }
    Term term =
        link.map(one -> composer.unresolved(one.referent().word()))
            .orElseGet(() -> Term.constant(syntax.lemma(word)));
    link.ifPresent(one -> composer.remember(one.chain(), term, Optional.empty()));
    return term;
  }

  /**
   * Says of a term what a noun phrase after <i>be</i> does. An indefinite one needs no referent of
   * its own.
   */
  void predicate(Constituent whole, Term subject, Place place) {
    Constituent phrase = whole.bare();
    Determiner determiner = Determiner.at(syntax, phrase.first, limit(phrase));
    boolean plain =
        (determiner.isEmpty() || determiner.force() == Force.SOME)
            && !determiner.covers(phrase.head)
            && (isCommon(phrase.head)
                || syntax.hasPos(phrase.head, "NNPS")
                || (syntax.isName(phrase.head) && !determiner.isEmpty()));
    if (plain
        && Coordinations.listIn(syntax, phrase) == null
        && new Mentions(syntax, phrase.head).possessor(phrase.head).isEmpty()
        && clauses.enter()) {
      new Description(clauses, this, syntax, phrase.head, phrase.head, determiner)
          .addTo(subject, place);
    } else {
      of(
          phrase,
          Determiner.none(phrase.first),
          true,
          place,
          (term, inner) -> inner.box().add(new Condition.Equal(subject, term, phrase.head)));
    }
  }
}
