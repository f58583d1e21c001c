package io.lexicat.cli;

import io.lexicat.batch.Outputs;
import io.lexicat.batch.input.Inputs;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code -o} of the commands that turn documents into documents. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description =
          "A file for all output, or a folder for a file from each input. Default: standard output.")
  private @Nullable String output;

  @Option(
      names = "--gzip",
      description = "Pack the output. A file whose name ends in .gz is packed anyway.")
  private boolean gzip;

  Outputs plan(Inputs inputs, OutputFormat format, List<Path> alsoRead) {
    return new Outputs(inputs, output, format.extension(), gzip, alsoRead);
  }
}
