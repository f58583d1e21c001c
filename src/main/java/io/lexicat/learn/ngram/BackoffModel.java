package io.lexicat.learn.ngram;

import io.lexicat.learn.Hashes;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.HashMap;
import java.util.Map;

/**
 * The probability of an event given its context, in the back-off form of ARPA files. Events and the
 * parts of contexts are hashes. Immutable and thread-safe.
 */
public final class BackoffModel {
  private final LogTable probabilities;
  private final LogTable backoffs;
  private final double logUnknown;
  private final int order;

  private BackoffModel(LogTable probabilities, LogTable backoffs, double logUnknown, int order) {
    this.probabilities = probabilities;
    this.backoffs = backoffs;
    this.logUnknown = logUnknown;
    this.order = order;
  }

  /** Collects a model's entries. A context is given with its nearest part first. */
  public static final class Builder {
    private final Map<Long, Double> probabilities = new HashMap<>();
    private final Map<Long, Double> backoffs = new HashMap<>();
    private int order = 1;

    /** Of two entries for one event and context, the likelier is kept. */
    public void probability(long event, long[] context, double logProbability) {
      order = Math.max(order, context.length + 1);
      probabilities.merge(
          Hashes.mix(key(context, context.length), event), logProbability, Math::max);
    }

    public void backoff(long[] context, double logWeight) {
      backoffs.putIfAbsent(key(context, context.length), logWeight);
    }

    /** Takes the log probability of an event that has no entry. */
    public BackoffModel build(double logUnknown) {
      return new BackoffModel(LogTable.of(probabilities), LogTable.of(backoffs), logUnknown, order);
    }
  }

  private static long key(long[] context, int length) {
    long key = length;
    for (int i = 0; i < length; i++) {
      key = Hashes.mix(key, context[i]);
    }
    return key;
  }

  /** One more than the length of its longest context. */
  public int order() {
    return order;
  }

  /** The natural logarithm of an event's probability. The context's nearest part comes first. */
  public double logProbability(long event, long... context) {
    double backoff = 0;
    for (int length = context.length; length >= 0; length--) {
      long key = key(context, length);
      float own = probabilities.get(Hashes.mix(key, event));
      if (!Float.isNaN(own)) {
        return backoff + own;
      }
      float weight = backoffs.get(key);
      backoff += Float.isNaN(weight) ? 0 : weight;
    }
    return backoff + logUnknown;
  }

  /** Whether the event has a probability of its own, without a context. */
  public boolean has(long event) {
    return !Float.isNaN(probabilities.get(Hashes.mix(0, event)));
  }

  /** Logarithms are rounded to tenths. */
  public void write(ModelOutput out) {
    probabilities.write(out);
    backoffs.write(out);
    out.writeDouble(logUnknown);
    out.writeInt(order);
  }

  public static BackoffModel read(ModelInput in) {
    var model =
        new BackoffModel(LogTable.read(in), LogTable.read(in), in.readDouble(), in.readInt());
    in.require(model.order > 0 && model.order < Byte.MAX_VALUE, "order");
    return model;
  }

  /** Reads a trigram that was written with whole hashes and floats. */
  public static BackoffModel readUnpacked(ModelInput in) {
    return new BackoffModel(unpacked(in), unpacked(in), in.readDouble(), 3);
  }

  private static LogTable unpacked(ModelInput in) {
    long[] hashes = in.readLongs();
    float[] values = in.readFloats();
    in.require(hashes.length == values.length, "n-gram table");
    return LogTable.ofHashes(hashes, values);
  }
}
