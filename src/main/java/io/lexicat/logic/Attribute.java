package io.lexicat.logic;

import io.lexicat.base.LexicatException;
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
  /** A passive whose subject is its {@code Arg2}. */
  INDIRECT("subject", "indirect"),
  /** A passive whose subject is the object of the preposition that is its {@code Arg1}. */
  PREPOSITIONAL("subject", "prepositional"),
  // These change only how words are spelled, placed and set off.
  CONTRACTED("style", "contracted"),
  BRITISH("style", "british"),
  REGULAR("style", "regular"),
  SECOND_FORM("style", "second"),
  RESTRICTIVE("restrictive", "yes"),
  NONRESTRICTIVE("restrictive", "no"),
  FRONT("place", "front"),
  EARLY("place", "early"),
  MIDDLE("place", "middle"),
  INNER("place", "inner"),
  END("place", "end"),
  WITH_THAT("marker", "that"),
  WITH_TO("marker", "to"),
  WITH_ING("marker", "ing"),
  UNMARKED("marker", "none"),
  INVERTED("inversion", "yes"),
  UNINVERTED("inversion", "no"),
  ELIDED("elided", "yes"),
  UPPER_CASE("case", "upper"),
  TITLE_CASE("case", "title"),
  LOWER_CASE("case", "lower"),
  COMMA_BEFORE("comma", "before"),
  COMMA_AFTER("comma", "after"),
  COMMAS_AROUND("comma", "both"),
  COMMAS_GIVEN("commas", "given"),
  UNENCLOSED("enclosed", "no"),
  CURLY("apostrophe", "curly"),
  STOP_OUTSIDE("stop", "outside"),
  OPTIONAL("optional", "yes");

  /** The features that only a root has. */
  static final List<String> OF_SENTENCE = List.of("mood", "commas", "apostrophe", "stop");

  /** The features of a node's whole phrase, which go to whatever comes to head it. */
  static final List<String> OF_PHRASE =
      List.of("place", "marker", "comma", "enclosed", "optional", "restrictive");

  private static final List<String> FEATURES =
      Stream.of(values()).map(Attribute::feature).distinct().toList();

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

  /** Whether the hypertagger is blind to it. */
  public boolean isSuperficial() {
    return compareTo(CONTRACTED) >= 0;
  }

  /** The names of all features. */
  public static List<String> features() {
    return FEATURES;
  }

  /** The values of a feature: none, if there is no such feature. */
  public static List<Attribute> of(String feature) {
    return Stream.of(values()).filter(one -> one.feature.equals(feature)).toList();
  }

  /** The attribute, if the feature has this value. */
  public static Optional<Attribute> of(String feature, String value) {
    return of(feature).stream().filter(one -> one.value.equals(value)).findFirst();
  }

  /** The same for a user's words. */
  public static Attribute named(String feature, String value) {
    return of(feature, value)
        .orElseThrow(
            () ->
                new LexicatException(
                    of(feature).isEmpty()
                        ? "there is no feature " + feature + "; choose among " + FEATURES
                        : feature
                            + " cannot be "
                            + value
                            + "; choose among "
                            + of(feature).stream().map(Attribute::value).toList()));
  }

  /** As a form spells it. */
  public String spelled() {
    return feature + "=\"" + value + "\"";
  }

  /** Whether it says where a phrase or a subject stands. */
  public boolean isPlace() {
    return feature.equals("place") || feature.equals("inversion");
  }

  /**
   * Whether it notes how one sentence was arranged, capitalized or punctuated. A form that is
   * written from nothing has none.
   */
  public boolean isManner() {
    return compareTo(FRONT) >= 0 && this != ELIDED && this != OPTIONAL;
  }
}
