package io.lexicat.drs;

import io.lexicat.drs.Determiner.Force;
import io.lexicat.drs.Symbol.Kind;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.text.English;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a noun phrase says of its referent, apart from its determiner. */
final class Description {
  private final Predications clauses;
  private final Arguments arguments;
  private final Syntax syntax;
  private final int head;
  private final int outer;
  private Determiner determiner;
  private Optional<Symbol> noun;
  private Optional<Term> owner = Optional.empty();
  private String name = "";

  /** Takes the noun, and the head of the whole phrase, which differs in <i>most of the hens</i>. */
  Description(
      Predications clauses,
      Arguments arguments,
      Syntax syntax,
      int head,
      int outer,
      Determiner determiner) {
    this.clauses = clauses;
    this.arguments = arguments;
    this.syntax = syntax;
    this.head = head;
    this.outer = outer;
    this.determiner = determiner;
    String lemma =
        syntax.hasPos(head, "NNPS")
            ? English.lemmatizer().lemma(syntax.lemma(head), "NNS")
            : syntax.lemma(head);
    noun =
        Optional.of(new Symbol(Kind.NOUN, lemma))
            .filter(any -> !determiner.covers(head))
            .flatMap(own -> lemma.equals("one") ? clauses.composer.lastNoun : Optional.of(own));
  }

  int head() {
    return head;
  }

  Determiner determiner() {
    return determiner;
  }

  Optional<Symbol> noun() {
    return noun;
  }

  /** That of a pronoun such as <i>someone</i>. Everything is a thing. */
  Description as(String lemma) {
    noun = Optional.of(new Symbol(Kind.NOUN, lemma)).filter(any -> !lemma.equals("thing"));
    return this;
  }

  /** That of a name, whose own words say nothing more. */
  Description asName(String constant) {
    name = constant;
    noun = Optional.empty();
    return this;
  }

  /** The lemmas after the determiner, which name the class that <i>most</i> measures. */
  String words() {
    return IntStream.rangeClosed(Math.min(determiner.end(), head), syntax.top(head).bare().last)
        .limit(12)
        .filter(word -> !syntax.isMark(word))
        .mapToObj(syntax::lemma)
        .collect(Collectors.joining(" "));
  }

  /** An owner has its scope outside what is owned, which is then definite. */
  void withOwner(Place place, BiConsumer<Description, Place> rest) {
    for (Constituent node = syntax.leaf(head);
        node != null
            && (node.head == head
                || node.isCoordination()
                || (node.covers(head) && node.category.target().is("N") && node.first < head));
        node = node.parent()) {
      Constituent word = node.dependent;
      if (word != null && word.last < head && syntax.hasPos(word.head, "POS", "PRP$")) {
        BiConsumer<Term, Place> owned =
            (term, inner) -> {
              owner = Optional.of(term);
              determiner =
                  determiner.first() < word.first && !determiner.isEmpty()
                      ? determiner
                      : new Determiner(Force.THE, word.first, word.last + 1, 0);
              rest.accept(this, inner);
            };
        Slot slot =
            syntax.slots(word.head).stream()
                .filter(one -> one.seeks("NP"))
                .findFirst()
                .orElse(null);
        if (slot == null) {
          owned.accept(arguments.pronoun(word.head, place), place);
        } else {
          arguments.of(slot, place, owned);
        }
        return;
      }
    }
    rest.accept(this, place);
  }

