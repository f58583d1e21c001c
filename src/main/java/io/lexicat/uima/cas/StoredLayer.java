package io.lexicat.uima.cas;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Suggestions;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a parser may leave in a CAS. Sentences, tokens and POS tags always stay, and the status of a
 * parse that is not full.
 */
public enum StoredLayer {
  TOKENS,
  POS,
  LEMMAS,
  /** The category that the best parse gives each word. */
  CATEGORIES,
  /** Each word's other likely POS tags and categories, with their probabilities. */
  ALTERNATIVES,
  DEPENDENCIES,
  /** The scores of the parses, and the probabilities of the dependencies. */
  CONFIDENCES,
  DERIVATIONS,
  CONSTITUENTS,
  BASIC_DEPENDENCIES;

  public static final String NAMES =
      "tokens, pos, lemmas, categories, alternatives, dependencies, confidences, derivations, constituents, basic-dependencies";

  private static final String LEAN = "lean";

  /** Takes names from {@link #NAMES}, or {@code lean} for categories and dependencies. */
  public static Set<StoredLayer> named(List<String> names) {
    List<String> known = List.of((NAMES + ", " + LEAN).split(", "));
    Set<StoredLayer> layers = EnumSet.noneOf(StoredLayer.class);
    for (String given : names) {
      String name = given.strip().toLowerCase(Locale.ROOT);
      if (!known.contains(name)) {
        throw new LexicatException(
            "there is no layer '"
                + given
                + "'; "
                + Suggestions.among(known, name)
                    .orElse("choose among " + String.join(", ", known)));
      }
      layers.addAll(
          name.equals(LEAN)
              ? EnumSet.of(CATEGORIES, DEPENDENCIES)
              : EnumSet.of(valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'))));
    }
    return layers;
  }
}
