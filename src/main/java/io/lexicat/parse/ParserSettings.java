package io.lexicat.parse;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Setting;
import io.lexicat.base.Setting.Names;
import io.lexicat.base.Settings;
import io.lexicat.ccg.Category;
import io.lexicat.score.ChartModel;
import io.lexicat.score.SearchDefaults;
import io.lexicat.text.Language;
import java.util.List;
import java.util.stream.IntStream;

/** The settings of a {@link Parser}'s search. */
public final class ParserSettings {
  /** It follows from the model that gives the categories, and so is no option. */
  public static final Setting<Language> LANGUAGE =
      Setting.ofText(new Names("language", "", ""), Language::of, Language.usual(), "");

  /** The β at which to supertag a sentence, once, for all the default levels. */
  public static final double WIDEST_BETA = 0.0001;

  private static final int MOST_PARSES = 10_000;

  /** The narrowest comes first, and each keeps the categories of those before it. */
  public static final Setting<List<Level>> LEVELS =
      Setting.ofList(
              new Names("levels", "--levels", "BETA[:K]"),
              Level::parse,
              List.of("0.01", "0.003", "0.001", "" + WIDEST_BETA),
              "The supertagger's levels, the highest beta first. Each is a beta, or beta:k with the tag dictionary's cut-off. Default: the model's own.")
          .requiring(levels -> !levels.isEmpty(), "the parser needs at least one level")
          .requiring(
              ParserSettings::widen, "the levels must go from the highest beta to the lowest")
          .orModelsOwn();

  public static final Setting<Strategy> STRATEGY =
      Setting.ofText(
          new Names("strategy", "--strategy", "ORDER"),
          Strategy::named,
          Strategy.FEW_FIRST,
          "few-first adds categories until a parse is found; many-first removes them until the chart fits.");

  public static final Setting<List<Category>> ROOTS =
      Setting.ofList(
          new Names("roots", "--roots", "CATEGORY"),
          ParserSettings::root,
          List.of(),
          "The categories that a full parse may have. Default: those of the treebank.");

  public static final Setting<Integer> MAX_LENGTH =
      Setting.ofInteger(
              new Names("maxSentenceLength", "--max-length", "N"),
              0,
              "A sentence of more tokens is marked as skipped. 0 stands for 10,000.")
          .requiring(length -> length >= 0, "the greatest sentence length must be 0 or more");

  public static final Setting<Integer> CHART_LIMIT =
      Setting.ofInteger(
              new Names("chartLimit", "--chart-limit", "N"),
              300_000,
              "The most entries that a chart may have, which bounds time and memory.")
          .requiring(limit -> limit > 0, "the chart limit must be 1 or more");

  /** The α of Clark and Curran (2004, section 5.1). */
  public static final Setting<Double> BEAM =
      Setting.ofRatio(
          new Names("beam", "--beam", "ALPHA"),
          "the beam",
          0,
          "An entry is dropped unless its inside score is within this factor of its cell's best. 0 is no beam.");

  public static final Setting<Double> FOREST_BEAM =
      Setting.ofRatio(
              new Names("forestBeam", "--forest-beam", "B"),
              "the forest beam",
              0.005,
              "Only the parses whose supertags' probability is within this factor of the likeliest's are scored. 0 scores all. Default: the model's own.")
          .orModelsOwn();

  public static final Setting<Boolean> SEEN_RULES =
      Setting.ofSwitch(
          "seenRules", "--no-seen-rules", true, "Categories combine only as they did in training.");

  public static final Setting<Boolean> NORMAL_FORM =
      Setting.ofSwitch(
          "normalForm", "--no-normal-form", true, "Derivations keep to Eisner's normal form.");

  public static final Setting<Boolean> REPAIR =
      Setting.ofSwitch(
          "repair",
          "--no-repair",
          true,
          "A wider level adds to the chart instead of starting again. The result is the same.");

  public static final Setting<Boolean> VERB_FINAL =
      Setting.ofSwitch(
          "verbFinal",
          "--verb-final",
          false,
          "Adds the rules for verbs that follow their objects, as in German and Dutch. No English model has seen them.");

  public static final Setting<Boolean> SUPERTAG_SCORED =
      Setting.ofSwitch(
          "supertagScored",
          "--supertag-scored",
          false,
          "Parses are scored by their supertags alone, without the model's weights.");

  public static final Setting<Integer> NBEST =
      Setting.ofInteger(
              new Names("nbest", "--nbest", "N"), 1, "The most parses to give for a sentence.")
          .requiring(
              count -> count > 0 && count <= MOST_PARSES,
              "the number of parses must be from 1 to " + MOST_PARSES);

  public static final Setting<Boolean> PROBABILITIES =
      Setting.ofSwitch(
              "probabilities",
              "--probabilities",
              false,
              "Each dependency gets its probability. With a network that is the default, and each parse gets a confidence too.")
          .orModelsOwn();

  /** The settings that say how to search, and not what to give. */
  public static final List<Setting<?>> SEARCH =
      List.of(
          LEVELS,
          STRATEGY,
          ROOTS,
          MAX_LENGTH,
          CHART_LIMIT,
          BEAM,
          FOREST_BEAM,
          SEEN_RULES,
          NORMAL_FORM,
          REPAIR,
          VERB_FINAL,
          SUPERTAG_SCORED);

  private ParserSettings() {}

  /** A model's own levels and forest beam. */
  public static Settings of(ChartModel model) {
    return Settings.NONE
        .with(LEVELS, model.search().levels().stream().map(Level::parse).toList())
        .with(FOREST_BEAM, model.search().forestBeam());
  }

  /** The levels and the forest beam, as a model stores them. */
  public static SearchDefaults toStore(Settings settings) {
    return new SearchDefaults(
        settings.get(LEVELS).stream().map(Level::toString).toList(), settings.get(FOREST_BEAM));
  }

  /** The β at which to supertag a sentence for these levels. */
  public static double widestBeta(Settings settings) {
    List<Level> levels = settings.get(LEVELS);
    return levels.get(levels.size() - 1).beta();
  }

  private static boolean widen(List<Level> levels) {
    return IntStream.range(1, levels.size())
        .allMatch(i -> levels.get(i).beta() <= levels.get(i - 1).beta());
  }

  private static Category root(String spelling) {
    try {
      return Category.parse(spelling.strip());
    } catch (IllegalArgumentException e) {
      throw new LexicatException(
          "a root is not a category (" + e.getMessage() + "); write it as in S[dcl] or NP", e);
    }
  }
}
