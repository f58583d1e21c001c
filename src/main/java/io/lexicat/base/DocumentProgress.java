package io.lexicat.base;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * Lets an annotator tell whoever runs it how far into a document it is. UIMA has no way to pass
 * that on, so it goes by the thread.
 */
public final class DocumentProgress {
  private static final ThreadLocal<DoubleConsumer> LISTENER =
      ThreadLocal.withInitial(() -> share -> {});

  private DocumentProgress() {}

  /** Does some work, and tells the listener of each share that this thread reaches meanwhile. */
  public static <T> T during(Supplier<T> work, DoubleConsumer listener) {
    LISTENER.set(listener);
    try {
      return work.get();
    } finally {
      LISTENER.remove();
    }
  }

  /** Takes a number from 0 to 1. */
  public static void reached(double share) {
    LISTENER.get().accept(share);
  }
}
