package io.lexicat.augment;

import static io.lexicat.augment.Trees.phrase;
import static io.lexicat.augment.Trees.word;

import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Draws phrases from the bank at random, and varies them. One thread uses it. */
final class Sampler {

  /** The bank has nothing of the kind, or what was drawn does not fit. */
  static final class Miss extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Miss() {
      super(null, null, false, false);
    }
  }

  /**
   * A clause that lacks a noun phrase.
   *
   * @param clause it has a trace where the filler stood
   * @param lacksOwnSubject whether that is the subject of the clause's own verb
   */
  record Open(Clause clause, Tree filler, boolean lacksOwnSubject) {
    Nominal nominal() {
      return Nominal.of(filler).orElseThrow(Miss::new);
    }
  }

  final PhraseBank bank;
  private final Random random;

  Sampler(PhraseBank bank, long seed) {
    this.bank = bank;
    this.random = new Random(seed);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  <T> T from(List<T> items) {
    if (items.isEmpty()) {
      throw new Miss();
    }
    return items.get(random.nextInt(items.size()));
  }

  /** One of some function words with the same tag. */
  Tree oneOf(String tag, String... words) {
    return word(tag, from(List.of(words)));
  }

  /** Any clause. Treebanks favour "be" and the passive, and the draw makes up for that. */
  Clause clause() {
    return vary(
        from(chance(0.4) ? bank.clauses : chance(0.6) ? bank.transitives : bank.intransitives));
  }

  Clause transitive() {
    return vary(from(bank.transitives));
  }

  /** An intransitive clause, often of a subject and a verb alone. */
  Clause intransitive() {
    Clause clause = vary(from(bank.intransitives));
    boolean free = clause.predicate().children().stream().skip(1).allMatch(Trees::isAdverbial);
    return free && chance(0.6) ? clause.with(phrase("VP", clause.verb())) : clause;
  }

  /** The clause, perhaps in another tense, and perhaps with a noun for a pronoun. */
  Clause vary(Clause clause) {
    Clause varied = clause;
    if (chance(clause.subject().child(0).is("PRP") ? 0.65 : 0.15)) {
      Tree subject = agent();
      varied = clause.withSubject(subject, Clause.isPlural(subject));
    }
    return chance(0.4) ? varied.inTense(chance(0.5)) : varied;
  }

  Tree agent() {
    if (chance(0.2)) {
      return from(bank.names);
    }
    Tree agent = from(bank.agents);
    Nominal nominal = Nominal.of(agent).orElseThrow(Miss::new);
    if (chance(0.4)) {
      // People are rare as subjects in articles, and common in ordinary sentences.
      for (int i = 0; i < 20 && !bank.persons.contains(Trees.lower(nominal.noun())); i++) {
        nominal = Nominal.of(from(bank.agents)).orElseThrow(Miss::new);
      }
    } else if (chance(0.5)) {
      return agent;
    }
    return nominal.isPlural() && chance(0.4) ? nominal.bare() : nominal.definite();
  }

  /** A clause that can say something of this noun: one that did, if there is any. */
  Clause about(Nominal nominal) {
    List<Clause> seen = bank.bySubject.getOrDefault(Trees.lower(nominal.noun()), List.of());
    return seen.isEmpty() || chance(0.4) ? clause() : from(seen);
  }

  /** The clause, perhaps under a modal. */
  Clause perhapsModal(Clause clause) {
    return !clause.inverts() && chance(0.3) ? clause.under(from(bank.modals)) : clause;
  }

  /**
   * A clause without an object, of its verb or of a preposition, perhaps in a reported clause. The
   * object may be the subject of what follows it, as in "we saw it fall".
   */
  Open withoutObject() {
    if (chance(0.08)) {
      Clause clause = perhapsModal(vary(from(bank.smallClauses)));
      Gap gap = from(Gap.ofSubjects(clause.predicate()));
      return new Open(clause.with(gap.traced("*T*")), gap.filler(), false);
    }
    Clause clause = perhapsModal(chance(0.5) ? transitive() : clause());
    Gap gap = from(Gap.in(clause.predicate()));
    if (gap.filler().has("PRD") && clause.lemma().equals("be") && chance(0.8)) {
      throw new Miss();
    }
    Clause open = clause.with(gap.traced("*T*"));
    return new Open(chance(0.12) ? reported(open, chance(0.2)) : open, gap.filler(), false);
  }

  /** A clause without its subject, or without that of a clause that it reports. */
  Open withoutSubject() {
    Clause clause = clause();
    var open = new Clause(Trees.trace("NP-SBJ"), clause.predicate(), clause.plural());
    boolean embedded = chance(0.3);
    return new Open(embedded ? reported(open, false) : open, clause.subject(), !embedded);
  }

  Clause reported(Clause clause, boolean complementizer) {
    Clause report = vary(from(bank.reports));
    Tree opener = complementizer ? word("IN", "that") : word(Tree.NONE, "0");
    return report.with(Trees.append(report.predicate(), phrase("SBAR", opener, clause.tree())));
  }

  /** A wh-phrase that asks for the filler. */
  Tree whPhrase(Open open) {
    Optional<Nominal> noun = Nominal.of(open.filler());
    if (noun.isEmpty() || chance(0.25)) {
      boolean person =
          noun.map(n -> bank.persons.contains(Trees.lower(n.noun()))).orElseGet(() -> chance(0.5));
      boolean whom = !open.lacksOwnSubject() && chance(0.3);
      return phrase("WHNP-1", word("WP", person ? (whom ? "whom" : "who") : "what"));
    }
    Nominal nominal = noun.get();
    if (chance(nominal.isPlural() ? 0.3 : 0.06)) {
      Tree amount = word("JJ", nominal.isPlural() ? "many" : "much");
      return nominal.after("WHNP-1", phrase("WHADJP", word("WRB", "how"), amount));
    }
    Tree determiner = oneOf("WDT", "what", "which");
    Tree last = Trees.last(open.filler());
    return last.is("PP")
        ? phrase("WHNP-1", nominal.after("WHNP", determiner), last)
        : nominal.after("WHNP-1", determiner);
  }
}
