package io.lexicat.parse;

import io.lexicat.base.LexicatException;
import io.lexicat.ccg.Category;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a {@link Parser} searches. Immutable: each {@code with} method returns a changed copy. */
public final class ParserSettings {
  /** The β at which to supertag a sentence, once, for all the default levels. */
  public static final double WIDEST_BETA = 0.0001;

  /** The default {@link #levels}, with commas between them. */
  public static final String LEVELS = "0.01,0.003,0.001,0.0001";

  /** The default {@link #chartLimit}. */
  public static final int CHART_LIMIT = 300_000;

  /** The default {@link #forestBeam}. */
  public static final double FOREST_BEAM = 0.005;

  /** The most parses that can be asked for. */
  public static final int MAX_NBEST = 10_000;

  /** The settings with which the documented figures were measured. */
  public static final ParserSettings DEFAULT = new ParserSettings();

  private List<Level> levels = Stream.of(LEVELS.split(",", -1)).map(Level::parse).toList();
  private Strategy strategy = Strategy.FEW_FIRST;
  private Set<Category> roots = Set.of();
  private int maxLength = 0;
  private int chartLimit = CHART_LIMIT;
  private double beam = 0;
  private double forestBeam = FOREST_BEAM;
  private boolean seenRules = true;
  private boolean normalForm = true;
  private boolean repair = true;
  private boolean supertagScored = false;
  private int nbest = 1;
  private boolean probabilities = false;

  private ParserSettings() {}

  /**
   * The supertagger's levels, the narrowest first. Each keeps the categories of those before it.
   */
  public List<Level> levels() {
    return levels;
  }

  public ParserSettings withLevels(List<Level> levels) {
    require(!levels.isEmpty(), "the parser needs at least one level");
    for (int i = 1; i < levels.size(); i++) {
      require(
          levels.get(i).beta() <= levels.get(i - 1).beta(),
          "the levels must go from the highest beta to the lowest, not " + levels);
    }
    return with(copy -> copy.levels = List.copyOf(levels));
  }

  /** The order in which the levels are tried. */
  public Strategy strategy() {
    return strategy;
  }

  public ParserSettings withStrategy(Strategy strategy) {
    return with(copy -> copy.strategy = strategy);
  }

  /** The categories that a full parse may have; an empty set means the parser's own. */
  public Set<Category> roots() {
    return roots;
  }

  public ParserSettings withRoots(Set<Category> roots) {
    return with(copy -> copy.roots = Set.copyOf(roots));
  }

  /** A sentence of more words than this is skipped. 0 is no limit. */
  public int maxLength() {
    return maxLength;
  }

  public ParserSettings withMaxLength(int maxLength) {
    require(maxLength >= 0, "the greatest sentence length must be 0 or more, not " + maxLength);
    return with(copy -> copy.maxLength = maxLength);
  }

  /** The most entries that a chart may have. Time and memory are bounded in proportion. */
  public int chartLimit() {
    return chartLimit;
  }

  public ParserSettings withChartLimit(int chartLimit) {
    require(chartLimit > 0, "the chart limit must be 1 or more, not " + chartLimit);
    return with(copy -> copy.chartLimit = chartLimit);
  }

  /**
   * The paper's α: an entry is dropped unless its score is within this factor of the best in its
   * cell. 0 is no beam.
   */
  public double beam() {
    return beam;
  }

  public ParserSettings withBeam(double beam) {
    require(beam >= 0 && beam <= 1, "the beam must be from 0 to 1, not " + beam);
    return with(copy -> copy.beam = beam);
  }

  /**
   * A step is scored only if it is in a parse whose supertags' probability is within this factor of
   * the likeliest parse's. 0 keeps every step.
   */
  public double forestBeam() {
    return forestBeam;
  }

  public ParserSettings withForestBeam(double forestBeam) {
    require(
        forestBeam >= 0 && forestBeam <= 1,
        "the forest beam must be from 0 to 1, not " + forestBeam);
    return with(copy -> copy.forestBeam = forestBeam);
  }

  /** Whether categories combine only as they did in the model's training data. */
  public boolean seenRules() {
    return seenRules;
  }

  public ParserSettings withSeenRules(boolean seenRules) {
    return with(copy -> copy.seenRules = seenRules);
  }

  /** Whether Eisner's constraints hold, and the like one on type raising. */
  public boolean normalForm() {
    return normalForm;
  }

  public ParserSettings withNormalForm(boolean normalForm) {
    return with(copy -> copy.normalForm = normalForm);
  }

  /** Whether a wider level adds to the chart instead of starting again. The result is the same. */
  public boolean repair() {
    return repair;
  }

  public ParserSettings withRepair(boolean repair) {
    return with(copy -> copy.repair = repair);
  }

  /** Whether a parse is scored by its supertags alone. The model then gives only its rules. */
  public boolean supertagScored() {
    return supertagScored;
  }

  public ParserSettings withSupertagScored(boolean supertagScored) {
    return with(copy -> copy.supertagScored = supertagScored);
  }

  /** The most parses to give for a sentence. */
  public int nbest() {
    return nbest;
  }

  public ParserSettings withNbest(int nbest) {
    require(
        nbest > 0 && nbest <= MAX_NBEST,
        "the number of parses must be from 1 to " + MAX_NBEST + ", not " + nbest);
    return with(copy -> copy.nbest = nbest);
  }

  /** Whether to work out each dependency's probability, which takes longer than parsing. */
  public boolean probabilities() {
    return probabilities;
  }

  public ParserSettings withProbabilities(boolean probabilities) {
    return with(copy -> copy.probabilities = probabilities);
  }

  /** Reads categories for {@link #withRoots}. */
  public static Set<Category> parseRoots(List<String> spellings) {
    try {
      return spellings.stream().map(String::strip).map(Category::parse).collect(Collectors.toSet());
    } catch (IllegalArgumentException e) {
      throw new LexicatException(
          "a root is not a category (" + e.getMessage() + "); write it as in S[dcl] or NP", e);
    }
  }

  /** The β at which to supertag a sentence for these levels. */
  public double widestBeta() {
    return levels.get(levels.size() - 1).beta();
  }

  private ParserSettings with(Consumer<ParserSettings> change) {
    var copy = new ParserSettings();
    copy.levels = levels;
    copy.strategy = strategy;
    copy.roots = roots;
    copy.maxLength = maxLength;
    copy.chartLimit = chartLimit;
    copy.beam = beam;
    copy.forestBeam = forestBeam;
    copy.seenRules = seenRules;
    copy.normalForm = normalForm;
    copy.repair = repair;
    copy.supertagScored = supertagScored;
    copy.nbest = nbest;
    copy.probabilities = probabilities;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new LexicatException(problem);
    }
  }
}
