package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import java.util.Set;
import java.util.function.IntPredicate;

/** What a finite verb agrees with. */
public enum Agreement {
  FIRST_SINGULAR,
  SINGULAR,
  PLURAL,
  /** The form does not say. */
  EITHER;

  private static final Set<String> PLURAL_PRONOUNS = Set.of("you", "we", "they");
  private static final Set<String> SINGULAR_PRONOUNS =
      Set.of(
          "he", "she", "it", "this", "that", "one", "each", "either", "neither", "another", "who",
          "what", "which");

  /**
   * That of a verb's subject.
   *
   * @param singular tells more singular nodes than their features do
   */
  public static Agreement of(LogicalForm form, int verb, IntPredicate singular) {
    int subject = form.dependent(verb, Relation.ARG0);
    if (subject != NONE) {
      return ofPhrase(form, subject, singular);
    }
    // "There" agrees with the noun after the last auxiliary, and "it" is singular.
    int next = form.dependent(verb, Relation.ARG1);
    if (next <= verb || form.dependent(verb, Relation.ARG2) != NONE) {
      return SINGULAR;
    }
    boolean isVerb = form.dependent(next, Relation.ARG1) != NONE && !form.node(next).isTensed();
    return isVerb ? of(form, next, singular) : ofPhrase(form, next, singular);
  }

  private static Agreement ofPhrase(LogicalForm form, int subject, IntPredicate singular) {
    Node node = form.node(subject);
    int last = form.dependent(subject, Relation.NEXT);
    if (last != NONE) {
      return node.predicate().matches("and|&") ? PLURAL : ofPhrase(form, last, singular);
    } else if ((node.has(Attribute.PLURAL) && !node.isTensed())
        || PLURAL_PRONOUNS.contains(node.predicate())) {
      return PLURAL;
    } else if (node.predicate().equals("I")) {
      return FIRST_SINGULAR;
    } else if ((!node.isBare() && node.get("degree").isEmpty())
        || SINGULAR_PRONOUNS.contains(node.predicate())
        || singular.test(subject)) {
      return SINGULAR;
    }
    // "Some of the critics" is as many as the critics.
    return form.from(subject).stream()
        .filter(
            link ->
                link.relation() == Relation.MOD
                    && form.node(link.dependent()).predicate().equals("of"))
        .map(link -> form.dependent(link.dependent(), Relation.ARG1))
        .filter(whole -> whole > subject)
        .map(whole -> ofPhrase(form, whole, singular))
        .findFirst()
        .orElse(EITHER);
  }
}
