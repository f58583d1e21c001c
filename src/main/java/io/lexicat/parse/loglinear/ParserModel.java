package io.lexicat.parse.loglinear;

import io.lexicat.base.Settings;
import io.lexicat.ccg.SeenRules;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.parse.ParserSettings;
import io.lexicat.score.ChartModel;
import io.lexicat.score.Labels;
import io.lexicat.score.Scorer;
import io.lexicat.score.SearchDefaults;
import io.lexicat.text.English;
import io.lexicat.text.Language;
import java.nio.file.Path;
import java.util.List;

/**
 * A trained normal-form model (Clark and Curran 2004, section 3), with the rule instances and the
 * roots of its treebank. Immutable.
 */
public final class ParserModel implements ChartModel {
  /** The name of the shipped English model. */
  public static final String SHIPPED = "parser";

  /** That of the shipped model, whose weights and rules are of no use for another. */
  public static final Language LANGUAGE = English.LANGUAGE;

  private static final ModelFormat<ParserModel> FORMAT =
      new ModelFormat<>("parser", 2, ParserModel::read);

  /** What a file of version 1, which stores no search, was made for. */
  private static final SearchDefaults VERSION_1_SEARCH =
      new SearchDefaults(List.of("0.01", "0.003", "0.001", "0.0001"), 0.005);

  /** A weight is kept as a whole number of these, which loses nothing that can be measured. */
  private static final double STEP = 1.0 / 512;

  /**
   * The weight of the supertagger's log probability. It cannot be learnt with the others: a
   * training forest holds an unlikely category only if that is the right one, so the weight comes
   * out negative.
   */
  private static final double SUPERTAG_WEIGHT = 0.7;

  private final SeenRules rules;
  private final double supertagWeight;
  private final short[] weights;
  private final SearchDefaults search;

  private ParserModel(
      SeenRules rules, double supertagWeight, short[] weights, SearchDefaults search) {
    this.search = search;
    this.rules = rules;
    this.supertagWeight = supertagWeight;
    this.weights = weights;
  }

  /** Takes the weights of the hashed features. */
  static ParserModel of(SeenRules rules, double[] trained) {
    short[] weights = new short[trained.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          (short)
              Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(trained[i] / STEP)));
    }
    return new ParserModel(rules, SUPERTAG_WEIGHT, weights, ParserSettings.toStore(Settings.NONE));
  }

  /** The same model, to search with other levels and another forest beam. */
  public ParserModel with(SearchDefaults other) {
    return new ParserModel(rules, supertagWeight, weights, other);
  }

  /** Returns the model with a shipped name or at a path. It is loaded once for the JVM. */
  public static ParserModel load(String nameOrPath) {
    return FORMAT.load(nameOrPath);
  }

  /** Writes the model's file, which appears whole or not at all. */
  public void save(Path file) {
    FORMAT.save(
        file,
        out -> {
          rules.write(out);
          out.writeDouble(supertagWeight);
          out.writeShorts(weights);
          search.write(out);
        });
  }

  private static ParserModel read(ModelInput in, int version) {
    SeenRules rules = SeenRules.read(in);
    double supertagWeight = in.readDouble();
    short[] weights = in.readShorts();
    in.require(
        Double.isFinite(supertagWeight)
            && weights.length > 1
            && Integer.bitCount(weights.length) == 1,
        "weights");
    return new ParserModel(
        rules, supertagWeight, weights, version == 1 ? VERSION_1_SEARCH : SearchDefaults.read(in));
  }

  @Override
  public SeenRules rules() {
    return rules;
  }

  @Override
  public Labels labels() {
    return Labels.HASHED;
  }

  @Override
  public SearchDefaults search() {
    return search;
  }

  @Override
  public Scorer scorer(List<String> words, List<String> pos) {
    return new ModelScorer(new Words(words, pos), weights, STEP, supertagWeight);
  }
}
