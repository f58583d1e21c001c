package io.lexicat.learn.optimize;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs numbered jobs side by side, and gives their results in the jobs' order.
 *
 * @param threads how many jobs may run at once
 * @param cluster other machines, for the gradients that can be summed there
 */
public record Workers(int threads, Optional<Cluster> cluster) {
  public Workers(int threads) {
    this(threads, Optional.empty());
  }

  public Workers {
    if (threads < 1) {
      throw new LexicatException("cannot work on " + threads + " threads; ask for 1 or more");
    }
  }

  /** One thread for each core. */
  public static Workers onAllCores() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  /** Runs jobs 0 to {@code count - 1}. What a job throws is thrown here. */
  public <T> List<T> map(int count, IntFunction<T> job) {
    if (threads == 1) {
      return IntStream.range(0, count).mapToObj(job).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
    try {
      List<Future<T>> futures = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        int number = i;
        futures.add(pool.submit(() -> job.apply(number)));
      }
      List<T> results = new ArrayList<>();
      for (Future<T> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LexicatException("the work was interrupted; start it again", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** The same, and reports its progress under a name. */
  public <T> List<T> map(int count, IntFunction<T> job, String name, Progress progress) {
    try (Progress.Task task = progress.start(name, count)) {
      return map(
          count,
          i -> {
            T result = job.apply(i);
            task.step(1);
            return result;
          });
    }
  }

  /** A thread that does not keep Java from ending. */
  public static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "lexicat-worker");
    thread.setDaemon(true);
    return thread;
  }
}
