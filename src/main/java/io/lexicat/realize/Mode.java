package io.lexicat.realize;

import io.lexicat.base.LexicatException;
import java.util.Locale;
import java.util.stream.Stream;

/** How the realizer searches. */
enum Mode {
  /** Packing at each β for half of the limits, and then best first (the paper's section 3.3). */
  SWITCHING,
  PACKING,
  BEST_FIRST;

  /** The mode with this name, as {@link #toString} spells it. */
  public static Mode named(String name) {
    return Stream.of(values())
        .filter(mode -> mode.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new LexicatException(
                    "the mode must be switching, packing or best-first, not " + name));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