  void addTo(Term term, Place outside) {
    Place place =
        outside.binding(head, term).binding(outer, term).about(Optional.of(term)).untensed();
    List<Constituent> modifiers =
        Stream.of(head, outer)
            .distinct()
            .flatMap(word -> syntax.modifiers(word).stream())
            .distinct()
            .filter(
                one ->
                    !determiner.covers(one.head)
                        && !one.covers(head)
                        && !syntax.asides().get(one.head)
                        && !isInName(one))
            .toList();
    // A former judge is no judge, so the words from such an adjective on are one predicate.
    int privative =
        modifiers.stream()
            .filter(
                one ->
                    one.head < head
                        && LogicWords.PRIVATIVE.contains(
                            syntax.word(one.head).toLowerCase(Locale.ROOT)))
            .mapToInt(one -> one.head)
            .min()
            .orElse(head);
    noun.ifPresent(
        symbol ->
            place.add(
                privative == head
                    ? symbol
                    : new Symbol(
                        Kind.NOUN,
                        IntStream.rangeClosed(privative, head)
                            .mapToObj(syntax::lemma)
                            .collect(Collectors.joining(" "))),
                head,
                term));
    new Measures(syntax)
        .ofNoun(head, determiner)
        .ifPresent(amount -> place.add(Kind.OTHER, amount, head, term));
    owner.ifPresent(one -> place.add(Kind.RELATION, "of", determiner.end() - 1, term, one));
    for (Constituent modifier : modifiers) {
      if (modifier.head < privative || modifier.head > head) {
        Coordinations.forEach(
            syntax, modifier.bare(), place, (one, inner) -> modify(one, term, inner));
      }
    }
    for (Slot slot : syntax.slots(head)) {
      if (slot.seeks("PP") && !determiner.covers(slot.filler())) {
        clauses.adjuncts.add(syntax.top(slot.filler()), term, place);
      } else if (slot.seeksPredicate()) {
        clauses.complements.content(head, Syntax.NONE, slot, term, place.about(Optional.empty()));
      }
    }
    appositions(term, place);
  }

  private boolean isInName(Constituent modifier) {
    return !name.isEmpty() && syntax.isName(modifier.head) && modifier.head < head;
  }

  private void modify(Constituent modifier, Term term, Place place) {
    int word = modifier.head;
    OptionalLong number = LogicWords.number(syntax.lemma(word));
    Optional<String> longNumber = new Measures(syntax).ofNumber(word);
    if (word > head || syntax.object(word) != null) {
      clauses.adjuncts.add(modifier, term, place);
    } else if (longNumber.isPresent()) {
      place.add(Kind.OTHER, longNumber.get(), word, term);
    } else if (number.isPresent() && (outer != head || determiner.number() > 0)) {
      // The ten of "two of the ten hens" counts another group.
      place.add(Kind.OTHER, "of " + number.getAsLong(), word, term);
    } else if (number.isPresent() && syntax.hasPos(head, "NNS", "NNPS")) {
      place.add(Kind.NUMBER, Long.toString(number.getAsLong()), word, term);
    } else if (syntax.hasPos(word, "NN", "NNS")) {
      Term other = clauses.composer.fresh('x', place.box());
      new Description(clauses, arguments, syntax, word, word, Determiner.none(word))
          .addTo(other, place);
      place.add(Kind.RELATION, "of", word, term, other);
    } else if (syntax.hasPos(word, "VBG", "VBN")) {
      Term event = clauses.composer.fresh('e', place.box());
      place.add(Kind.VERB, syntax.lemma(word), word, event);
      place.add(Symbol.role(syntax.hasPos(word, "VBG") ? "Agent" : "Patient"), word, event, term);
    } else if (!syntax.hasPos(word, "DT", "PDT", "CC", "RB")
        && !syntax.isMark(word)
        && !syntax.hasLemma(word, "own")) {
      new Adjectives(clauses, syntax).add(word, term, noun.map(Symbol::lemma), place);
    }
  }

  private void appositions(Term term, Place place) {
    var mentions = new Mentions(syntax, Syntax.NONE);
    for (Constituent node = syntax.leaf(head);
        node != null && node.head == head;
        node = node.parent()) {
      if (node.dependent != null
          && mentions.isApposition(node)
          && !syntax.asides().get(node.dependent.head)) {
        arguments.predicate(node.dependent, term, place);
      }
    }
  }
}
