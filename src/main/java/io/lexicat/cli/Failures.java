package io.lexicat.cli;

import io.lexicat.base.Faults;
import io.lexicat.base.Suggestions;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into one line on standard error and an exit code. */
final class Failures {
  private Failures() {}

  static int usage(ParameterException wrong, PrintWriter messages) {
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    messages.println(
        "lexicat: "
            + Faults.oneLine(String.valueOf(wrong.getMessage()))
            + "; see '"
            + command
            + " --help'");
    if (wrong instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      CommandSpec spec = wrong.getCommandLine().getCommandSpec();
      List<String> names =
          Stream.concat(
                  spec.subcommands().keySet().stream(),
                  spec.optionsMap().keySet().stream().filter(name -> name.startsWith("--")))
              .toList();
      Suggestions.among(names, unknown.getUnmatched().get(0).replaceFirst("=.*", ""))
          .ifPresentOrElse(messages::println, () -> unknown.printSuggestions(messages));
    }
    return ExitCode.USAGE;
  }

  static int report(Throwable failure, PrintWriter messages) {

    if (Faults.causes(failure).stream().anyMatch(Failures::isClosedPipe)) {
      return ExitCode.OK;
    }
    messages.println("lexicat: " + Faults.describe(failure));
    if (Boolean.getBoolean(Faults.DEBUG)) {
      failure.printStackTrace(messages);
    }
    return ExitCode.SOFTWARE;
  }

  private static boolean isClosedPipe(Throwable cause) {
    return cause instanceof IOException && closedPipeMessage().equals(cause.getMessage());
  }

  /** Java tells a closed pipe only by the system's words for it, which depend on the locale. */
  private static String closedPipeMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "Broken pipe";
    } catch (IOException closed) {
      return String.valueOf(closed.getMessage());
    }
  }
}
