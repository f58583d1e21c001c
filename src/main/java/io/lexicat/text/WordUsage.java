package io.lexicat.text;

import io.lexicat.learn.Hashes;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.learn.store.ModelInput;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How a large text without labels writes each word, which tells the segmenter what a full stop
 * beside that word means. Immutable.
 */
public final class WordUsage {
  public static final String SHIPPED = "segmenter";

  private static final ModelFormat<WordUsage> FORMAT =
      new ModelFormat<>("segmenter", 1, (in, version) -> read(in));

  // The sorted hashes of the words in lower case, and for each a bit for every trait that it has.
  private final int[] hashes;
  private final byte[] traits;

  /** What is known of a word. Model files rely on the order. */
  public enum Trait {
    /** It is often written in lower case, with no full stop. */
    ORDINARY,
    /** It is written with a capital inside a sentence, with no full stop. */
    NAME,
    /** With a capital, it mostly starts a sentence. */
    OPENS,
    /** With a capital, it nearly always does. */
    SURELY_OPENS,
    /** A capital letter labels its kinds, as in <i>vitamin D</i>. */
    TAKES_LETTER,
    /** It nearly always has a full stop, inside sentences too. */
    ABBREVIATION,
    /** It occurs, in any case, some five times in a million words. */
    COMMON
  }

  private WordUsage(int[] hashes, byte[] traits) {
    this.hashes = hashes;
    this.traits = traits;
  }

  /** Takes the traits of words in lower case. */
  public static WordUsage of(Map<String, Set<Trait>> words) {
    SortedMap<Integer, Integer> bits = new TreeMap<>();
    words.forEach(
        (word, own) ->
            own.forEach(trait -> bits.merge(hash(word), bit(trait), (some, more) -> some | more)));
    var traits = ByteBuffer.allocate(bits.size());
    bits.values().forEach(own -> traits.put(own.byteValue()));
    return new WordUsage(bits.keySet().stream().mapToInt(hash -> hash).toArray(), traits.array());
  }

  public static WordUsage load(String nameOrPath) {
    return FORMAT.load(nameOrPath);
  }

  public void save(Path file) {
    FORMAT.save(
        file,
        out -> {
          out.writeInts(hashes);
          out.writeBytes(traits);
        });
  }

  /** Whether the word, in any case, has the trait. */
  public boolean has(String word, Trait trait) {
    int at = Arrays.binarySearch(hashes, hash(word.toLowerCase(Locale.ROOT)));
    return at >= 0 && (traits[at] & bit(trait)) != 0;
  }

  private static WordUsage read(ModelInput in) {
    var usage = new WordUsage(in.readInts(), in.readBytes());
    in.require(usage.hashes.length == usage.traits.length, "number of words");
    return usage;
  }

  private static int hash(String word) {
    return (int) (Hashes.of(word) >>> Integer.SIZE);
  }

  @SuppressWarnings("EnumOrdinal") // The order is part of the file's format.
  private static int bit(Trait trait) {
    return 1 << trait.ordinal();
  }
}
