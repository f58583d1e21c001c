package io.lexicat.tag.maxent.weights;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Decides which pairs of a feature and a label get a weight. */
public final class FeatureSelection {
  private FeatureSelection() {}

  /** Says which tags a word's features are to be paired with. */
  @FunctionalInterface
  public interface Support {
    short[] of(int sentence, int word);
  }

  /** Pairs each feature seen at least {@code cutoff} times with the tags that it was seen with. */
  public static LabelRows select(
      List<Features> sentences, Support support, TagSet tags, int cutoff) {
    KeyIndex index = new KeyIndex(1 << 10);
    int[] counts = new int[1 << 10];
    int[] ends = new int[counts.length];
    int[][] numbers = new int[sentences.size()][];
    for (int s = 0; s < sentences.size(); s++) {
      Features features = sentences.get(s);
      numbers[s] = new int[features.ids.length];
      for (int i = 0; i < features.length(); i++) {
        int pairs = support.of(s, i).length;
        for (int f = features.starts[i]; pairs > 0 && f < features.starts[i + 1]; f++) {
          int number = index.add(features.ids[f]);
          if (number == counts.length) {
            counts = Arrays.copyOf(counts, 2 * number);
            ends = Arrays.copyOf(ends, 2 * number);
          }
          numbers[s][f] = number;
          counts[number]++;
          ends[number] += pairs;
        }
      }
    }

    // A counting sort brings each feature's tags together.
    Arrays.parallelPrefix(ends, Math::addExact);
    int total = ends[ends.length - 1];
    short[] seen = new short[total];
    int[] starts = ends.clone();
    for (int s = 0; s < sentences.size(); s++) {
      Features features = sentences.get(s);
      for (int i = 0; i < features.length(); i++) {
        for (short tag : support.of(s, i)) {
          for (int f = features.starts[i]; f < features.starts[i + 1]; f++) {
            seen[--starts[numbers[s][f]]] = tag;
          }
        }
      }
    }

    LabelRows.Builder table = new LabelRows.Builder();
    int[] keys = index.keys();
    BitSet labels = new BitSet();
    for (int number = 0; number < keys.length; number++) {
      if (counts[number] >= cutoff) {
        labels.clear();
        for (int k = starts[number]; k < ends[number]; k++) {
          mark(seen[k], Features.isShared(keys[number]), tags, labels);
        }
        labels.stream().forEach(table::add);
        table.endRow(keys[number]);
      }
    }
    return table.build();
  }

  private static void mark(int tag, boolean shared, TagSet tags, BitSet labels) {
    if (shared) {
      for (int part : tags.parts[tag]) {
        labels.set(part);
      }
    } else {
      labels.set(tag);
    }
  }
}
