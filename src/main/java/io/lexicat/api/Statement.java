package io.lexicat.api;

import io.lexicat.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * One thing that a sentence says: who did what to whom, and whether it is given as a fact.
 * Immutable.
 */
public final class Statement {
  private final io.lexicat.extract.Statement found;

  Statement(io.lexicat.extract.Statement found) {
    this.found = found;
  }

  /**
   * Some of the sentence's own words, with the offsets of the first and the last in the whole text.
   * Words between them may be left out, as in <i>turned down</i> of <i>turned the offer down</i>.
   */
  public record Phrase(String text, int begin, int end) {}

  /** The subject as the sentence has it. A command has none. */
  public Optional<Phrase> subject() {
    return phrase(found.subject());
  }

  /** The verb with its auxiliaries. For an apposition it is <i>be</i>, with the offsets 0. */
  public Phrase relation() {
    return phrase(found.relation()).orElseThrow();
  }

  /** The object first. */
  public List<Phrase> arguments() {
    return found.arguments().stream().flatMap(argument -> phrase(argument).stream()).toList();
  }

  /** Who does it, in a passive too. */
  public Optional<Phrase> agent() {
    return phrase(found.agent());
  }

  /** A lemma, with any particle or preposition: <i>interact with</i>. */
  public String predicate() {
    return found.predicate();
  }

  public Optional<Phrase> patient() {
    return phrase(found.patient());
  }

  /** The short name of what the agent refers to, if that is known. */
  public Optional<String> agentName() {
    return known(found.names().agent());
  }

  public Optional<String> patientName() {
    return known(found.names().patient());
  }

  public Optional<String> sourceName() {
    return known(found.names().source());
  }

  private static Optional<String> known(String value) {
    return Optional.of(value).filter(any -> !value.isEmpty());
  }

  /** When it happens. Several phrases are joined by a space. */
  public Optional<Phrase> time() {
    return phrase(found.circumstances().time());
  }

  /** Where it happens, or from or to where. */
  public Optional<Phrase> place() {
    return phrase(found.circumstances().place());
  }

  /** How it happens, or by what means. */
  public Optional<Phrase> manner() {
    return phrase(found.circumstances().manner());
  }

  /** {@code past}, {@code present} or {@code future}, followed by {@code perfect} if it is one. */
  public Optional<String> tense() {
    return known(found.circumstances().tense());
  }

  /** The words that negate or hedge it. */
  public Optional<Phrase> cue() {
    return phrase(found.cues());
  }

  /** Whether the sentence says that it did not happen. */
  public boolean negated() {
    return found.negated();
  }

  /** Whether the writer commits to it, or to its denial. */
  public boolean asserted() {
    return found.asserted();
  }

  /** Why it is not asserted, such as {@code question} or {@code claim}. */
  public Optional<String> hedge() {
    return found.stance().hedge().map(io.lexicat.extract.Statement::label);
  }

  public Optional<Phrase> modal() {
    return phrase(found.stance().modal());
  }

  /** The clause that it depends on. */
  public Optional<Phrase> condition() {
    return phrase(found.stance().condition());
  }

  /** Who says or thinks so. A speaker who is named in another sentence has the offsets 0. */
  public Optional<Phrase> source() {
    return phrase(found.stance().source());
  }

  /** The word that takes it as its clause, such as <i>promised</i>. */
  public Optional<Phrase> under() {
    return phrase(found.stance().under());
  }

  /** From 0 to 1. */
  public double confidence() {
    return found.confidence();
  }

  @Override
  public String toString() {
    return (negated() ? "not " : "")
        + "%s(%s, %s)".formatted(predicate(), found.agent().text(), found.patient().text())
        + hedge().map(why -> " [" + why + "]").orElse("");
  }

  private static Optional<Phrase> phrase(io.lexicat.extract.Phrase words) {
    Span extent = words.pieces().isEmpty() ? new Span(0, 0) : words.extent();
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(new Phrase(words.text(), extent.begin(), extent.end()));
  }
}
