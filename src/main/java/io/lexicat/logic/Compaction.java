package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.text.Inflector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Turns a clause's auxiliaries, its <i>not</i> and its by-phrase into features of its verb, so that
 * changing one feature changes the sentence. {@link Expansion} undoes it.
 */
public final class Compaction {
  private final LogicalForm given;
  private final FormEditor form;

  private final Reading reading;

  /** What the sentence's meaning says of the form's nodes. */
  public interface Reading {
    boolean isAuxiliary(int node);

    /** Whether a verb has a noun phrase besides its subject. */
    boolean hasObject(int verb);

    /** The node of the <i>by</i> of a passive's agent, or {@link LogicalForm#NONE}. */
    int agentMarker(int verb);
  }

  private Compaction(LogicalForm given, Reading reading) {
    this.given = given;
    this.reading = reading;
    this.form = new FormEditor(given);
  }

  public static LogicalForm of(LogicalForm form, Reading reading) {
    var compaction = new Compaction(form, reading);
    for (int n = 0; n < form.size(); n++) {
      if (form.node(n).isTensed() || form.node(n).has(Attribute.IMPERATIVE)) {
        compaction.fold(n);
      }
    }
    for (int n = 0; n < form.size(); n++) {
      if (form.node(n).has(Attribute.PASSIVE)
          && compaction.form.dependent(n, Relation.ARG1) != NONE) {
        compaction.promoteAgent(n);
        PassiveSubjects.raise(compaction.form, n, reading.hasObject(n));
      }
    }
    return compaction.form.finish();
  }

  private void fold(int finite) {
    List<Integer> auxiliaries = new ArrayList<>();
    List<Attribute> features = new ArrayList<>();
    given.node(finite).get("tense").ifPresent(features::add);
    int verb = finite;
    for (Optional<Attribute> feature = featureOf(verb);
        feature.isPresent();
        feature = featureOf(verb)) {
      auxiliaries.add(verb);
      boolean both = feature.get() == Attribute.PROGRESSIVE && features.contains(Attribute.PERFECT);
      features.add(both ? Attribute.PERFECT_PROGRESSIVE : feature.get());
      verb = given.dependent(verb, Relation.ARG1);
    }
    int main = verb;
    List<Link> negations = form.negations(finite);
    if (negations.isEmpty() && Questions.inverts(given, finite) && main != finite) {
      negations = form.negations(given.dependent(finite, Relation.ARG1));
    }
    if (given.node(main).get("style").isPresent() && !negations.isEmpty()) {
      // The verb's own style and that of its "not" would be one feature.
      return;
    } else if (negations.stream()
        .anyMatch(link -> given.node(link.dependent()).get("case").isPresent())) {
      return;
    } else if (auxiliaries.isEmpty()
        && !given.node(main).predicate().equals("be")
        && !Inflector.isModal(given.node(main).predicate())) {
      // As a feature, the "not" of "need not" would bring a "do".
      return;
    } else if (!auxiliaries.isEmpty()
        && (!form.negations(main).isEmpty() && !form.negations(main).equals(negations))) {
      // "Can not go" with its own "not" on "go" is no "cannot".
      return;
    }
    if (negations.stream()
        .anyMatch(link -> given.node(link.dependent()).has(Attribute.CONTRACTED))) {
      features.add(Attribute.CONTRACTED);
    }
    if (negations.size() == 1) {
      form.remove(negations.get(0).dependent());
      features.add(Attribute.NEGATIVE);
    }
    if (Questions.inverts(given, finite) && Questions.quotes(given, main)) {
      features.add(Attribute.INVERTED);
    }
    if (given.node(finite).has(Attribute.EXISTENTIAL)) {
      features.add(Attribute.EXISTENTIAL);
    }
    for (int auxiliary : auxiliaries) {
      form.move(auxiliary, main, List.of("num", "inversion", "style"));
      form.merge(auxiliary, main);
    }
    placeAdjuncts(auxiliaries, main);
    features.stream()
        .filter(feature -> feature != Attribute.POSITIVE)
        .forEach(feature -> form.set(main, feature));
  }

