package io.lexicat.eval;

import java.util.function.Supplier;

/** A result, and the time that it took. */
public record Timed<T>(T result, long nanoseconds) {
  public static <T> Timed<T> of(Supplier<T> work) {
    long start = System.nanoTime();
    return new Timed<>(work.get(), System.nanoTime() - start);
  }
}
