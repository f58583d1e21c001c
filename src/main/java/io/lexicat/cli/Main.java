package io.lexicat.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code lexicat} command. */
@Command(
    name = "lexicat",
    description = "Supertags, parses and generates text with Combinatory Categorial Grammar.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    subcommands = {
      ParseCommand.class,
      TagCommand.class,
      RealizeCommand.class,
      RunCommand.class, ConvertCommand.class,
      AcquireCommand.class, TreeCommand.class,
      EvalCommand.class,
      TrainCommand.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
    System.exit(run(Console.system(), args));
  }

  /** Runs a command on the given streams and returns its exit code. */
  static int run(Console console, String... args) {
    PrintWriter messages = console.messages();
    CommandLine commandLine =
        new CommandLine(new Main(), new CommandFactory(console))
            .setOut(console.help())
            .setErr(messages)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((wrong, unused) -> Failures.usage(wrong, messages))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> Failures.report(failure, messages));
    try {
      return commandLine.execute(args);
    } catch (OutOfMemoryError | StackOverflowError exhausted) {
      return Failures.report(exhausted, messages);
    }
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"lexicat " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
