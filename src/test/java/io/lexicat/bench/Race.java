package io.lexicat.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Times some work in turns, so that a noisy machine slows all of it alike. */
final class Race {
  private Race() {}

  /** Some work. */
  @FunctionalInterface
  interface Work {
    void run() throws Exception;

    /** What comes before each run, and is not timed. */
    default void prepare() throws Exception {}
  }

  static Work after(Work preparation, Work timed) {
    return new Work() {
      @Override
      public void prepare() throws Exception {
        preparation.run();
      }

      @Override
      public void run() throws Exception {
        timed.run();
      }
    };
  }

  /** The median seconds of each, over so many rounds after those of warming up. */
  static double[] seconds(int warmUp, int rounds, Work... contestants) throws Exception {
    double[][] times = new double[contestants.length][rounds];
    for (int round = -warmUp; round < rounds; round++) {
      for (int c = 0; c < contestants.length; c++) {
        contestants[c].prepare();
        long start = System.nanoTime();
        contestants[c].run();
        times[c][Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
      }
    }
    return medians(times);
  }

  /**
   * As {@link #seconds}, with a turn for each item, since a machine's speed drifts within a round.
   * The contestants start far apart in the list, so that none finds its item in a cache that
   * another has just filled.
   */
  static <T> double[] secondsByItem(
      int warmUp, int rounds, List<T> items, List<Consumer<T>> contestants) {
    double[][] times = new double[contestants.size()][rounds];
    int apart = items.size() / contestants.size();
    for (int round = -warmUp; round < rounds; round++) {
      for (int i = 0; i < items.size(); i++) {
        for (int c = 0; c < contestants.size(); c++) {
          long start = System.nanoTime();
          contestants.get(c).accept(items.get((i + c * apart) % items.size()));
          if (round >= 0) {
            times[c][round] += (System.nanoTime() - start) / 1e9;
          }
        }
      }
    }
    return medians(times);
  }

  private static double[] medians(double[][] times) {
    return Stream.of(times)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[all.length / 2])
        .toArray();
  }
}
