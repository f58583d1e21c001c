package io.lexicat.tag.maxent.weights;

import io.lexicat.base.LexicatException;
import io.lexicat.hpsg.Item;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The labels that weights are kept for: the tags, numbered from the most frequent, and after them
 * the parts that tags have in common.
 */
public final class TagSet {
  /** The number of a tag that is not in the set, or not known. */
  public static final int NONE = -1;

  private static final int MOST_PARTS = 1 << 25;

  public final List<String> names;

  /** By tag, the labels of its parts. */
  public final int[][] parts;

  public final int labels;

  /** The first part of each tag, then the second, and so on. A missing one is {@link #labels}. */
  final short[][] partColumns;

  /** The number of {@link Item#DITTO}, or {@link #NONE}. */
  public final int ditto;

  private final Map<String, Integer> numbers = new HashMap<>();

  private TagSet(List<String> names, int[][] parts) {
    this.names = names;

    this.parts = parts;
    this.labels = Arrays.stream(parts).flatMapToInt(Arrays::stream).max().orElse(size() - 1) + 1;
    names.forEach(name -> numbers.put(name, numbers.size()));
    this.ditto = numbers.getOrDefault(Item.DITTO, NONE);
    this.partColumns = new short[mostParts(parts)][parts.length];
    for (int k = 0; k < partColumns.length; k++) {
      for (int tag = 0; tag < parts.length; tag++) {
        partColumns[k][tag] = (short) (k < parts[tag].length ? parts[tag][k] : labels);
      }
    }
  }

  private static int mostParts(int[][] parts) {
    return Arrays.stream(parts).mapToInt(own -> own.length).max().orElse(0);
  }

  /** Keeps the tags seen at least {@code cutoff} times (Clark and Curran 2004, section 2.1). */
  public static TagSet of(
      List<List<String>> tags, int cutoff, Function<String, List<String>> partsOf) {
    Map<String, Integer> counts = new HashMap<>();
    tags.forEach(sentence -> sentence.forEach(tag -> counts.merge(tag, 1, Integer::sum)));
    List<String> names =
        new TreeMap<>(counts)
            .entrySet().stream()
                .filter(entry -> entry.getValue() >= cutoff)
                .sorted((a, b) -> b.getValue().compareTo(a.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    if (names.isEmpty()) {
      throw new LexicatException(
          "no tag occurs " + cutoff + " times or more; give more training data or a lower cut-off");
    }
    Map<String, Integer> partNumbers = new HashMap<>();
    int[][] parts = new int[names.size()][];
    for (int tag = 0; tag < parts.length; tag++) {
      parts[tag] =
          partsOf.apply(names.get(tag)).stream()
              .distinct()
              .mapToInt(p -> partNumbers.computeIfAbsent(p, n -> names.size() + partNumbers.size()))
              .toArray();
    }
    if (names.size() + partNumbers.size() > Short.MAX_VALUE) {
      throw new LexicatException(names.size() + " different tags are too many; raise the cut-off");
    }
    return new TagSet(names, parts);
  }

  public int size() {
    return names.size();
  }

  public int number(String name) {
    return numbers.getOrDefault(name, NONE);
  }

  public void write(ModelOutput out) {
    out.writeStrings(names);
    Arrays.stream(parts).forEach(out::writeInts);
  }

  public static TagSet read(ModelInput in) {
    List<String> names = in.readStrings();
    in.require(!names.isEmpty() && names.size() <= Short.MAX_VALUE, "number of tags");
    int[][] parts = new int[names.size()][];
    for (int tag = 0; tag < parts.length; tag++) {
      parts[tag] = in.readInts();
      for (int part : parts[tag]) {
        in.require(part >= names.size() && part < Short.MAX_VALUE, "part of a tag");
      }
    }
    in.require((long) mostParts(parts) * parts.length <= MOST_PARTS, "number of parts");
    return new TagSet(names, parts);
  }
}
