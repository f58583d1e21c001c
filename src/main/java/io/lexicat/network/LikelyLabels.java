package io.lexicat.network;

import io.lexicat.learn.LogSpace;

/**
 * The likely labels of one word, the best first. It is filled again for each word, by one thread.
 */
public final class LikelyLabels {
  /** Labels this far below the best count in the sum that normalizes, if they are given or not. */
  private static final double COUNTED = 9;

  private final Matrix scores;
  private final float[] found;
  private final int[] labels;
  private final double[] probabilities;
  private final double beta;
  private final float depth;
  private int size;

  /** Takes a row of scores for each place, and the factor within which labels are to be given. */
  LikelyLabels(Matrix scores, double beta) {
    this.scores = scores;
    this.beta = beta;
    this.depth = (float) Math.max(COUNTED, -LogSpace.log(beta));
    this.found = new float[scores.width()];
    this.labels = new int[found.length];
    this.probabilities = new double[found.length];
  }

  /** Turns to a word, and returns its number of labels. */
  public int read(int word) {
    float[] values = scores.values();
    int start = scores.start(word + 1);
    // Common labels come first, so the best so far soon rules out nearly all the others.
    float most = values[start];
    float least = most - depth;
    int count = 0;
    for (int label = 0; label < found.length; label++) {
      float score = values[start + label];
      if (score >= least) {
        found[count] = score;
        labels[count++] = label;
        most = score > most ? score : most;
        least = most - depth;
      }
    }
    size = 0;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      if (found[i] >= least) {
        double weight = LogSpace.exp(found[i] - most);
        sum += weight;
        if (weight >= beta) {
          insert(labels[i], weight);
        }
      }
    }
    for (int i = 0; i < size; i++) {
      probabilities[i] /= sum;
    }
    return size;
  }

  private void insert(int label, double weight) {
    int at = size++;
    for (; at > 0 && probabilities[at - 1] < weight; at--) {
      labels[at] = labels[at - 1];
      probabilities[at] = probabilities[at - 1];
    }
    labels[at] = label;
    probabilities[at] = weight;
  }

  /** The number of a label among its head's. */
  public int label(int rank) {
    return labels[rank];
  }

  public double probability(int rank) {
    return probabilities[rank];
  }
}