  /**
   * What the node says of the verb under it, if it is an auxiliary. <i>Do</i> says only that it is
   * positive.
   */
  private Optional<Attribute> featureOf(int n) {
    int next = given.dependent(n, Relation.ARG1);
    if (!reading.isAuxiliary(n)
        || next <= n
        || given.dependent(n, Relation.ARG2) != NONE
        || given.dependent(next, Relation.FIRST) != NONE
        || given.from(next).stream()
            .anyMatch(link -> link.relation().isMark() || link.relation() == Relation.ALSO)) {
      return Optional.empty();
    }
    Node node = given.node(n);
    Node verb = given.node(next);
    if (Questions.subject(given, next) != given.dependent(n, Relation.ARG0)
        || verb.isTensed()
        || (node.get("style").isPresent() && !keepsClitic(n))
        || node.has(Attribute.INVERTED)
        || node.has(Attribute.UPPER_CASE)
        || node.has(Attribute.TITLE_CASE)) {
      return Optional.empty();
    }
    boolean bare = verb.isBare();
    return switch (node.predicate()) {
      case "have" -> verb.get("aspect").filter(Attribute.PERFECT::equals);
      case "be" ->
          verb.get("voice")
              .or(
                  () ->
                      verb.get("aspect")
                          .filter(Attribute.PROGRESSIVE::equals)
                          .filter(any -> !node.has(Attribute.PROGRESSIVE)));
      // An emphatic "do" stays.
      case "do" ->
          Optional.of(Attribute.POSITIVE)
              .filter(any -> bare && (Questions.inverts(given, n) || !form.negations(n).isEmpty()));
      case "will" ->
          Optional.of(node.has(Attribute.PAST) ? Attribute.WILL : Attribute.FUTURE)
              .filter(any -> bare && node.isTensed());
      default ->
          Attribute.of("modal", node.predicate())
              .filter(any -> bare && node.has(Attribute.PRESENT));
    };
  }

  /** A contracted auxiliary's style can go to its verb only if no other word's style would. */
  private boolean keepsClitic(int auxiliary) {
    boolean keeps =
        given.node(auxiliary).isTensed() && given.node(auxiliary).has(Attribute.CONTRACTED);
    for (int n = auxiliary, next; keeps && n != NONE; n = next > n ? next : NONE) {
      keeps =
          form.negations(n).isEmpty() && (n == auxiliary || given.node(n).get("style").isEmpty());
      next = given.dependent(n, Relation.ARG1);
    }
    return keeps;
  }

  /** The middle of a clause is the place after its first auxiliary. */
  private void placeAdjuncts(List<Integer> auxiliaries, int main) {
    for (int i = 0; i <= auxiliaries.size(); i++) {
      boolean last = i == auxiliaries.size();
      for (Link link : given.from(last ? main : auxiliaries.get(i))) {
        Node adjunct = given.node(link.dependent());
        boolean before = adjunct.has(Attribute.EARLY) || adjunct.has(Attribute.MIDDLE);
        if (link.relation() == Relation.MOD
            && (before || (!last && adjunct.has(Attribute.INNER)))) {
          int auxiliariesBefore = before ? i : i + 1;
          if (auxiliariesBefore == 1) {
            form.set(link.dependent(), Attribute.MIDDLE);
          } else if (auxiliariesBefore > 1) {
            form.clear(link.dependent(), "place");
          } else if (!last) {
            form.set(link.dependent(), Attribute.EARLY);
          }
        }
      }
    }
  }

  private void promoteAgent(int verb) {
    int by = reading.agentMarker(verb);
    int agent = by == NONE ? NONE : given.dependent(by, Relation.ARG1);
    if (agent > by
        && given.to(by, Relation.MOD::equals).isPresent()
        && given.from(by).size() == 1
        && given.node(by).attributes().stream()
            .allMatch(one -> one == Attribute.END || one == Attribute.INNER)) {
      form.remove(by);
      form.link(verb, Relation.ARG0, agent);
    }
  }
}
