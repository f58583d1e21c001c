package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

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

  private Compaction(LogicalForm given) {
    this.given = given;
    this.form = new FormEditor(given);
  }

  public static LogicalForm of(LogicalForm form) {
    var compaction = new Compaction(form);
    for (int n = 0; n < form.size(); n++) {
      if (form.node(n).isTensed() || form.node(n).has(Attribute.IMPERATIVE)) {
        compaction.fold(n);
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
    List<Link> negations = negations(finite);
    if (negations.isEmpty() && Questions.inverts(given, finite) && main != finite) {
      negations = negations(given.dependent(finite, Relation.ARG1));
    }
    if (given.node(main).get("style").isPresent() && !negations.isEmpty()) {
      // The verb's own style and that of its "not" would be one feature.
      return;
    } else if (!auxiliaries.isEmpty()
        && (!negations(main).isEmpty() && !negations(main).equals(negations))) {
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
    if (given.node(finite).has(Attribute.EXISTENTIAL)) {
      features.add(Attribute.EXISTENTIAL);
    }
    auxiliaries.forEach(auxiliary -> form.merge(auxiliary, main));
    features.stream()
        .filter(feature -> feature != Attribute.POSITIVE)
        .forEach(feature -> form.set(main, feature));
    if (features.contains(Attribute.PASSIVE)) {
      promoteAgent(main);
    }
  }

  private List<Link> negations(int n) {
    return given.from(n).stream()
        .filter(
            link ->
                link.relation() == Relation.MOD
                    && given.node(link.dependent()).predicate().equals("not")
                    && given.from(link.dependent()).isEmpty())
        .toList();
  }

  /**
   * What the node says of the verb under it, if it is an auxiliary. <i>Do</i> says only that it is
   * positive.
   */
  private Optional<Attribute> featureOf(int n) {
    int next = given.dependent(n, Relation.ARG1);
    if (next <= n
        || given.dependent(n, Relation.ARG2) != NONE
        || given.dependent(next, Relation.FIRST) != NONE
        || given.dependent(next, Relation.ALSO) != NONE) {
      return Optional.empty();
    }
    Node node = given.node(n);
    Node verb = given.node(next);
    int subject =
        given.dependent(next, verb.has(Attribute.PASSIVE) ? Relation.ARG1 : Relation.ARG0);
    if (subject != given.dependent(n, Relation.ARG0)
        || verb.isTensed()
        || node.get("style").isPresent()
        || node.get("num").isPresent()) {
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
              .filter(any -> bare && (Questions.inverts(given, n) || !negations(n).isEmpty()));
      case "will" ->
          Optional.of(node.has(Attribute.PAST) ? Attribute.WILL : Attribute.FUTURE)
              .filter(any -> bare && node.isTensed());
      default ->
          Attribute.of("modal", node.predicate())
              .filter(any -> bare && node.has(Attribute.PRESENT));
    };
  }

  private void promoteAgent(int verb) {
    for (Link link : given.from(verb)) {
      int by = link.dependent();
      int agent = given.dependent(by, Relation.ARG1);
      if (link.relation() == Relation.MOD
          && given.node(by).predicate().equals("by")
          && given.from(by).size() == 1
          && agent > by
          && given.dependent(agent, Relation.ARG0) == NONE) {
        form.remove(by);
        form.link(verb, Relation.ARG0, agent);
        return;
      }
    }
  }
}
