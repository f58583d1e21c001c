package io.lexicat.cli;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Runs jobs side by side and gives their results in the jobs' order. It works only a few jobs ahead
 * of its reader, so that memory does not grow with the input.
 */
final class InOrder<T> implements AutoCloseable {
  private final Iterator<Supplier<T>> jobs;
  private final ExecutorService pool;
  private final long lookahead;
  private final Queue<CompletableFuture<T>> started = new ArrayDeque<>();

  InOrder(Iterator<Supplier<T>> jobs, int threads) {
    this.jobs = jobs;
    this.pool = Executors.newFixedThreadPool(threads);
    this.lookahead = 2L * threads;
  }

  /** Waits for the next job. What the job threw is the cause of what this throws. */
  T next() {
    while (started.size() < lookahead && jobs.hasNext()) {
      started.add(CompletableFuture.supplyAsync(jobs.next(), pool));
    }
    return started.remove().join();
  }

  /** Drops the jobs that have not begun. */
  @Override
  public void close() {
    pool.shutdownNow();
  }
}
