package io.lexicat.reference;

import io.lexicat.reference.Referent.Gender;
import org.jspecify.annotations.Nullable;

/** What a document has said so far of one thing. */
final class Chain {
  final int number;
  Gender gender = Gender.UNKNOWN;
  boolean person;
  boolean plural;
  int size;
  int subjects;
  int pronouns;

  /** The last sentence in which it was a main subject, and in which it was mentioned. */
  int lastLed = Integer.MIN_VALUE / 2;

  int lastSeen;

  /** Its latest name, or else its latest noun phrase. */
  @Nullable Occurrence described;

  Chain(int number) {
    this.number = number;
  }

  void add(Occurrence mention) {
    Referent referent = mention.referent;
    Gender own = referent.agreement().gender();
    boolean pronoun = referent.kind() == Referent.Kind.PRONOUN;
    gender = gender == Gender.UNKNOWN ? own : gender;
    person |= referent.agreement().titled() || own.isPersonal() || !referent.isThirdPerson();
    plural = (size == 0 || pronoun) ? referent.agreement().plural() : plural;
    size++;
    lastSeen = mention.sentence;
    lastLed = referent.isMainSubject() ? mention.sentence : lastLed;
    subjects += referent.position().function() == Referent.Function.SUBJECT ? 1 : 0;
    pronouns += pronoun ? 1 : 0;
    if (!pronoun
        && (described == null
            || referent.kind() == Referent.Kind.NAME
            || described.referent.kind() != Referent.Kind.NAME)) {
      described = mention;
    }
  }
}
