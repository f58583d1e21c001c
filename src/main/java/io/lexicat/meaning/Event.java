package io.lexicat.meaning;

import io.lexicat.meaning.syntax.Mention;
import java.util.List;
import java.util.Map;

/**
 * One thing that a sentence says happens or holds. Coordinated participants give an event each.
 *
 * @param head the word that the predicate comes from; for an apposition, the second phrase's head
 * @param predicate a lemma, with its particle or the preposition of its patient
 * @param wording how the sentence puts it
 * @param tense {@code past}, {@code present} or {@code future}, and then {@code perfect} if it is
 *     one; or nothing
 * @param confidence the probability of all that is said here
 * @param hasWholeList whether a participant is a list that was too long to give an event each
 */
public record Event(
    Kind kind,
    int head,
    String predicate,
    Map<Role, List<Mention>> roles,
    Wording wording,
    String tense,
    Scope scope,
    double confidence,
    boolean hasWholeList) {
  /** What in the sentence makes an event. */
  public enum Kind {
    ACTIVE,
    PASSIVE,
    APPOSITION,
    NOMINALIZATION
  }

  /** The subject, the verb with its auxiliaries, and the other arguments with the object first. */
  public record Wording(Mention subject, Mention relation, List<Mention> arguments) {}

  /** The phrases that have a role, in their order. Only a circumstance may have several. */
  public List<Mention> with(Role role) {
    return roles.getOrDefault(role, List.of());
  }
}
