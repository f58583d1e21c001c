package io.lexicat.reference;

import io.lexicat.learn.Hashes;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which pronouns follow a word in plain text, which shows its sex and whether it is a person
 * (Bergsma and Lin 2006). Immutable.
 */
public final class NounHabits {
  private static final List<Set<String>> PRONOUNS =
      List.of(
          Set.of("he", "his", "himself"),
          Set.of("she", "her", "herself"),
          Set.of("it", "its", "itself"),
          Set.of("they", "their", "themselves"),
          Set.of("who", "whom"),
          Set.of("which"));
  private static final int WHO = 4;

  /** A pronoun counts for so many words before it, and a relative for one. */
  private static final int WINDOW = 4;

  // The sorted hashes of the words, and for each a code of its likeliest pronoun and how sure that
  // is.
  private final int[] hashes;
  private final byte[] codes;

  private NounHabits(int[] hashes, byte[] codes) {
    this.hashes = hashes;
    this.codes = codes;
  }

  /** Takes the words of each paragraph. A word with a capital is counted apart. */
  public static NounHabits count(Stream<List<String>> paragraphs) {
    SortedMap<Integer, int[]> counts = new TreeMap<>();
    paragraphs.forEach(
        words -> {
          for (int at = 1; at < words.size(); at++) {
            String word = words.get(at).toLowerCase(Locale.ROOT);
            for (int kind = 0; kind < PRONOUNS.size(); kind++) {
              for (int back = 1;
                  PRONOUNS.get(kind).contains(word)
                      && back <= Math.min(at, kind < WHO ? WINDOW : 1);
                  back++) {
                counts
                    .computeIfAbsent(hash(words.get(at - back)), any -> new int[PRONOUNS.size()])[
                    kind]++;
              }
            }
          }
        });
    var codes = ByteBuffer.allocate(counts.size());
    counts.values().forEach(own -> codes.put(code(own)));
    return new NounHabits(counts.keySet().stream().mapToInt(hash -> hash).toArray(), codes.array());
  }

  private static byte code(int[] counts) {
    int best =
        IntStream.range(0, WHO).reduce((a, b) -> counts[b] > counts[a] ? b : a).orElseThrow();
    int all = Arrays.stream(counts, 0, WHO).sum();
    double share = (counts[best] + 0.25) / (all + 1.0);
    int person = counts[WHO] > counts[WHO + 1] ? 1 : counts[WHO] < counts[WHO + 1] ? 2 : 0;
    return (byte)
        (1 + person + 3 * (all == 0 ? 0 : 1 + 3 * best + (share > 0.7 ? 2 : share > 0.5 ? 1 : 0)));
  }

  static boolean takesWho(int code) {
    return code > 0 && (code - 1) % 3 == 1;
  }

  private static int hash(String word) {
    return (int) (Hashes.of(word) >>> Integer.SIZE);
  }

  /** A name goes by its first word. The result is 0 for an unknown word. */
  int of(Referent referent) {
    boolean name = referent.kind() == Referent.Kind.NAME;
    int space = referent.name().indexOf(' ');
    int at =
        Arrays.binarySearch(
            hashes,
            hash(
                !name
                    ? referent.word()
                    : space < 0 ? referent.name() : referent.name().substring(0, space)));
    return at < 0 ? 0 : codes[at];
  }

  void write(ModelOutput out) {
    out.writeInts(hashes);
    out.writeBytes(codes);
  }

  static NounHabits read(ModelInput in) {
    var habits = new NounHabits(in.readInts(), in.readBytes());
    in.require(habits.hashes.length == habits.codes.length, "number of words");
    return habits;
  }
}
