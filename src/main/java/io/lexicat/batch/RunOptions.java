package io.lexicat.batch;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * How to run a job.
 *
 * @param settings gives a {@link Stamp} of all that decides the output, besides the input
 * @param failures where to list failures, if not beside the output
 * @param betweenCheckpoints the most work that a kill may cost
 */
public record RunOptions(
    int threads,
    boolean resume,
    JsonLines lines,
    LongSupplier settings,
    Optional<Path> failures,
    Duration betweenCheckpoints) {}
