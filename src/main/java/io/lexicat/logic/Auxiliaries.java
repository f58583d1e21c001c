package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.text.Inflector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Puts over a verb the auxiliaries that its features call for, in the order modal, perfect,
 * progressive, passive. Each decides the form of the next, and the first takes the tense.
 */
final class Auxiliaries {
  /**
   * The other modals have no past tense, and take the perfect in its place: <i>must have left</i>.
   */
  private static final Set<String> WITH_PAST = Set.of("can", "will");

  private final FormEditor form;
  private final int verb;
  private final Node given;
  private final boolean inverted;

  /** An auxiliary, and the form of the verb after it unless that is the bare one. */
  private record Auxiliary(String lemma, Optional<Attribute> next) {}

  Auxiliaries(FormEditor form, int verb, boolean inverted) {
    this.form = form;
    this.verb = verb;
    this.given = form.node(verb);
    this.inverted = inverted;
  }

  static boolean isFinite(Node node) {
    return node.get("tense").isPresent() || node.get("modal").isPresent();
  }

  /** Returns the first auxiliary, or the verb if it needs none. */
  int add() {
    form.clear(verb, "polarity");
    if (given.has(Attribute.ACTIVE)) {
      form.clear(verb, "voice");
    }
    if (given.has(Attribute.SIMPLE)) {
      form.clear(verb, "aspect");
    }
    if (given.has(Attribute.NEGATIVE) && negation().isEmpty()) {
      int not = form.add(verb, "not");
      form.link(verb, Relation.MOD, not);
      if (given.has(Attribute.CONTRACTED)) {
        form.set(not, Attribute.CONTRACTED);
        form.clear(verb, "style");
      }
    } else if (given.has(Attribute.POSITIVE)) {
      negation().ifPresent(link -> form.remove(link.dependent()));
    }
    int subject =
        given.has(Attribute.PASSIVE) ? demoteAgent() : form.dependent(verb, Relation.ARG0);
    List<Auxiliary> chain = chain();
    Optional<Link> negation = negation();
    int top = verb;
    if (!chain.isEmpty()) {
      Optional<Attribute> tense = tense();
      List.of("tense", "modal", "aspect", "voice").forEach(feature -> form.clear(verb, feature));
      for (int i = chain.size() - 1; i >= 0; i--) {
        top = put(chain.get(i), top, subject);
      }
      int first = top;
      tense.ifPresent(value -> form.set(first, value));
      if (form.node(verb).has(Attribute.CONTRACTED)) {
        form.move(verb, first, List.of("style"));
      }
      form.move(verb, first, List.of("num", "inversion"));
      // "Did not give Kim a book and did not Lee a record" needs its verb.
      form.clear(verb, "elided");
      placeAdjuncts(first);
    }
    if (given.has(Attribute.WITH_ING) && !isFinite(given)) {
      form.clear(top, "marker");
      form.set(top, Attribute.PROGRESSIVE);
    }
    // "Not" follows the first auxiliary, and in a question the subject too.
    int next = form.dependent(top, Relation.ARG1);
    boolean clings =
        negation.filter(link -> form.node(link.dependent()).has(Attribute.CONTRACTED)).isPresent();
    int host = inverted && next != NONE && !clings ? next : top;
    if (negation.isPresent() && host != verb) {
      form.relink(negation.get(), host);
    }
    return top;
  }

  /** Gives the adjuncts that stand before the verb to the word that they stand before. */
  private void placeAdjuncts(int first) {
    for (Link link : form.from(verb)) {
      Node adjunct = form.node(link.dependent());
      if (link.relation() == Relation.MOD
          && (adjunct.has(Attribute.FRONT) || adjunct.has(Attribute.EARLY))) {
        form.relink(link, first);
      } else if (link.relation() == Relation.MOD && adjunct.has(Attribute.MIDDLE)) {
        form.relink(link, form.dependent(first, Relation.ARG1));
      }
    }
  }

  private int put(Auxiliary auxiliary, int below, int subject) {
    int above = form.add(verb, auxiliary.lemma());
    form.putOver(below, above);
    auxiliary.next().ifPresent(value -> form.set(below, value));
    if (given.has(Attribute.EXISTENTIAL)) {
      form.set(above, Attribute.EXISTENTIAL);
    }
    form.link(above, Relation.ARG0, subject);
    form.link(above, Relation.ARG1, below);
    return above;
  }

  private Optional<Link> negation() {
    return form.negations(verb).stream().findFirst();
  }

