package io.lexicat.realize;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Setting;
import io.lexicat.base.Setting.Names;
import io.lexicat.base.Settings;
import io.lexicat.realize.score.FactoredModel;
import java.util.Comparator;
import java.util.List;

/** The settings of a {@link Realizer}. */
public final class RealizerSettings {

  /** The β at which to hypertag a form, once, for all the default levels. */
  public static final double WIDEST_BETA = 0.00001;

  private static final List<String> LEVELS = List.of("0.05", "0.005", "0.0005", "0.00001");
  private static final int MOST_PHRASES = 1000;

  public static final Setting<Integer> NBEST =
      Setting.ofInteger(
              new Names("nbest", "--nbest", "N"), 1, "The most realizations to give for an item.")
          .requiring(
              count -> count > 0 && count <= MOST_PHRASES,
              "the number of realizations must be from 1 to " + MOST_PHRASES);

  public static final Setting<List<Double>> BETAS =
      Setting.ofList(
              new Names("betas", "--betas", "BETA"),
              RealizerSettings::beta,
              LEVELS,
              "The hypertagger's levels, the highest first. Default: "
                  + String.join(",", LEVELS)
                  + ".")
          .requiring(
              betas -> !betas.isEmpty() && betas.stream().allMatch(beta -> beta >= 0 && beta <= 1),
              "each beta must be from 0 to 1")
          .requiring(
              betas -> betas.equals(betas.stream().sorted(Comparator.reverseOrder()).toList()),
              "the betas must go from the highest to the lowest");

  public static final Setting<Mode> MODE =
      Setting.ofText(
          new Names("mode", "--mode", "MODE"),
          Mode::named,
          Mode.SWITCHING,
          "packing, best-first, or switching from the first to the second at half of the limits.");

  public static final Setting<Integer> EDGE_LIMIT =
      Setting.ofInteger(
              new Names("edgeLimit", "--edge-limit", "N"),
              40_000,
              "The most edges to make for a form.")
          .requiring(limit -> limit > 0, "the edge limit must be 1 or more");

  public static final Setting<Integer> TIME_LIMIT =
      Setting.ofInteger(
              new Names("timeLimit", "--time-limit", "MS"),
              0,
              "The most milliseconds to search for a form. 0 is no limit, and only then do results repeat.")
          .requiring(limit -> limit >= 0, "the time limit must be 0 or more");

  public static final Setting<Integer> BEAM =
      Setting.ofInteger(
              new Names("beam", "--beam", "N"),
              4,
              "How many phrases an equivalence class keeps, if that is more than the realizations to give.")
          .requiring(
              beam -> beam > 0 && beam <= MOST_PHRASES,
              "the beam must be from 1 to " + MOST_PHRASES);

  public static final Setting<Double> WORD_SHARE =
      Setting.ofRatio(
          new Names("wordShare", "--word-share", "SHARE"),
          "the word trigram's share",
          FactoredModel.WORD_SHARE,
          "The word trigram's share of the language model, from 0 to 1. The chain of POS tags and supertags has the rest.");

  public static final Setting<Double> REPARSE =
      Setting.ofRatio(
          new Names("reparseBeta", "--reparse-beta", "B"),
          "the beta of the sentences to parse",
          1,
          "The accurate model parses the sentences whose probability is above this share of the best one's, and those gain that give the form back. 1 parses none.");

  /** The settings that say how to search, and not what to give. */
  public static final List<Setting<?>> SEARCH =
      List.of(WORD_SHARE, BETAS, MODE, EDGE_LIMIT, TIME_LIMIT, BEAM, REPARSE);

  private RealizerSettings() {}

  /** The β at which to hypertag a form for these levels. */
  public static double widestBeta(Settings settings) {
    List<Double> betas = settings.get(BETAS);
    return betas.get(betas.size() - 1);
  }

  private static Double beta(String spelling) {
    try {
      return Double.valueOf(spelling);
    } catch (NumberFormatException e) {
      throw new LexicatException("each beta must be a number from 0 to 1, not " + spelling, e);
    }
  }
}
