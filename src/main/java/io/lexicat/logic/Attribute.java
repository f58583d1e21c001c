package io.lexicat.logic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A semantic feature of a node, with its value. A node has at most one value of a feature. */
public enum Attribute {
  PRESENT("tense", "pres"),
  PAST("tense", "past"),
  PROGRESSIVE("aspect", "prog"),
  PERFECT("aspect", "perf"),
  PASSIVE("voice", "passive"),
  SINGULAR("num", "sg"),
  PLURAL("num", "pl"),
  COMPARATIVE("degree", "comp"),
  SUPERLATIVE("degree", "sup"),
  DECLARATIVE("mood", "dcl"),
  INTERROGATIVE("mood", "int"),
  IMPERATIVE("mood", "imp"),
  EXCLAMATIVE("mood", "excl"),
  /** A clause without a final mark, such as a headline. */
  BARE("mood", "bare"),
  // An expanded form has words in the place of these.
  FUTURE("tense", "fut"),
  SIMPLE("aspect", "simple"),
  PERFECT_PROGRESSIVE("aspect", "perf-prog"),
  ACTIVE("voice", "active"),
  POSITIVE("polarity", "pos"),
  NEGATIVE("polarity", "neg"),
  CAN("modal", "can"),
  COULD("modal", "could"),
  MAY("modal", "may"),
  MIGHT("modal", "might"),
  MUST("modal", "must"),
  SHALL("modal", "shall"),
  SHOULD("modal", "should"),
  WILL("modal", "will"),
  WOULD("modal", "would"),
  EXISTENTIAL("subject", "there"),
  // These change only how words are spelled and set off.
  CONTRACTED("style", "contracted"),
  BRITISH("style", "british"),
  REGULAR("style", "regular"),
  SECOND_FORM("style", "second"),
  RESTRICTIVE("restrictive", "yes"),
  NONRESTRICTIVE("restrictive", "no");

  private final String feature;
  private final String value;

  Attribute(String feature, String value) {
    this.feature = feature;
    this.value = value;
  }

  public String feature() {
    return feature;
  }

  public String value() {
    return value;
  }

  /** Whether it has no bearing on its word's category. */
  public boolean isSuperficial() {
    return compareTo(CONTRACTED) >= 0;
  }

  /** The names of all features. */
  public static List<String> features() {
    return Stream.of(values()).map(Attribute::feature).distinct().toList();
  }

  /** The values of a feature: none, if there is no such feature. */
  public static List<Attribute> of(String feature) {
    return Stream.of(values()).filter(one -> one.feature.equals(feature)).toList();
  }

  /** The attribute, if the feature has this value. */
  public static Optional<Attribute> of(String feature, String value) {
    return of(feature).stream().filter(one -> one.value.equals(value)).findFirst();
  }
}
