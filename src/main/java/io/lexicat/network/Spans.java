package io.lexicat.network;

import io.lexicat.learn.store.ModelInput;
import java.util.Arrays;
import java.util.List;

/**
 * What a network says of the spans of one sentence (after Stern, Andreas and Klein 2017). A span's
 * vector is made of the words on both sides of both its ends. Scores are worked out when the chart
 * first asks for them, which for most spans is never. One thread uses it.
 */
final class Spans {

  /**
   * The last layer, in which each matrix of weights has a row for each unit of a span's vector.
   *
   * @param lengths a vector to add for each length from 1; the last is for all longer spans too
   * @param odds to the log odds that a span is a phrase, and then that each unary rule applies
   * @param categories to the scores of a phrase's categories
   */
  record Weights(Matrix lengths, Layer odds, Layer categories) {

    static Weights read(ModelInput in, int changes, int categories) {
      int width = in.readInt();
      float[] lengths = in.readFloats();
      in.require(width > 0 && lengths.length >= width && lengths.length % width == 0, "spans");
      return new Weights(
          new Matrix(lengths, width),
          Layer.read(in, width, 1 + changes),
          Layer.read(in, width, categories));
    }
  }

  /**
   * A linear layer, as an array for each input, so that the JIT uses vector instructions, and one
   * for each output.
   */
  record Layer(List<float[]> rows, List<float[]> columns, Matrix bias) {

    static Layer read(ModelInput in, int inputs, int outputs) {
      float[] weights = in.readFloats();
      float[] bias = in.readFloats();
      in.require(weights.length == (long) inputs * outputs && bias.length == outputs, "layer");
      float[][] rows = new float[inputs][];
      Arrays.setAll(rows, i -> Arrays.copyOfRange(weights, i * outputs, (i + 1) * outputs));
      float[][] columns = new float[outputs][inputs];
      for (int i = 0; i < weights.length; i++) {
        columns[i % outputs][i / outputs] = weights[i];
      }
      return new Layer(List.of(rows), List.of(columns), new Matrix(bias, outputs));
    }

    float[] apply(float[] vector) {
      float[] sums = bias.values().clone();
      for (int i = 0; i < vector.length; i++) {
        float unit = vector[i];
        if (unit > 0) {
          float[] row = rows.get(i);
          for (int j = 0; j < sums.length; j++) {
            sums[j] += unit * row[j];
          }
        }
      }
      return sums;
    }
  }

  private final Weights weights;
  private final Matrix projections;
  private final int[] starts;

  // By span, as {@link #cell} numbers them.
  private final float[][] odds;
  private final float[][] categories;

  /**
   * Takes the tokens' first words as {@link Encoding#scorers} does.
   *
   * @param projections for each place, its vectors as the word before a span, as its first, as its
   *     last, and as the word after it
   */
  Spans(Weights weights, Matrix projections, int[] starts) {
    this.weights = weights;
    this.projections = projections;
    this.starts = starts;
    this.odds = new float[cell(0, starts.length)][];
    this.categories = new float[odds.length][];
  }

  private static int cell(int start, int end) {
    return end * (end - 1) / 2 + start;
  }

  float oddsOfPhrase(int start, int end) {
    return odds(start, end)[0];
  }

  float oddsOfChange(int start, int end, int change) {
    return odds(start, end)[1 + change];
  }

  /**
   * One of the span's log odds, worked out alone and not kept, which suits a narrow vector.
   *
   * @param output 0 for its being a phrase, or one more than a unary rule's number
   */
  float oneOfOdds(int firstToken, int endToken, int output) {
    int start = starts[firstToken];
    int end = starts[endToken];
    int width = weights.lengths.width();
    float[] lengths = weights.lengths.values();
    int length = Math.min(lengths.length, Math.max(1, end - start) * width) - width;
    float[] values = projections.values();
    int before = projections.start(start);
    int first = projections.start(start + 1) + width;
    int last = projections.start(end) + 2 * width;
    int after = projections.start(end + 1) + 3 * width;
    float[] column = weights.odds.columns.get(output);
    float sum = 0;
    for (int i = 0; i < width; i++) {
      float unit =
          values[before + i]
              + values[first + i]
              + values[last + i]
              + values[after + i]
              + lengths[length + i];
      // Twice the rectifier, without a branch.
      sum += (unit + Math.abs(unit)) * column[i];
    }
    return sum / 2 + weights.odds.bias.get(0, output);
  }

  /** The log probability of a category, given that the span is a phrase. */
  float ofCategory(int start, int end, int category) {
    int cell = cell(start, end);
    if (categories[cell] == null) {
      categories[cell] = weights.categories.apply(vector(start, end));
      Matrix.normalize(categories[cell], 0, categories[cell].length);
    }
    return categories[cell][category];
  }

  private float[] odds(int start, int end) {
    int cell = cell(start, end);
    if (odds[cell] == null) {
      odds[cell] = weights.odds.apply(vector(start, end));
    }
    return odds[cell];
  }

  /** Before the rectifier, which {@link Layer#apply} applies. */
  private float[] vector(int firstToken, int endToken) {
    int start = starts[firstToken];
    int end = starts[endToken];
    int length = Math.max(1, Math.min(weights.lengths.rows(), end - start));
    int width = weights.lengths.width();
    float[] vector = new float[width];
    for (int i = 0; i < width; i++) {
      vector[i] =
          projections.get(start, i)
              + projections.get(start + 1, width + i)
              + projections.get(end, 2 * width + i)
              + projections.get(end + 1, 3 * width + i)
              + weights.lengths.get(length - 1, i);
    }
    return vector;
  }
}
