package io.lexicat.cli;

import io.lexicat.base.LexicatException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into one line on standard error and an exit code. */
final class Failures {
  private Failures() {}

  static int usage(ParameterException wrong, PrintWriter messages) {
    String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
    messages.println(
        "lexicat: "
            + oneLine(String.valueOf(wrong.getMessage()))
            + "; see '"
            + command
            + " --help'");
    UnmatchedArgumentException.printSuggestions(wrong, messages);
    return ExitCode.USAGE;
  }

  static int report(Throwable failure, PrintWriter messages) {
    // UIMA and the thread pools wrap what went wrong.
    List<Throwable> causes = new ArrayList<>();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      causes.add(cause);
    }
    if (causes.stream().anyMatch(Failures::isClosedPipe)) {
      return ExitCode.OK;
    }
    messages.println("lexicat: " + oneLine(describe(causes)));
    if (Boolean.getBoolean("lexicat.debug")) {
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

  private static String describe(List<Throwable> causes) {
    for (Throwable cause : causes) {
      if (cause instanceof LexicatException) {
        return String.valueOf(cause.getMessage());
      } else if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory in a heap of %d MB; give Java more, as in JAVA_OPTS=-Xmx%dm"
            .formatted(megabytes, 4 * megabytes);
      } else if (cause instanceof NoSuchFileException missing) {
        return missing.getFile() + ": no such file or folder; check the path";
      } else if (cause instanceof AccessDeniedException denied) {
        return denied.getFile() + ": permission denied; check who may read and write it";
      } else if (cause instanceof IOException) {
        return "cannot read or write: " + cause.getMessage() + "; check the path and the disk";
      }
    }
    return "internal error: "
        + causes.get(causes.size() - 1)
        + "; please report it with the trace from JAVA_OPTS=-Dlexicat.debug=true";
  }

  private static String oneLine(String message) {
    return message.strip().replaceAll("\\s*\\R\\s*", " ");
  }
}
