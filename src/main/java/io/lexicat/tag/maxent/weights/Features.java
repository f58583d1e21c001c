package io.lexicat.tag.maxent.weights;

import static io.lexicat.tag.maxent.weights.FeatureHashes.mix;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The real-valued features of each word of a sentence. They are first collected as keys, each the
 * hash of a template's number and its fillers, and then resolved to the rows of a table.
 *
 * <p>A key's lowest bit says whether its weights belong to whole tags or to their parts.
 */
public final class Features {

  /** Word {@code w} has the ids and values from {@code starts[w]} up to {@code starts[w + 1]}. */
  final int[] starts;

  public int[] ids;
  float[] values;
  private int words;
  private int size;

  public Features(int length) {
    this(length, 64 * length + 1);
  }

  private Features(int length, int capacity) {
    starts = new int[length + 1];
    ids = new int[capacity];
    values = new float[ids.length];
  }

  static boolean isShared(int key) {
    return (key & 1) != 0;
  }

  public void add(int template, int a) {
    put(mix(template, a) & ~1, 1);
  }

  public void add(int template, int a, int b) {
    add(template, mix(a, b));
  }

  public void add(int template, int a, int b, int c) {
    add(template, mix(a, b, c));
  }

  public void addReal(int template, int a, double value) {
    put(mix(template, a) & ~1, (float) value);
  }

  /** Adds a feature whose weights are shared among all the tags that have a part in common. */
  public void share(int template, int a) {
    put(mix(template, a) | 1, 1);
  }

  public void share(int template, int a, int b) {
    share(template, mix(a, b));
  }

  public void endWord() {
    starts[++words] = size;
  }

  /** The number of features of all the words. */
  public int size() {
    return size;
  }

  /** Empties it, for another word. */
  public Features clear() {
    words = 0;
    size = 0;
    return this;
  }

  int length() {
    return words;
  }

  /** Replaces each key by its row, and drops those that have none. */
  public Features resolve(LabelRows table) {
    for (int f = 0; f < size; f++) {
      ids[f] = table.row(ids[f]);
    }
    int kept = 0;
    for (int i = 0, f = 0; i < words; i++) {
      for (; f < starts[i + 1]; f++) {
        if (ids[f] >= 0) {
          ids[kept] = ids[f];
          values[kept++] = values[f];
        }
      }
      starts[i + 1] = kept;
    }
    size = kept;
    return this;
  }

  /** A copy without a random share of the features, and with the others raised to make up. */
  Features drop(double share, RandomGenerator random) {
    Features copy = new Features(words, size + 1);
    float gain = (float) (1 / (1 - share));
    int threshold = (int) (share * 256);
    long bits = 0;
    for (int i = 0, f = 0; i < words; i++) {
      for (; f < starts[i + 1]; f++) {
        bits = f % Long.BYTES == 0 ? random.nextLong() : bits >>> Byte.SIZE;
        copy.ids[copy.size] = ids[f];
        copy.values[copy.size] = gain * values[f];
        copy.size += (bits & 0xff) >= threshold ? 1 : 0;
      }
      copy.endWord();
    }
    return copy;
  }

  /** Gives back spare room, before the features are kept for training. */
  public Features trim() {
    resize(size);
    return this;
  }

  private void put(int key, float value) {
    if (size == ids.length) {
      resize(2 * size);
    }
    ids[size] = key;
    values[size++] = value;
  }

  private void resize(int capacity) {
    ids = Arrays.copyOf(ids, capacity);
    values = Arrays.copyOf(values, capacity);
  }
}
