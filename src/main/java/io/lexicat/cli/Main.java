package io.lexicat.cli;

import io.lexicat.base.Faults;
import io.lexicat.cli.eval.EvalCommand;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.train.TrainCommand;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code lexicat} command. */
@Command(
    name = "lexicat",
    description = "Supertags, parses and generates text with Combinatory Categorial Grammar.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ParseCommand.class,
          ExtractCommand.class,
          TagCommand.class,
          RealizeCommand.class,
          RewordCommand.class,
          EntailCommand.class,
          ServeCommand.class,
          RunCommand.class,
          ConvertCommand.class,
          AcquireCommand.class,
          TreeCommand.class,
          EvalCommand.class,
          TrainCommand.class,
          WorkerCommand.class,
          CommandLine.HelpCommand.class);

  private Main() {}

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Add a stack trace to each failure.")
  void debug(boolean wanted) {
    if (wanted) {
      System.setProperty(Faults.DEBUG, "true");
    }
  }

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    Warnings.install();
    Preloading.start(List.of(args));
    System.exit(run(Console.system(), args));
  }

  /** Reading every command's options takes a third of a second, so a named one comes alone. */
  static CommandLine commands(Console console, String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    args.length > 0
                        && !args[0].equals("help")
                        && type.getSimpleName().equalsIgnoreCase(args[0] + "Command"))
            .toList();
    var factory = Subcommand.factory(console);
    var commands = new CommandLine(new Main(), factory);
    (named.isEmpty() ? COMMANDS : named)
        .forEach(type -> commands.addSubcommand(new CommandLine(type, factory)));
    return commands;
  }

  /** Runs a command on the given streams and returns its exit code. */
  static int run(Console console, String... args) {
    PrintWriter messages = console.messages();
    CommandLine commandLine =
        commands(console, args)
            .setOut(console.help())
            .setErr(messages)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((wrong, unused) -> Failures.usage(wrong, messages))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> Failures.report(failure, messages));
    try {
      return commandLine.execute(args);
    } catch (VirtualMachineError | LinkageError | AssertionError exhausted) {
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
