package io.lexicat.batch;

import io.lexicat.batch.input.Reading;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * How to run a job.
 *
 * @param journaled whether a finished output means that its document is done
 * @param settings gives a {@link Fingerprint} of all that decides the output, besides the input
 * @param failures where to list failures, if not beside the output
 * @param betweenCheckpoints the most work that a kill may cost
 */
public record RunOptions(
    int threads,
    boolean resume,
    boolean journaled,
    Reading reading,
    LongSupplier settings,
    Optional<Path> failures,
    Duration betweenCheckpoints) {}
