package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.text.Pronouns;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Changes the voice of a compact form's verb. */
record Voices(LogicalForm given, FormEditor form) {
  private static final String BEFORE_NEGATION =
      "a word such as \"any\" would stand before its negation";

  /** Returns why the result is no good sentence, if it is not. */
  Optional<String> set(int verb, Attribute voice) {
    List<Integer> participles = participles(verb);
    boolean passive = given.node(verb).has(Attribute.PASSIVE) || !participles.isEmpty();
    if (passive == (voice == Attribute.PASSIVE)) {
      return Optional.empty();
    }
    form.clear(verb, "num");
    if (voice == Attribute.PASSIVE) {
      return toPassive(verb);
    }
    return participles.isEmpty() ? toActive(List.of(verb)) : unfolded(verb, participles);
  }

  /** The passives under a <i>get</i>, or under a <i>be</i> that is a node because they share it. */
  private List<Integer> participles(int verb) {
    int below = given.dependent(verb, Relation.ARG1);
    if (below <= verb
        || !List.of("be", "get").contains(given.node(verb).predicate())
        || given.dependent(verb, Relation.ARG2) != NONE) {
      return List.of();
    }
    List<Integer> conjuncts = conjuncts(below).toList();
    return conjuncts.stream().allMatch(n -> given.node(n).has(Attribute.PASSIVE))
        ? conjuncts
        : List.of();
  }

  private Stream<Integer> conjuncts(int node) {
    Stream<Integer> below =
        given.children(node).stream()
            .filter(link -> link.relation().isConjunct())
            .flatMap(link -> conjuncts(link.dependent()));
    return given.dependent(node, Relation.FIRST) == NONE
        ? Stream.concat(Stream.of(node), below)
        : below;
  }

  private Optional<String> unfolded(int auxiliary, List<Integer> verbs) {
    for (int verb : verbs) {
      for (String feature : List.of("tense", "aspect", "modal", "polarity", "style")) {
        given.node(auxiliary).get(feature).ifPresent(value -> form.set(verb, value));
      }
    }
    Optional<String> fault = toActive(verbs);
    form.merge(auxiliary, given.dependent(auxiliary, Relation.ARG1));
    return fault;
  }

  /** Verbs that share their subject share the agent that the last of them has. */
  private Optional<String> toActive(List<Integer> verbs) {
    int agent =
        verbs.stream()
            .map(verb -> given.dependent(verb, Relation.ARG0))
            .filter(n -> n != NONE)
            .reduce((first, second) -> second)
            .orElse(NONE);
    for (int verb : verbs) {
      form.clear(verb, "voice");
      form.clear(verb, "subject");
      if (given.dependent(verb, Relation.ARG0) == NONE) {
        form.link(verb, Relation.ARG0, agent);
      }
      agree(verb, agent);
      placeAfterVerb(verb, given.dependent(verb, Relation.ARG1));
    }
    if (agent == NONE) {
      return Optional.of("it names no agent");
    } else if (Usage.NO_ACTIVE_OF_INFINITIVE.contains(given.node(verbs.get(0)).predicate())
        && given.dependent(verbs.get(0), Relation.ARG2) != NONE) {
      return Optional.of("with an infinitive the verb has no active");
    }
    return isReflexive(agent)
        ? Optional.of("the agent is a reflexive")
        : needsNegation(agent)
                && (given.node(verbs.get(0)).has(Attribute.NEGATIVE)
                    || isNegative(given.dependent(verbs.get(0), Relation.ARG1)))
            ? Optional.of(BEFORE_NEGATION)
            : Optional.empty();
  }

  private void agree(int verb, int subject) {
    if (subject != NONE && Usage.PLURAL_NOUNS.contains(given.node(subject).predicate())) {
      form.set(verb, Attribute.PLURAL);
    }
  }

  /** A stranded preposition takes the object, and a particle follows a pronoun. */
  private void placeAfterVerb(int verb, int object) {
    for (Link link : object == NONE ? List.<Link>of() : given.children(verb)) {
      int word = link.dependent();
      if (link.relation() == Relation.MOD && given.from(word).isEmpty()) {
        if (Usage.STRANDED.contains(given.node(word).predicate())) {
          form.unlink(link);
          form.unlink(new Link(verb, Relation.ARG1, object));
          form.link(verb, Relation.ARG1, word);
          form.link(word, Relation.ARG1, object);
          form.clear(word, "place");
        } else if (Usage.PARTICLES.contains(given.node(word).predicate())) {
          form.set(
              word,
              Pronouns.isPersonal(given.node(object).predicate())
                  ? Attribute.END
                  : Attribute.INNER);
        }
      }
    }
  }

