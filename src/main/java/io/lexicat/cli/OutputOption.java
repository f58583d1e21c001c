package io.lexicat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option {@code -o} of the commands that turn documents into documents. */
final class OutputOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description =
          "A file for all output, or a folder for a file from each input. Default: standard"
              + " output.")
  private @Nullable String output;

  /** The outputs for the documents that the arguments name. */
  List<Target> targets(List<Path> arguments, List<Source> sources, OutputFormat format)
      throws IOException {
    boolean several = arguments.size() > 1 || arguments.stream().anyMatch(Files::isDirectory);
    List<Target> targets = Targets.plan(sources, several, output, format.extension());
    if (format == OutputFormat.XMI && targets.stream().anyMatch(one -> one.sources().size() > 1)) {
      throw new ParameterException(
          command.commandLine(),
          "an XMI file holds one document, and there are " + sources.size() + ": give -o a folder");
    }
    return targets;
  }

/** The one output that all of some files go into. */
 Target single(List<Source> sources, OutputFormat format) throws IOException {
  List<Target> targets = Targets.plan(sources, false, output, format.extension());
  if (targets.size() != 1) { throw new ParameterException(command.commandLine(), "-o takes a file here, not a folder"); }
  return targets.get(0); }
}
