package io.lexicat.network;

import io.lexicat.learn.LogSpace;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.text.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * How often each word had each of a head's tags in training. The network weighs these counts anew
 * for each word in its sentence. Immutable.
 *
 * <p>A word is known by the CRC-32 of its lower-case form. The keys are sorted, and the entries of
 * key {@code k} are those from {@code starts[k]} up to {@code starts[k + 1]}.
 */
final class TagCounts {

  /** A head with counts has so many outputs before its tags' scores. */
  private static final int GATES = 2;

  private final int[] keys;
  private final int[] starts;
  private final int[] tags;
  private final int[] counts;

  TagCounts(ModelInput in, int labels) {
    keys = in.readInts();
    starts = in.readInts();
    tags = in.readInts();
    counts = in.readInts();
    in.require(
        starts.length == keys.length + 1
            && tags.length == counts.length
            && IntStream.of(starts).allMatch(start -> start >= 0 && start <= tags.length)
            && IntStream.of(tags).allMatch(tag -> tag >= 0 && tag < labels),
        "dictionary");
  }

  /** The numbers of the tags that a word had. */
  IntStream seenWith(String word) {
    int key = find(word);
    return key < 0 ? IntStream.empty() : Arrays.stream(tags, starts[key], starts[key + 1]);
  }

  /**
   * The scores of the words' tags, from a head's outputs. Where those begin with gates, the first
   * weighs a tag's log count, and the second is added to each tag that was seen.
   *
   * @param outputs a row for each place, which this may change
   */
  Matrix scores(List<String> words, Matrix outputs, int labels) {
    Matrix scores = outputs.columns(outputs.width() - labels, labels);
    for (int place = 1; place <= words.size() && outputs.width() == labels + GATES; place++) {
      int key = find(words.get(place - 1));
      for (int i = key < 0 ? 0 : starts[key]; key >= 0 && i < starts[key + 1]; i++) {
        scores.values()[scores.start(place) + tags[i]] +=
            outputs.get(place, 0) * (float) LogSpace.log(1 + counts[i]) + outputs.get(place, 1);
      }
    }
    return scores;
  }

  private int find(String word) {
    var crc = new CRC32();
    crc.update(Spelling.plain(word).toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8));
    return Arrays.binarySearch(keys, (int) crc.getValue());
  }
}