  /** Turns a passive's doer into a by-phrase, and returns its subject. */
  private int demoteAgent() {
    int agent = form.dependent(verb, Relation.ARG0);
    if (agent != NONE && form.dependent(verb, Relation.ARG1) != NONE) {
      int by = form.add(verb, "by");
      form.unlink(new Link(verb, Relation.ARG0, agent));
      // The grammar strands only a preposition that is an argument: "who it was written by".
      boolean stranded =
          form.original().parent(agent).filter(up -> up.head() == verb).isEmpty()
              && form.dependent(verb, Relation.ARG2) == NONE;
      form.link(verb, stranded ? Relation.ARG2 : Relation.MOD, by);
      form.move(agent, by, stranded ? List.of() : Attribute.OF_PHRASE);
      form.link(by, Relation.ARG1, agent);
    } else if (agent != NONE && isFinite(given)) {
      throw new IllegalArgumentException(
          "the passive of \"" + given.predicate() + "\" has no object (Arg1) to be its subject");
    }
    return form.dependent(verb, Relation.ARG1);
  }

  private Optional<Attribute> tense() {
    boolean past = given.has(Attribute.PAST) && modal().map(WITH_PAST::contains).orElse(true);
    return isFinite(given)
        ? Optional.of(past ? Attribute.PAST : Attribute.PRESENT)
        : Optional.empty();
  }

  private Optional<String> modal() {
    return given
        .get("modal")
        .map(Attribute::value)
        .or(() -> Optional.of("will").filter(any -> given.has(Attribute.FUTURE)));
  }

  private List<Auxiliary> chain() {
    List<Auxiliary> chain = new ArrayList<>();
    modal().ifPresent(modal -> chain.add(new Auxiliary(modal, Optional.empty())));
    boolean both = given.has(Attribute.PERFECT_PROGRESSIVE);
    if (both
        || given.has(Attribute.PERFECT)
        || (given.has(Attribute.PAST) && tense().orElseThrow() != Attribute.PAST)) {
      chain.add(new Auxiliary("have", Optional.of(Attribute.PERFECT)));
    }
    if (both || given.has(Attribute.PROGRESSIVE)) {
      chain.add(new Auxiliary("be", Optional.of(Attribute.PROGRESSIVE)));
    }
    if (given.has(Attribute.PASSIVE)) {
      chain.add(new Auxiliary("be", Optional.of(Attribute.PASSIVE)));
    }
    boolean command = given.has(Attribute.IMPERATIVE) && !isFinite(given);
    if (!isFinite(given)
        && !command
        && chain.size() == 1
        && !given.has(Attribute.WITH_TO)
        && !given.has(Attribute.WITH_ING)) {
      // One such feature, with no tense and no marker, makes a participle.
      return List.of();
    }
    boolean negated = negation().isPresent();
    if ((command && negated && !isAuxiliary("do"))
        || (chain.isEmpty() && isFinite(given) && (negated || inverted) && !isOperator())) {
      chain.add(0, new Auxiliary("do", Optional.empty()));
    }
    return chain;
  }

  /**
   * Whether the verb itself can stand before its subject or <i>not</i>. Without an object,
   * <i>did</i> stands for a verb.
   */
  boolean isOperator() {
    String lemma = given.predicate();
    boolean elliptical =
        form.dependent(verb, Relation.ARG1) == NONE && (lemma.equals("do") || lemma.equals("have"));
    return lemma.equals("be")
        || Inflector.isModal(lemma)
        || lemma.startsWith("'")
        || elliptical
        || isAuxiliary("have")
        || isAuxiliary("do")
        || (isAuxiliary("need") && !inverted && !given.has(Attribute.NEGATIVE));
  }

  /**
   * Whether the verb is this one, and has under it a verb of the form that it takes as an
   * auxiliary.
   */
  private boolean isAuxiliary(String lemma) {
    int next = form.dependent(verb, Relation.ARG1);
    if (!given.predicate().equals(lemma) || next == NONE) {
      return false;
    }
    int first = form.dependent(next, Relation.FIRST);
    int under = first == NONE ? next : first;
    int subject = form.dependent(verb, Relation.ARG0);
    return lemma.equals("have")
        ? form.node(under).has(Attribute.PERFECT) || form.node(under).has(Attribute.PASSIVE)
        : form.node(under).isBare()
            && form.dependent(under, Relation.ARG0) == subject
            && (subject != NONE || !form.from(under).isEmpty() || given.has(Attribute.IMPERATIVE));
  }
}
