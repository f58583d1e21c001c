package io.lexicat.spark;

import io.lexicat.base.Faults;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The class to give to {@code spark-submit}. */
@Command(
    name = "lexicat-spark",
    description = "Runs Lexicat on Spark.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  private Main() {}

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Add a stack trace to a failure.")
  void debug(boolean wanted) {
    if (wanted) {
      System.setProperty(Faults.DEBUG, "true");
    }
  }

  public static void main(String[] args) {
    int exit =
        run(
            () -> SparkSession.builder().appName("lexicat").getOrCreate(),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args);
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.active().stop();
    }
    if (exit != ExitCode.OK) {
      System.exit(exit);
    }
  }

  static int run(Supplier<SparkSession> session, PrintWriter messages, String... args) {
    return new CommandLine(new Main())
        .addSubcommand(new SparkParseCommand(session, messages))
        .addSubcommand(new SparkExtractCommand(session, messages))
        .addSubcommand(new SparkRunCommand(session, messages))
        .addSubcommand(new SparkTrainCommand(session))
        .setErr(messages)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              messages.println(
                  "lexicat: "
                      + (failure instanceof AnalysisException
                          ? Faults.oneLine(String.valueOf(failure.getMessage()))
                          : Faults.describe(failure)));
              if (Boolean.getBoolean(Faults.DEBUG)) {
                failure.printStackTrace(messages);
              }
              return ExitCode.SOFTWARE;
            })
        .execute(args);
  }
}
