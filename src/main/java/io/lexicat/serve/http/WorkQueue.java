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

/**
 * The threads that do requests' work. There are more of them than cores, so that the system shares
 * the cores between a long request and the short ones beside it.
 */
final class WorkQueue {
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
  Reply answer(Route.Handler handler, Request request)
      throws ExecutionException, InterruptedException {
    if (!places.tryAcquire()) {
      throw new Refusal(
          HttpURLConnection.HTTP_UNAVAILABLE,
          "the server is busy, and its queue is full; try again soon");
    }
    Future<Reply> reply =
        threads.submit(
            () -> {
              try {
                request.checkpoint();
                return handler.answer(request);
              } finally {
                places.release();
              }
            });
    try {
      return reply.get(capacity.time().toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException late) {
      request.abandon();
      throw new Refusal(
          HttpURLConnection.HTTP_UNAVAILABLE,
          "this took more than the limit of "
              + capacity.time().toSeconds()
              + " s; send less at once, or start the server with a longer --timeout");
    }
  }

  void close() {
    threads.shutdown();
  }
}
