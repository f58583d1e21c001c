package io.lexicat.learn.ngram;

import io.lexicat.learn.Hashes;
import io.lexicat.learn.KeyTable;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The probability of an event given its context, in the back-off form of ARPA files. Events and the
 * parts of contexts are hashes. Immutable and thread-safe.
 */
public final class BackoffModel {
  private final KeyTable ngrams;

  /** By place in {@link #ngrams}. */
  private final float[] logProbabilities;

  private final KeyTable contexts;

  /** By place in {@link #contexts}. */
  private final float[] logBackoffs;

  private final double logUnknown;

  private BackoffModel(
      long[] ngrams,
      float[] logProbabilities,
      long[] contexts,
      float[] logBackoffs,
      double logUnknown) {
    this.ngrams = new KeyTable(ngrams);
    this.logProbabilities = logProbabilities;
    this.contexts = new KeyTable(contexts);
    this.logBackoffs = logBackoffs;
    this.logUnknown = logUnknown;
  }

  /** Collects a model's entries. A context is given with its nearest part first. */
  public static final class Builder {
    private final SortedMap<Long, Double> probabilities = new TreeMap<>();
    private final SortedMap<Long, Double> backoffs = new TreeMap<>();

    /** Of two entries for one event and context, the likelier is kept. */
    public void probability(long event, long[] context, double logProbability) {
      probabilities.merge(
          Hashes.mix(key(context, context.length), event), logProbability, Math::max);
    }

    public void backoff(long[] context, double logWeight) {
      backoffs.putIfAbsent(key(context, context.length), logWeight);
    }

    /** Takes the log probability of an event that has no entry. */
    public BackoffModel build(double logUnknown) {
      return new BackoffModel(
          keys(probabilities), values(probabilities), keys(backoffs), values(backoffs), logUnknown);
    }

    private static long[] keys(SortedMap<Long, Double> entries) {
      return entries.keySet().stream().mapToLong(Long::longValue).toArray();
    }

    private static float[] values(SortedMap<Long, Double> entries) {
      float[] values = new float[entries.size()];
      int next = 0;
      for (double value : entries.values()) {
        values[next++] = (float) value;
      }
      return values;
    }
  }

  private static long key(long[] context, int length) {
    long key = length;
    for (int i = 0; i < length; i++) {
      key = Hashes.mix(key, context[i]);
    }
    return key;
  }

  /** The natural logarithm of an event's probability. The context's nearest part comes first. */
  public double logProbability(long event, long... context) {
    double backoff = 0;
    for (int length = context.length; length >= 0; length--) {
      long key = key(context, length);
      int ngram = ngrams.find(Hashes.mix(key, event));
      if (ngram >= 0) {
        return backoff + logProbabilities[ngram];
      }
      int known = contexts.find(key);
      backoff += known < 0 ? 0 : logBackoffs[known];
    }
    return backoff + logUnknown;
  }

  /** Whether the event has a probability of its own, without a context. */
  public boolean has(long event) {
    return ngrams.find(Hashes.mix(key(new long[0], 0), event)) >= 0;
  }

  public void write(ModelOutput out) {
    out.writeLongs(ngrams.keys());
    out.writeFloats(logProbabilities);
    out.writeLongs(contexts.keys());
    out.writeFloats(logBackoffs);
    out.writeDouble(logUnknown);
  }

  public static BackoffModel read(ModelInput in) {
    long[] ngrams = in.readLongs();
    float[] logProbabilities = in.readFloats();
    long[] contexts = in.readLongs();
    float[] logBackoffs = in.readFloats();
    in.require(
        ngrams.length == logProbabilities.length && contexts.length == logBackoffs.length,
        "n-gram table");
    return new BackoffModel(ngrams, logProbabilities, contexts, logBackoffs, in.readDouble());
  }
}
