package io.lexicat.logic;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What one node of a logical form is to another. */
public enum Relation {
  /** The doer: the subject, unless the verb is passive. */
  ARG0("Arg0"),
  ARG1("Arg1"),
  ARG2("Arg2"),
  ARG3("Arg3"),
  ARG4("Arg4"),
  /** The clause of a wh-word, in which that word fills a gap. */
  BODY("Body"),
  DET("Det"),
  /** A possessor. */
  GEN_OWN("GenOwn"),
  MOD("Mod"),
  /** A clause that says more of a noun, with <i>that</i> or no word before it. */
  GEN_REL("GenRel"),
  /** A conjunction's first conjunct. */
  FIRST("First"),
  /** A conjunction's last conjunct. */
  NEXT("Next"),
  /** From one conjunct to the next, where no conjunction stands between them. */
  ALSO("Also"),
  APPOS("Appos"),
  /** A phrase that may be said in the place of its head's. */
  OR("Or"),
  /** An opening bracket or quote. */
  OPEN("Open"),
  CLOSE("Close"),
  /** Any other mark but a comma. */
  PUNCT("Punct");

  private final String label;

  Relation(String label) {
    this.label = label;
  }

  /**
   * The relation with this name in any case, or the one that OpenCCG's English grammar calls so.
   */
  public static Optional<Relation> named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "apposrel" -> Optional.of(APPOS);
      case "num" -> Optional.of(MOD);
      case "whapposrel" -> Optional.of(GEN_REL);
      default -> Stream.of(values()).filter(one -> one.label.equalsIgnoreCase(name)).findFirst();
    };
  }

  /** {@code Arg0} to {@code Arg4}; later arguments share the last. */
  static Relation argument(int number) {
    return valueOf("ARG" + Math.min(number, 4));
  }

  /** Whether it fills a slot in its head's category. */
  public boolean isArgument() {
    return compareTo(BODY) <= 0;
  }

  /** Whether its dependent's category seeks the head, and passes it on. */
  public boolean isAdjunct() {
    return this == DET || this == GEN_OWN || this == MOD || this == GEN_REL;
  }

  /** Whether its dependent is a conjunct, and so has the role of the whole coordination. */
  public boolean isConjunct() {
    return this == FIRST || this == NEXT || this == ALSO || this == APPOS || this == OR;
  }

  /** Whether its dependent is a punctuation mark that a phrase absorbs. */
  public boolean isMark() {
    return compareTo(OPEN) >= 0;
  }

  @Override
  public String toString() {
    return label;
  }
}
