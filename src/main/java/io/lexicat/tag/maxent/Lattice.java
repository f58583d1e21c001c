package io.lexicat.tag.maxent;

import io.lexicat.learn.LogSpace;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.maxent.weights.Features;
import io.lexicat.tag.maxent.weights.Scorer;
import io.lexicat.tag.maxent.weights.TagSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Each word's likely tags with their probabilities, best first. */
final class Lattice {

  /** By word and then by rank, as the probabilities are. */
  final short[][] tags;

  final float[][] probabilities;

  Lattice(int length) {
    tags = new short[length][];
    probabilities = new float[length][];
  }

  /** Tags each word alone, and keeps the tags within a factor {@code beta} of its best. */
  static Lattice local(
      Words words,
      Features features,
      Scorer scorer,
      double[] weights,
      TagDictionary dictionary,
      double beta) {
    Lattice lattice = new Lattice(words.length);
    double[] scores = new double[0];
    for (int i = 0; i < words.length; i++) {
      short[] candidates = dictionary.candidates(words, i);
      if (scores.length < candidates.length) {
        scores = new double[candidates.length];
      }
      scorer.score(features, i, weights, candidates, scores);
      int ditto = i == 0 ? Arrays.binarySearch(candidates, scorer.ditto()) : -1;
      if (ditto >= 0 && candidates.length > 1) {
        scores[ditto] = Double.NEGATIVE_INFINITY;
      }
      LogSpace.softmax(scores, candidates.length);
      lattice.set(i, candidates, scores, beta);
    }
    return lattice;
  }

  int length() {
    return tags.length;
  }

  /** Gives a word those candidates that are within a factor {@code beta} of the best. */
  void set(int word, short[] candidates, double[] shares, double beta) {
    double best = 0;
    for (int c = 0; c < candidates.length; c++) {
      best = shares[c] > best ? shares[c] : best;
    }
    int count = 0;
    for (int c = 0; c < candidates.length; c++) {
      count += shares[c] >= beta * best ? 1 : 0;
    }
    // The bits of positive floats sort as the floats do; ties go to the more frequent tag.
    long[] order = new long[count];
    for (int c = 0; c < candidates.length; c++) {
      if (shares[c] >= beta * best) {
        order[--count] = ((long) -Float.floatToIntBits((float) shares[c]) << 32) | candidates[c];
      }
    }
    Arrays.sort(order);
    tags[word] = new short[order.length];
    probabilities[word] = new float[order.length];
    for (int c = 0; c < order.length; c++) {
      tags[word][c] = (short) order[c];
      probabilities[word][c] = Float.intBitsToFloat((int) -(order[c] >> 32));
    }
  }

  List<TagChoices> choices(Words words, TagSet tagSet, TagDictionary dictionary, double beta) {
    List<TagChoices> choices = new ArrayList<>(length());
    for (int i = 0; i < length(); i++) {
      List<ScoredTag> kept = new ArrayList<>();
      float[] shares = probabilities[i];
      for (int c = 0; c < shares.length && shares[c] >= beta * shares[0]; c++) {
        int tag = tags[i][c];
        kept.add(
            new ScoredTag(
                tagSet.names.get(tag), shares[c], dictionary.level(dictionary.row(words, i), tag)));
      }
      choices.add(new TagChoices(kept));
    }
    return choices;
  }
}
