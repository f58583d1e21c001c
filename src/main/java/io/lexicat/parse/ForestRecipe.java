package io.lexicat.parse;

import java.util.List;
import java.util.stream.Stream;

/**
 * How large the forests of training may grow (Clark and Curran 2004, section 4).
 *
 * @param levels from the narrowest to the widest, which is tried first
 * @param forestBeam as {@link ParserSettings#FOREST_BEAM}. With one, a forest of too many edges
 *     gets a narrower beam; with none, a narrower level
 * @param chartLimit the most entries that a chart may have
 */
public record ForestRecipe(
    List<Level> levels,
    boolean seenRules,
    boolean normalForm,
    double forestBeam,
    int chartLimit,
    int edgesPerWord) {
  /** What {@code ParserTraining} uses. */
  public static final ForestRecipe OWN =
      new ForestRecipe(
          levels("1", "0.1", "0.03", "0.01"),
          /* seenRules= */ true,
          /* normalForm= */ true,
          /* forestBeam= */ 0.002,
          /* chartLimit= */ 30_000,
          /* edgesPerWord= */ 150);

  /** The paper's forests, which hold every derivation at a level. The highest β comes first. */
  public static ForestRecipe ofPaper(boolean seenRules, boolean normalForm, String... betas) {
    return new ForestRecipe(
        levels(betas),
        seenRules,
        normalForm,
        /* forestBeam= */ 0,
        /* chartLimit= */ 300_000,
        /* edgesPerWord= */ 20_000);
  }

  private static List<Level> levels(String... betas) {
    return Stream.of(betas).map(Level::parse).toList();
  }
}
