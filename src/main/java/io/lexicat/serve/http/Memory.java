package io.lexicat.serve.http;

import java.net.HttpURLConnection;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Shares out the heap among the requests in hand, by estimates. Thread-safe. */
final class Memory {
  private static final int UNIT = 1 << 10;
  private static final int POLL_MILLISECONDS = 50;

  private final long most;
  private final Semaphore free;

  Memory(long bytes) {
    most = bytes;
    free = new Semaphore(units(bytes));
  }

  private static int units(long bytes) {
    return (int) Math.min(Integer.MAX_VALUE, (bytes + UNIT - 1) / UNIT);
  }

  /** One request's part. Its worker and its connection both hold it, until each has closed it. */
  final class Share {
    private final AtomicInteger holders = new AtomicInteger(1);
    private long bytes;
    private int taken;

    /** Waits for room if it holds none yet. One that waited while holding some could stall all. */
    void take(long more, Runnable checkpoint) {
      bytes += more;
      if (bytes > most) {
        throw new Refusal(
            HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
            "this would take more memory than the server has; send less at once, ask for fewer parses, or give the server a larger heap with JAVA_OPTS=-Xmx...");
      }
      int wanted = units(bytes) - taken;
      try {
        while (!free.tryAcquire(wanted, POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
          checkpoint.run();
          if (taken > 0) {
            throw new Refusal(
                HttpURLConnection.HTTP_UNAVAILABLE,
                "the server holds too many large requests; try again soon");
          }
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      taken += wanted;
    }

    void hold() {
      holders.incrementAndGet();
    }

    void close() {
      if (holders.decrementAndGet() == 0) {
        free.release(taken);
      }
    }
  }
}
