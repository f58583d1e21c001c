package io.lexicat.base;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Finds the name that a user probably meant. */
public final class Suggestions {
  private static final int LONGEST = 100;

  private Suggestions() {}

  /** The question to ask, if one of the names is close to what was typed. */
  public static Optional<String> among(List<String> names, String typed) {
    String folded = typed.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance =
        name ->
            folded.length() > 2 && name.contains(folded)
                ? 1
                : distance(name.toLowerCase(Locale.ROOT), folded);
    return typed.length() > LONGEST
        ? Optional.empty()
        : names.stream()
            .filter(
                name -> !name.equals(typed) && distance.applyAsInt(name) <= 1 + typed.length() / 5)
            .min(Comparator.comparingInt(distance))
            .map(name -> "did you mean " + name + "?");
  }

  /** The edit distance, with a swap of neighbours as one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        edits[i][j] =
            Math.min(
                Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                swapped ? Math.min(change, edits[i - 2][j - 2] + 1) : change);
      }
    }
    return edits[a.length()][b.length()];
  }
}
