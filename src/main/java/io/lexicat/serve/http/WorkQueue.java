package io.lexicat.serve.http;

import io.lexicat.learn.optimize.Workers;
import java.net.HttpURLConnection;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * The threads that do requests' work. There are more of them than cores, so that the system shares
 * the cores between a long request and the short ones beside it.
 */
final class WorkQueue {
  private static final int POLL_MILLISECONDS = 200;

  private final Capacity capacity;
  private final ThreadPoolExecutor threads;
  private final Semaphore places;

  WorkQueue(Capacity capacity) {
    this.capacity = capacity;
    places =
        new Semaphore(
            (int) Math.min(Integer.MAX_VALUE, (long) capacity.threads() + capacity.queue()));
    threads =
        new ThreadPoolExecutor(
            capacity.threads(),
            capacity.threads(),
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Workers::daemon);
  }

  /**
   * Waits for the reply. A request whose time is up keeps its place until its thread has let go of
   * it.
   */
  Reply answer(Route.Handler handler, Request request, BooleanSupplier gone)
      throws ExecutionException, InterruptedException {
    if (!places.tryAcquire()) {
      throw new Refusal(
          HttpURLConnection.HTTP_UNAVAILABLE,
          "the server is busy, and its queue is full; try again soon");
    }
    request.memory.hold();
    Future<Reply> reply =
        threads.submit(
            () -> {
              try {
                request.checkpoint();
                return handler.answer(request);
              } finally {
                request.memory.close();
                places.release();
              }
            });
    long deadline = System.nanoTime() + capacity.time().toNanos();
    while (true) {
      try {
        return reply.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        if (gone.getAsBoolean()) {
          request.abandon();
          throw new Refusal(
              HttpURLConnection.HTTP_BAD_REQUEST,
              "the connection was closed for sending, so the work was stopped; keep it open");
        } else if (System.nanoTime() - deadline > 0) {
          request.abandon();
          throw new Refusal(
              HttpURLConnection.HTTP_UNAVAILABLE,
              "this took more than the limit of "
                  + capacity.time().toSeconds()
                  + " s; send less at once, or start the server with a longer --timeout");
        }
      }
    }
  }

  void close() {
    threads.shutdown();
  }
}
