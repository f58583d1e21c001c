package io.lexicat.bench;

import java.util.Arrays;
import java.util.List;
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
    return seconds(warmUp, rounds, List.of(List.of(contestants)));
  }

  /** The same, where a round is several turns, and a turn holds some work of each contestant. */
  static double[] seconds(int warmUp, int rounds, List<List<Work>> turns) throws Exception {
    double[][] times = new double[turns.get(0).size()][rounds];
    for (int round = -warmUp; round < rounds; round++) {
      for (List<Work> turn : turns) {
        for (int c = 0; c < turn.size(); c++) {
          turn.get(c).prepare();
          long start = System.nanoTime();
          turn.get(c).run();
          if (round >= 0) {
            times[c][round] += (System.nanoTime() - start) / 1e9;
          }
        }
      }
    }
    return Stream.of(times)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[rounds / 2])
        .toArray();
  }
}
