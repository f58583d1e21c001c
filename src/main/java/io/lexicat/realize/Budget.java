package io.lexicat.realize;

import java.time.Duration;

/** How much more a search may do: so many edges, and perhaps so much time. */
final class Budget {
  private static final int ATTEMPTS_PER_EDGE = 32;

  private final long deadline;
  private final boolean timed;
  private long edges;
  private long attempts;

  /** A duration of zero is no limit. */
  Budget(long edges, Duration time) {
    this.edges = edges;
    this.timed = !time.isZero();
    this.deadline = System.nanoTime() + time.toNanos();
  }

  /** Counts a new edge. */
  void spend() {
    edges--;
  }

  /** Counts a try at two edges. Tries that fail take time too, so some count as an edge. */
  void attempt() {
    edges -= ++attempts % ATTEMPTS_PER_EDGE == 0 ? 1 : 0;
  }

  /** Cuts what is left to at most this many edges. */
  void limit(long most) {
    edges = Math.min(edges, most);
  }

  boolean isSpent() {
    return edges <= 0 || (timed && System.nanoTime() - deadline >= 0);
  }
}
