package io.lexicat.cli;

import io.lexicat.batch.Job;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.Reading;
import io.lexicat.cli.options.Console;
import io.lexicat.uima.run.Pipeline;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.apache.uima.UIMAException;

/** A command's job with its pipeline, which has not yet run. */
record PreparedRun(
    BatchOptions batch,
    Job<?> job,
    Pipeline pipeline,
    Inputs inputs,
    Reading reading,
    OutputFormat to,
    BatchOptions.Dependencies more,
    Console console) {
  /** A command that {@code serve} can run on many inputs. */
  interface Maker extends Callable<Integer> {
    PreparedRun prepare() throws UIMAException;

    @Override
    default Integer call() throws IOException, UIMAException {
      return prepare().run();
    }
  }

  /** Runs it once on the command's own inputs, and returns the exit code. */
  int run() throws IOException {
    try (pipeline) {
      return batch.run(job, pipeline, inputs, reading, to, more, console);
    }
  }
}
