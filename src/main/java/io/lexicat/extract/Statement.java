package io.lexicat.extract;

import io.lexicat.meaning.Event;
import io.lexicat.meaning.Hedge;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One predication of a sentence. A phrase that it lacks is {@link Phrase#NONE}.
 *
 * @param arguments the object first
 * @param predicate the verb's lemma, with its particle or the preposition of its patient
 * @param head the word that the predicate comes from; for an apposition, the second phrase's head
 */
public record Statement(
    Event.Kind kind,
    Phrase subject,
    Phrase relation,
    List<Phrase> arguments,
    Phrase agent,
    String predicate,
    Phrase head,
    Phrase patient,
    Circumstances circumstances,
    Stance stance,
    double confidence,
    Optional<Incomplete> incomplete,
    Names names) {
  /** The short names of what three of its phrases refer to. One that is not known is empty. */
  public record Names(String agent, String patient, String source) {
    public static final Names NONE = new Names("", "", "");
  }

  /** Why the sentence may say more than its statements do. */
  public enum Incomplete {
    /** It has no full parse. */
    PARTIAL,
    /** A list was too long to give a statement for each member. */
    LIST
  }

  /**
   * When, where and how. Several phrases of one kind are the pieces of one.
   *
   * @param tense as {@link Event#tense}
   */
  public record Circumstances(Phrase time, Phrase place, Phrase manner, String tense) {}

  /**
   * What the sentence says of a statement's truth.
   *
   * @param negation the word that negates it
   * @param hedge the nearest reason that it is not asserted
   * @param cue the words that give that reason
   * @param under the nearest word that takes it as its clause
   */
  public record Stance(
      Phrase negation,
      Optional<Hedge> hedge,
      Phrase cue,
      Phrase modal,
      Phrase condition,
      Phrase source,
      Phrase under) {
    /** The same inside a quotation. A nearer reason or source stays. */
    public Stance within(Hedge why, Phrase mark, Phrase speaker) {
      return new Stance(
          negation,
          hedge.or(() -> Optional.of(why)),
          hedge.isEmpty() ? mark : cue,
          modal,
          condition,
          source.isEmpty() ? speaker : source,
          under);
    }
  }

  public Statement {
    arguments = List.copyOf(arguments);
  }

  public Statement with(Stance other, Names known) {
    return new Statement(
        kind,
        subject,
        relation,
        arguments,
        agent,
        predicate,
        head,
        patient,
        circumstances,
        other,
        confidence,
        incomplete,
        known);
  }

  /** The name of a constant in every output. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public boolean negated() {
    return !stance.negation().isEmpty();
  }

  public boolean asserted() {
    return stance.hedge().isEmpty();
  }

  /** The words that keep it from being a fact: those of its hedge and its negation. */
  public Phrase cues() {
    Phrase cue = stance.cue;
    Phrase negation = stance.negation;
    if (cue.isEmpty() || negation.isEmpty() || cue.equals(negation)) {
      return cue.isEmpty() ? negation : cue;
    }
    return Phrase.joined(
        cue.pieces().isEmpty() || cue.extent().begin() < negation.extent().begin()
            ? List.of(cue, negation)
            : List.of(negation, cue));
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
        .filter(
            argument ->
                Stream.of(circumstances.time, circumstances.place, circumstances.manner)
                    .noneMatch(phrase -> phrase.pieces().containsAll(argument.pieces())))
        .forEach(argument -> roles.add(new Role("argument", argument)));
    roles.add(new Role("time", circumstances.time));
    roles.add(new Role("place", circumstances.place));
    roles.add(new Role("manner", circumstances.manner));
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
