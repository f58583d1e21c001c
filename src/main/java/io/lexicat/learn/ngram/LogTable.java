package io.lexicat.learn.ngram;

import io.lexicat.learn.KeyTable;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/** Logarithms, found by the high 40 bits of a hash. Immutable. */
final class LogTable {
  private static final int DROPPED_BITS = 24;

  /** A file has each value as a byte, in steps of one over this. */
  private static final float SCALE = 10;

  private final KeyTable keys;
  private final float[] values;

  private LogTable(long[] keys, float[] values) {
    this.keys = new KeyTable(keys);
    this.values = values;
  }

  static LogTable of(Map<Long, Double> entries) {
    long[] hashes = entries.keySet().stream().mapToLong(Long::longValue).sorted().toArray();
    float[] values = new float[hashes.length];
    for (int i = 0; i < hashes.length; i++) {
      values[i] = Objects.requireNonNull(entries.get(hashes[i])).floatValue();
    }
    return ofHashes(hashes, values);
  }

  static LogTable ofHashes(long[] sorted, float[] values) {
    return new LogTable(Arrays.stream(sorted).map(hash -> hash >> DROPPED_BITS).toArray(), values);
  }

  /** NaN if it has none. */
  float get(long hash) {
    int place = keys.find(hash >> DROPPED_BITS);
    return place < 0 ? Float.NaN : values[place];
  }

  /** Writes each key as its distance from the one before, in seven bits a byte. */
  void write(ModelOutput out) {
    var distances = new ByteArrayOutputStream();
    byte[] steps = new byte[values.length];
    long last = Long.MIN_VALUE >> DROPPED_BITS;
    for (int i = 0; i < steps.length; i++) {
      long distance = keys.keys()[i] - last;
      for (; distance >= 0x80; distance >>= 7) {
        distances.write((int) (distance & 0x7f) | 0x80);
      }
      distances.write((int) distance);
      last = keys.keys()[i];
      steps[i] = (byte) Math.max(0, Math.min(0xff, Math.round(-values[i] * SCALE)));
    }
    out.writeBytes(distances.toByteArray());
    out.writeBytes(steps);
  }

  static LogTable read(ModelInput in) {
    byte[] distances = in.readBytes();
    byte[] steps = in.readBytes();
    long[] keys = new long[steps.length];
    float[] values = new float[steps.length];
    long key = Long.MIN_VALUE >> DROPPED_BITS;
    int count = 0;
    int shift = 0;
    for (int at = 0; at < distances.length && count < keys.length; at++) {
      key += (distances[at] & 0x7fL) << shift;
      shift += 7;
      if (distances[at] >= 0) {
        values[count] = -Byte.toUnsignedInt(steps[count]) / SCALE;
        keys[count++] = key;
        shift = 0;
      }
    }
    in.require(count == keys.length, "n-gram table");
    return new LogTable(keys, values);
  }
}
