package io.lexicat.reference;

import io.lexicat.learn.Hashes;
import org.jspecify.annotations.Nullable;

/** A referent at its place in a document, and what has been decided of it. */
final class Occurrence {
  final Referent referent;
  final int sentence;
  final int paragraph;

  /** Its number among the document's mentions. */
  final int index;

  final @Nullable Quotation quotation;

  /** Hashes for the features: of its head, of its governor, and of what plain text says of it. */
  final long word;

  final long governor;
  final int habits;

  Chain chain;

  /** The name of what it refers to, and the probability that this is so. */
  String name;

  double sureness = 1;

  Occurrence(
      Referent referent,
      int sentence,
      int paragraph,
      int index,
      @Nullable Quotation quotation,
      NounHabits known) {
    this.referent = referent;
    this.sentence = sentence;
    this.paragraph = paragraph;
    this.index = index;
    this.quotation = quotation;
    word = Hashes.of(referent.word());
    governor = Hashes.of(referent.position().governor());
    habits = known.of(referent);
    chain = new Chain(index);
    name = referent.name();
  }

  boolean isPerson() {
    return chain.person
        || (referent.kind() == Referent.Kind.NOMINAL && NounHabits.takesWho(habits))
        || (referent.kind() == Referent.Kind.NAME
            && referent.opener().isEmpty()
            && chain.gender != Referent.Gender.NEUTER);
  }

  /** An acronym with an article, such as <i>the FBI</i>, is no <i>he</i> or <i>she</i>. */
  boolean isOrganization() {
    return is(Referent.Kind.NAME)
        && !chain.person
        && referent.opener().equals("the")
        && referent.name().chars().noneMatch(Character::isLowerCase);
  }

  boolean is(Referent.Kind kind) {
    return referent.kind() == kind;
  }
}
