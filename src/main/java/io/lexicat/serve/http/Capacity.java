package io.lexicat.serve.http;

import io.lexicat.base.Limits;
import java.time.Duration;

/**
 * The server's limits.
 *
 * @param body the most bytes of a request, also once it is unpacked
 * @param threads how many requests are worked on at once
 * @param queue how many more may wait
 * @param time for sending a request, and again for its waiting and work
 */
public record Capacity(int body, int threads, int queue, Duration time) {
  static final int CONNECTIONS = 512;

  /** The most bytes of a reply. XMI is some hundred times as large as its text. */
  public int reply() {
    return (int) Math.min(1 << 30, Math.max(1 << 20, 32L * body));
  }

  /** The most bytes of a request that holds a CAS. A small heap allows fewer. */
  int annotatedBody() {
    return (int) Math.max(body, Math.min(Math.min(1 << 30, 16L * body), memory() / 6));
  }

  /** The most bytes of all the requests in hand. */
  int bodies() {
    return (int) Math.min(Integer.MAX_VALUE, Math.max(1 << 24, 2L * annotatedBody()));
  }

  /** The bytes of the heap that the work on requests may take. */
  long memory() {
    return Limits.freeHeap();
  }
}
