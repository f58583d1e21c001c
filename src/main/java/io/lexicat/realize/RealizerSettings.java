package io.lexicat.realize;

import io.lexicat.base.LexicatException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/**
 * How a {@link Realizer} searches.
 *
 * @param betas the hypertagger's levels, the highest first
 * @param edgeLimit the most edges that are made for one logical form
 * @param timeLimit the most time that is spent on making them; zero is no limit, and only then do
 *     results repeat on any machine
 * @param beam how many phrases an equivalence class keeps, if that is more than {@code nbest}
 * @param nbest the most realizations to give
 */
public record RealizerSettings(
    List<Double> betas, Mode mode, int edgeLimit, Duration timeLimit, int beam, int nbest) {
  /** The default {@link #betas}, with commas between them. */
  public static final String BETAS = "0.05,0.005,0.0005,0.00001";

  public static final double WIDEST_BETA = 0.00001;
  public static final int EDGE_LIMIT = 40_000;
  public static final int BEAM = 4;
  public static final int MAX_NBEST = 1000;

  /** The settings with which the documented figures were measured. */
  public static final RealizerSettings DEFAULT =
      new RealizerSettings(
          parseBetas(List.of(BETAS.split(",", -1))),
          Mode.SWITCHING,
          EDGE_LIMIT,
          Duration.ZERO,
          BEAM,
          1);

  public RealizerSettings {
    betas = List.copyOf(betas);
    require(
        !betas.isEmpty() && betas.stream().allMatch(beta -> beta >= 0 && beta <= 1),
        "each beta must be from 0 to 1, not " + betas);
    require(
        betas.equals(betas.stream().sorted(Comparator.reverseOrder()).toList()),
        "the betas must go from the highest to the lowest, not " + betas);
    require(edgeLimit > 0, "the edge limit must be 1 or more, not " + edgeLimit);
    require(
        !timeLimit.isNegative(), "the time limit must be 0 or more, not " + timeLimit.toMillis());
    require(
        beam > 0 && beam <= MAX_NBEST, "the beam must be from 1 to " + MAX_NBEST + ", not " + beam);
    require(
        nbest > 0 && nbest <= MAX_NBEST,
        "the number of realizations must be from 1 to " + MAX_NBEST + ", not " + nbest);
  }

  public static List<Double> parseBetas(List<String> spellings) {
    try {
      return spellings.stream().map(Double::valueOf).toList();
    } catch (NumberFormatException e) {
      throw new LexicatException("each beta must be a number from 0 to 1, not " + spellings, e);
    }
  }

  /** The β at which to hypertag a form for these levels. */
  public double widestBeta() {
    return betas.get(betas.size() - 1);
  }

  /** The same with one level, at which a node has all the categories that it is given. */
  public RealizerSettings withAllCategories() {
    return new RealizerSettings(List.of(0.0), mode, edgeLimit, timeLimit, beam, nbest);
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new LexicatException(problem);
    }
  }
}