  private Optional<String> toPassive(int verb) {
    String lemma = given.node(verb).predicate();
    int first = given.dependent(verb, Relation.ARG1);
    int second = given.dependent(verb, Relation.ARG2);
    form.set(verb, Attribute.PASSIVE);
    int subject = first;
    if (first != NONE
        && Usage.PREPOSITIONAL_VERBS.contains(lemma + "_" + given.node(first).predicate())) {
      subject = given.dependent(first, Relation.ARG1);
      form.set(verb, Attribute.PREPOSITIONAL);
    } else if (isNominal(first) && isNominal(second)) {
      subject = second;
      form.set(verb, Attribute.INDIRECT);
    }
    boolean infinitive =
        second != NONE && given.dependent(given.content(second), Relation.ARG0) != NONE;
    if (infinitive && given.node(second).has(Attribute.UNMARKED)) {
      // "Made him leave" becomes "was made to leave".
      form.clear(second, "marker");
    }
    agree(verb, subject);
    if ((Usage.NO_PASSIVE.contains(lemma) && !form.node(verb).has(Attribute.PREPOSITIONAL))
        || (infinitive && Usage.NO_PASSIVE_OF_INFINITIVE.contains(lemma))
        || (Usage.MEASURING.contains(lemma) && isAmount(first))) {
      return Optional.of("the verb has no passive");
    } else if (!isNominal(subject)) {
      return Optional.of("the verb has no object");
    } else if (isReflexive(subject)) {
      return Optional.of("the object is a reflexive");
    } else if (mayBelongTo(subject, given.dependent(verb, Relation.ARG0))) {
      return Optional.of("a pronoun would stand before what it refers to");
    }
    return needsNegation(subject)
            && (given.node(verb).has(Attribute.NEGATIVE)
                || isNegative(given.dependent(verb, Relation.ARG0))
                || given.children(verb).stream()
                    .anyMatch(
                        link ->
                            Usage.NEGATIVE_ADVERBS.contains(
                                given.node(link.dependent()).predicate())))
        ? Optional.of(BEFORE_NEGATION)
        : Optional.empty();
  }

  /** A clause, a predicate or a prepositional phrase has arguments of its own. */
  private boolean isNominal(int node) {
    int head = given.content(node);
    return node != NONE
        && given.node(head).get("tense").isEmpty()
        && !given.node(head).isParticiple()
        && (given.node(head).get("num").isPresent()
            || given.from(head).stream().noneMatch(link -> link.relation().isArgument()));
  }

  private Stream<String> words(int phrase) {
    return phrase == NONE
        ? Stream.empty()
        : Stream.concat(Stream.of(phrase), given.children(phrase).stream().map(Link::dependent))
            .map(n -> given.node(n).predicate());
  }

  private boolean isAmount(int phrase) {
    String head = phrase == NONE ? "" : given.node(phrase).predicate();
    return Usage.counts(head) || Usage.UNITS.contains(head) || Usage.AMOUNTS.contains(head);
  }

  private boolean isReflexive(int phrase) {
    List<String> words = words(phrase).toList();
    return words.get(0).matches("(my|your|him|her|it|one|our|them)sel(f|ves)")
        || words.containsAll(List.of("each", "other"))
        || words.containsAll(List.of("one", "another"));
  }

  /** In <i>the cook lost his temper</i> the object's owner may be the subject. */
  private boolean mayBelongTo(int object, int subject) {
    int owner = given.dependent(object, Relation.GEN_OWN);
    if (owner == NONE
        || subject == NONE
        || !given.node(owner).predicate().matches("he|she|it|they")) {
      return false;
    }
    String pronoun = given.node(owner).predicate();
    String doer = given.node(subject).predicate();
    return Pronouns.isPersonal(doer)
        ? doer.equals(pronoun)
        : pronoun.equals("they") || !given.node(subject).has(Attribute.PLURAL);
  }

  private boolean needsNegation(int phrase) {
    return words(phrase)
        .anyMatch(word -> word.startsWith("any") && Usage.POLARITY_PAIRS.containsKey(word));
  }

  private boolean isNegative(int phrase) {
    return words(phrase).anyMatch(Usage.NEGATIVE_PAIRS::containsKey);
  }
}
