package io.lexicat.batch;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;

/** What the reading thread tells the writing one, in the order of the input. */
sealed interface Event<T> {
  /**
   * An output begins.
   *
   * @param input the stamp of its settings and input, if the run can be resumed
   * @param stale whether an earlier run made an output that cannot be kept
   */
  record Begin<T>(Target target, OptionalLong input, Optional<Checkpoint> checkpoint, boolean stale)
      implements Event<T> {}

  /** An earlier run made an output. */
  record Kept<T>(Journal.Entry entry) implements Event<T> {}

  /**
   * A part of a document, which is its first if it {@code starts} it.
   *
   * @param bytesDone how much of the input is done so far, which grows while the part is worked on
   * @param characters what it has taken of the {@link Feeder}'s budget
   */
  record Part<T>(
      String document,
      boolean starts,
      CompletableFuture<Job.Result<T>> result,
      LongSupplier bytesDone,
      int characters)
      implements Event<T> {}

  /** A file's documents are all written to a folder, and have these numbers. */
  record Listed<T>(Path folder, BitSet numbers) implements Event<T> {}

  /** Something is doubtful about a file as a whole. It may come at any time. */
  record Warning<T>(Failure warning) implements Event<T> {}

  record End<T>() implements Event<T> {}

  /** The last event, with the fault that stopped the reading if one did. */
  record Stop<T>(Optional<Throwable> fault) implements Event<T> {}
}
