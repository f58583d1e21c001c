package io.lexicat.network;

import io.lexicat.learn.RecentWords;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.text.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;

/**
 * A student's vector for a word: the sum of its features' rows. It depends on the word alone, so
 * those of the latest words are remembered. Thread-safe.
 *
 * <p>A feature is known by the CRC-32 of its text. The keys are sorted, and the row of key {@code
 * k} is the {@code width} bytes from {@code steps[k * width]}, each times {@code scales[k]}.
 */
final class WordVectors {
  private static final int REMEMBERED = 1 << 15;
  private static final int SHORTEST_ENDING = 2;
  private static final int LONGEST_ENDING = 4;
  private static final int BEGINNING = 3;

  final int width;
  private final int[] keys;
  private final byte[] steps;
  private final float[] scales;
  private final RecentWords<float[]> recent = new RecentWords<>(REMEMBERED);

  WordVectors(ModelInput in) {
    width = in.readInt();
    keys = in.readInts();
    steps = in.readBytes();
    scales = in.readFloats();
    in.require(
        width > 0 && scales.length == keys.length && steps.length == (long) width * keys.length,
        "word vectors");
  }

  /** The array is shared, and must not be changed. */
  float[] of(String word) {
    return recent.get(word, this::sum);
  }

  private float[] sum(String word) {
    float[] vector = new float[width];
    var crc = new CRC32();
    for (String feature : features(Spelling.plain(word))) {
      crc.reset();
      crc.update(feature.getBytes(StandardCharsets.UTF_8));
      int row = Arrays.binarySearch(keys, (int) crc.getValue());
      if (row >= 0) {
        float scale = scales[row];
        for (int i = 0; i < width; i++) {
          vector[i] += scale * steps[row * width + i];
        }
      }
    }
    return vector;
  }

  /** Each is a letter for its kind and some text, as lexicat_train.student.features has them. */
  static List<String> features(String word) {
    String uncased = word.toLowerCase(Locale.ROOT);
    char[] letters = uncased.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] >= '0' && letters[i] <= '9' ? '0' : letters[i];
    }
    String lower = new String(letters);
    List<String> features = new ArrayList<>();
    features.add("w" + lower);
    if (!uncased.equals(word)) {
      features.add("c" + word);
    }
    if (lower.contains("-")) {
      features.add("t" + lower.substring(lower.lastIndexOf('-') + 1));
    }
    int length = lower.codePointCount(0, lower.length());
    for (int size = SHORTEST_ENDING; size <= LONGEST_ENDING; size++) {
      if (size < length || size == SHORTEST_ENDING) {
        features.add(
            size
                + lower.substring(
                    lower.offsetByCodePoints(lower.length(), -Math.min(size, length))));
      }
    }
    if (length > BEGINNING) {
      features.add("p" + lower.substring(0, lower.offsetByCodePoints(0, BEGINNING)));
    }
    features.add("s" + Shape.of(word).number());
    return features;
  }
}
