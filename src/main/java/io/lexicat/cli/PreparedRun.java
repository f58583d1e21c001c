package io.lexicat.cli;

import io.lexicat.batch.Job;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.Reading;
import io.lexicat.cli.options.Console;
import io.lexicat.uima.run.Pipeline;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;

/** A command's job that has not yet run, with its pipeline if it needs a CAS. */
record PreparedRun(
    BatchOptions batch,
    Job<?> job,
    Optional<Pipeline> pipeline,
    Inputs inputs,
    Reading reading,
    OutputFormat to,
    BatchOptions.Dependencies more,
    Console console) {
  /** A command that {@code serve} can run on many inputs. */
  interface Maker extends Callable<Integer> {
    PreparedRun prepare();

    @Override
    default Integer call() throws IOException {
      return prepare().run();
    }
  }

  /** Runs it once on the command's own inputs, and returns the exit code. */
  int run() throws IOException {
    try {
      return batch.run(job, this::complete, inputs, reading, to, more, console);
    } finally {
      close();
    }
  }

  private void complete() {
    if (pipeline.isPresent()) {
      pipeline.get().complete();
    }
  }

  void close() {
    if (pipeline.isPresent()) {
      pipeline.get().close();
    }
  }
}
