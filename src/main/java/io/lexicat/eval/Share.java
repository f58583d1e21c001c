package io.lexicat.eval;

import java.util.Locale;

/** So many right of so many. */
public record Share(long right, long all) {
  static final Share NONE = new Share(0, 0);

  Share count(boolean isRight) {
    return new Share(right + (isRight ? 1 : 0), all + 1);
  }

  Share plus(Share other) {
    return new Share(right + other.right, all + other.all);
  }

  public double percent() {
    return 100.0 * right / Math.max(1, all);
  }

  /** The percentage, or a dash if there was nothing to count. */
  @Override
  public String toString() {
    return all == 0 ? "-" : String.format(Locale.ROOT, "%.2f", percent());
  }
}
