package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The finite verbs that a conjunction joins. What they share can be said once only if it stands on
 * the same side of each, and a passive or a question can change that.
 */
record JoinedClauses(LogicalForm given, int conjunction, List<Integer> verbs) {
  static List<JoinedClauses> in(LogicalForm form) {
    return IntStream.range(0, form.size())
        .filter(
            n ->
                form.dependent(n, Relation.NEXT) != NONE
                    && form.dependent(n, Relation.FIRST) != NONE)
        .mapToObj(n -> new JoinedClauses(form, n, Edits.verbs(form, n)))
        .filter(
            joined ->
                joined.verbs.size() > 1
                    && joined.verbs.stream().map(form::node).allMatch(Auxiliaries::isFinite))
        .toList();
  }

  /** Gives each verb its own copy of a phrase that cannot be said once for all. */
  void separate(FormEditor form) {
    for (int verb : verbs) {
      for (Link link : given.from(verb)) {
        int phrase = link.dependent();
        boolean borrowed =
            given
                .parent(phrase)
                .filter(up -> up.head() != verb && verbs.contains(up.head()))
                .isPresent();
        if (borrowed && form.from(verb).contains(link) && !canShare(phrase)) {
          form.unlink(link);
          form.link(verb, link.relation(), form.copy(phrase));
        }
      }
    }
  }

  private boolean canShare(int phrase) {
    List<Link> uses =
        given.to(phrase).stream().filter(link -> verbs.contains(link.head())).toList();
    if (uses.stream().allMatch(link -> Questions.subject(given, link.head()) == phrase)) {
      return !isAsked() || sharesAuxiliary();
    }
    return uses.stream()
        .noneMatch(
            link ->
                given.node(link.head()).has(Attribute.PASSIVE)
                    && (link.relation() == Relation.ARG0 || link.relation() == Relation.ARG1));
  }

  private boolean isAsked() {
    return verbs.stream().allMatch(verb -> Questions.inverts(given, verb));
  }

  /** Whether it is a question such as <i>Did Kim sing and dance?</i> */
  boolean sharesAuxiliary() {
    int first = verbs.get(0);
    return isAsked()
        && Questions.subject(given, first) != NONE
        && verbs.stream()
            .allMatch(
                verb ->
                    Questions.subject(given, verb) == Questions.subject(given, first)
                        && !given.node(verb).has(Attribute.NEGATIVE)
                        && !new Auxiliaries(new FormEditor(given), verb, true).isOperator()
                        && Stream.of("tense", "modal", "aspect", "voice")
                            .allMatch(
                                feature ->
                                    given
                                        .node(verb)
                                        .get(feature)
                                        .equals(given.node(first).get(feature))));
  }

  /** Puts one auxiliary over the conjunction, in the place of the first that each verb has got. */
  void shareAuxiliary(FormEditor form, List<Integer> auxiliaries) {
    int first = auxiliaries.get(0);
    int shared = form.add(first, form.node(first).predicate());
    form.move(first, shared, List.of("tense", "num"));
    form.putOver(conjunction, shared);
    form.link(shared, Relation.ARG0, form.dependent(first, Relation.ARG0));
    form.link(shared, Relation.ARG1, conjunction);
    Stream.concat(form.from(conjunction).stream(), form.from(first).stream())
        .filter(
            link ->
                link.relation() == Relation.MOD && form.node(link.dependent()).has(Attribute.FRONT))
        .toList()
        .forEach(link -> form.relink(link, shared));
    auxiliaries.forEach(one -> form.merge(one, form.dependent(one, Relation.ARG1)));
  }
}
