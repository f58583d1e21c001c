package io.lexicat.api;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Seeded sentences of many constructions, with contractions, marks, names and nonsense. */
public final class Sentences {

  private static final List<String> FRAMES =
      List.of(
          "NOUN PAST NOUN.",
          "Which clerk did NOUN VERB?",
          "The letter that NOUN PAST is PLACE.",
          "NOUN didn't VERB NOUN PLACE.",
          "We're sure that NOUN can't VERB NOUN!",
          "NOUN PAST and NOUN PAST NOUN.",
          "\"VERB NOUN,\" said NOUN (PLACE).",
          "NOUN wants NOUN to VERB NOUN; I don't.",
          "Kim's report on NOUN, NOUN and NOUN was PAST PLACE.",
          "PLACE PLACE and of the PAST.",
          "If NOUN PAST NOUN, they'll VERB it PLACE.",
          "What NOUN PAST costs $4.50.");
  private static final List<String> NOUNS =
      List.of(
          "the old pilot",
          "Dr. Ng",
          "two well-known kinases",
          "she",
          "a wug",
          "the café's owner",
          "NF-κB",
          "my neighbours",
          "nobody",
          "the 3 <b> tags");
  private static final List<String> VERBS =
      List.of("order", "inhibit", "watch", "repair", "glorp", "park");
  private static final List<String> PLACES =
      List.of("in the park", "with a telescope", "on Monday", "there", "at 37 °C");
  private static final Pattern SLOT = Pattern.compile("NOUN|VERB|PAST|PLACE");

  private Sentences() {}

  public static List<String> of(int count, long seed) {
    var random = new Random(seed);
    return Stream.generate(() -> fill(any(FRAMES, random), random)).limit(count).toList();
  }

  private static String fill(String frame, Random random) {
    String sentence =
        SLOT.matcher(frame)
            .replaceAll(
                slot ->
                    Matcher.quoteReplacement(
                        switch (slot.group()) {
                          case "NOUN" -> any(NOUNS, random);
                          case "VERB" -> any(VERBS, random);
                          case "PAST" -> any(VERBS, random) + "ed";
                          default -> any(PLACES, random);
                        }));
    return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
