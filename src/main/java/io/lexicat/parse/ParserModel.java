package io.lexicat.parse;

import io.lexicat.learn.ModelFormat;
import io.lexicat.learn.ModelInput;
import java.nio.file.Path;
import java.util.List;

/**
 * A trained normal-form model (Clark and Curran 2004, section 3), with the rule instances and the
 * roots of its treebank. Immutable.
 */
public final class ParserModel {
  /** The name of the shipped English model. */
  public static final String SHIPPED = "parser";

  private static final ModelFormat<ParserModel> FORMAT =
      new ModelFormat<>("parser", 1, (in, version) -> read(in));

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

  private ParserModel(SeenRules rules, double supertagWeight, short[] weights) {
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
    return new ParserModel(rules, SUPERTAG_WEIGHT, weights);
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
        });
  }

  private static ParserModel read(ModelInput in) {
    SeenRules rules = SeenRules.read(in);
    double supertagWeight = in.readDouble();
    short[] weights = in.readShorts();
    in.require(
        Double.isFinite(supertagWeight)
            && weights.length > 1
            && Integer.bitCount(weights.length) == 1,
        "weights");
    return new ParserModel(rules, supertagWeight, weights);
  }

  SeenRules rules() {
    return rules;
  }

  Scorer scorer(List<String> words, List<String> pos) {
    return new ModelScorer(new Words(words, pos), weights, STEP, supertagWeight);
  }
}
