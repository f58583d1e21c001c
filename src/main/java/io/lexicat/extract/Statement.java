package io.lexicat.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One predication of a sentence. A phrase that it lacks is {@link Phrase#NONE}.
 *
 * @param arguments the object first
 * @param predicate the verb's lemma, with its particle or the preposition of its patient
 * @param head the word that the predicate comes from; for an apposition, the second phrase's head
 */
public record Statement(
    Kind kind,
    Phrase subject,
    Phrase relation,
    List<Phrase> arguments,
    Phrase agent,
    String predicate,
    Phrase head,
    Phrase patient,
    Stance stance,
    double confidence) {

  /** What in the sentence makes a statement. */
  public enum Kind {
    ACTIVE,
    PASSIVE,
    APPOSITION,
    NOMINALIZATION
  }

  /** Why the writer does not assert a statement. */
  public enum Hedge {
    QUESTION,
    COMMAND,
    /** It is a condition. */
    CONDITION,
    /** It depends on one. */
    CONDITIONAL,
    MODAL,
    /** Someone says or thinks so. */
    CLAIM,
    /** It stands under a word such as <i>plan</i> or <i>possible</i>. */
    EMBEDDED,
    PURPOSE,
    /** It is one of several that <i>or</i> offers. */
    ALTERNATIVE
  }

  /**
   * What the sentence says of a statement's truth.
   *
   * @param negation the word that negates it
   * @param hedge the nearest reason that it is not asserted
   * @param cue the word that gives that reason
   * @param under the nearest word that takes it as its clause
   */
  public record Stance(
      Phrase negation,
      Optional<Hedge> hedge,
      Phrase cue,
      Phrase modal,
      Phrase condition,
      Phrase source,
      Phrase under) {}

  public Statement {
    arguments = List.copyOf(arguments);
  }

  /** The name of a kind or a hedge in every output. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public boolean negated() {
    return !stance.negation().isEmpty();
  }

  public boolean asserted() {
    return stance.hedge().isEmpty();
  }

  /** A phrase with the name of its part in a statement. */
  public record Role(String name, Phrase phrase) {}

  /**
   * The negation and the hedge have roles too, so that a frame of them does not pass for a fact. A
   * phrase may be empty.
   */
  public List<Role> roles() {
    List<Role> roles =
        new ArrayList<>(List.of(new Role("agent", agent), new Role("patient", patient)));
    arguments.stream()
        .filter(argument -> !isWithin(agent, argument) && !isWithin(patient, argument))
        .forEach(argument -> roles.add(new Role("argument", argument)));
    roles.add(new Role("negation", stance.negation));
    roles.add(new Role("unasserted", stance.cue));
    roles.add(new Role("modal", stance.modal));
    roles.add(new Role("condition", stance.condition));
    roles.add(new Role("source", stance.source));
    return roles;
  }

  private static boolean isWithin(Phrase part, Phrase whole) {
    return !part.isEmpty()
        && whole.extent().begin() <= part.extent().begin()
        && part.extent().end() == whole.extent().end();
  }
}
