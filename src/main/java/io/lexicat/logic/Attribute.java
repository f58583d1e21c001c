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
  BARE("mood", "bare");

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

  /** The values of a feature: none, if there is no such feature. */
  public static List<Attribute> of(String feature) {
    return Stream.of(values()).filter(one -> one.feature.equals(feature)).toList();
  }

  /** The attribute, if the feature has this value. */
  public static Optional<Attribute> of(String feature, String value) {
    return of(feature).stream().filter(one -> one.value.equals(value)).findFirst();
  }
}
