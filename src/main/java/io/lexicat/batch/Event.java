package io.lexicat.batch;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;

/** What the reading thread tells the writing one, in the order of the input. */
sealed interface Event<T> {
  /**
   * An output begins.
   *
   * @param input the stamp of its settings and input, if the run can be resumed
   * @param stale whether there is an output that cannot be kept
   */
  record Begin<T>(Target target, OptionalLong input, Optional<Checkpoint> checkpoint, boolean stale)
      implements Event<T> {}

  /** An earlier run made an output. */
  record Kept<T>(Journal.Entry entry, long bytesRead) implements Event<T> {}

  /** A part of a document, which is its first if it {@code starts} it. */
  record Part<T>(
      String document, boolean starts, CompletableFuture<Job.Result<T>> result, long bytesRead)
      implements Event<T> {}

  record End<T>() implements Event<T> {}

  /** The last event, with the fault that stopped the reading if one did. */
  record Stop<T>(Optional<Throwable> fault) implements Event<T> {}
}
