package io.lexicat.drs;

import io.lexicat.meaning.Meaning;
import io.lexicat.reference.References;
import io.lexicat.reference.Referent;
import io.lexicat.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Composes the boxes of one document's sentences, in order. A referent keeps its name through the
 * document, so the boxes can be merged. An instance serves one thread.
 */
public final class Composer {
  private static final int REMEMBERED = 2000;

  private final Map<Character, Integer> counts = new HashMap<>();
  private final Map<String, Integer> pronouns = new HashMap<>();
  private final SortedMap<Integer, Antecedent> chains = new TreeMap<>();

  private final Map<Term, Symbol> nouns = new HashMap<>();

  /** The outermost box of the sentence in hand. */
  private Box top = Box.EMPTY;

  /** The noun that <i>one</i> stands for. */
  Optional<Symbol> lastNoun = Optional.empty();

  /** The verb phrase that a bare auxiliary stands for. */
  Optional<Ellipsis.Source> lastPredicate = Optional.empty();

  /**
   * What a chain of mentions stands for, the top of its sentence, and the noun that says what it
   * is.
   */
  private record Antecedent(Term term, Box top, Optional<Symbol> noun) {}

  /** Takes the references of the sentence's tokens, and where those stand. */
  public Box next(Meaning meaning, List<Span> tokens, References references) {

    nouns.clear();
    Map<Integer, References.Link> links = new HashMap<>();
    references.links().stream()
        .filter(link -> link.referent().kind() != Referent.Kind.LIST)
        .forEach(link -> links.put(tokens.indexOf(link.head()), link));
    top = new Box(null);
    new Predications(this, meaning, links, top, Optional.empty()).sentence();
    return top;
  }

  /** Takes x for a thing, e for an event and p for a situation. */
  Term fresh(char sort, Box box) {
    var term = new Term(sort + Integer.toString(counts.merge(sort, 1, Integer::sum)), true);
    box.declare(term);
    return term;
  }

  /**
   * The constant of a pronoun that has no antecedent. Another such <i>he</i> may be someone else.
   */
  Term unresolved(String pronoun) {
    int count = pronoun.matches("i|we|you") ? 1 : pronouns.merge(pronoun, 1, Integer::sum);
    return Term.constant(pronoun.equals("i") ? "speaker" : pronoun + (count == 1 ? "" : count));
  }

  void describe(Term term, Symbol noun) {
    nouns.put(term, noun);
    lastNoun = Optional.of(noun);
  }

  /** The noun that this sentence has for a term. */
  Optional<Symbol> nounOf(Term term) {
    return Optional.ofNullable(nouns.get(term));
  }

  void remember(int chain, Term term, Optional<Symbol> noun) {
    chains.put(chain, new Antecedent(term, top, noun));
    if (chains.size() > REMEMBERED) {
      chains.remove(chains.firstKey());
    }
  }

  /**
   * A chain's term, if it can be seen from a place. One of an earlier sentence is declared again.
   */
  Optional<Term> antecedent(int chain, Place place) {
    Antecedent known = chains.get(chain);
    if (known == null || place.box().sees(known.term)) {
      return Optional.ofNullable(known).map(Antecedent::term);
    } else if (known.top == top || !known.top.sees(known.term)) {
      return Optional.empty();
    }
    top.declare(known.term);
    known.noun.ifPresent(noun -> Place.top(top).add(noun, -1, known.term));
    return Optional.of(known.term);
  }
}
