package io.lexicat.text;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The cases of the English personal pronouns, whose lemma is the subject's form. */
public final class Pronouns {
  private record Cases(String subject, String object, String possessive) {}

  private static final Map<String, Cases> BY_LEMMA =
      Stream.of(
              new Cases("I", "me", "my"),
              new Cases("you", "you", "your"),
              new Cases("he", "him", "his"),
              new Cases("she", "her", "her"),
              new Cases("it", "it", "its"),
              new Cases("we", "us", "our"),
              new Cases("they", "them", "their"))
          .collect(Collectors.toUnmodifiableMap(Cases::subject, cases -> cases));

  private Pronouns() {}

  public static boolean isPersonal(String lemma) {
    return BY_LEMMA.containsKey(lemma);
  }

  /** Any other word is returned as it is. */
  public static String object(String lemma) {
    Cases cases = BY_LEMMA.get(lemma);
    return cases == null ? lemma : cases.object;
  }

  public static String possessive(String lemma) {
    Cases cases = BY_LEMMA.get(lemma);
    return cases == null ? lemma : cases.possessive;
  }

  /** The reflexive for a pronoun, or else for a noun. A name's sex is not known. */
  public static String reflexive(String lemma, boolean plural) {
    return switch (lemma) {
      case "I" -> "myself";
      case "you" -> plural ? "yourselves" : "yourself";
      case "we" -> "ourselves";
      case "he", "she", "it" -> object(lemma) + "self";
      case "one" -> "oneself";
      default ->
          plural || lemma.equals("they") || Character.isUpperCase(lemma.codePointAt(0))
              ? "themselves"
              : "itself";
    };
  }

  /** The lemma of a possessive determiner. */
  public static String ofPossessive(String form) {
    return BY_LEMMA.values().stream()
        .filter(cases -> cases.possessive.equals(form))
        .map(Cases::subject)
        .findFirst()
        .orElse(form);
  }
}
