package io.lexicat.cli;

import io.lexicat.learn.Workers;
import io.lexicat.parse.ParserModel;
import io.lexicat.tag.Taggers;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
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
    sortOptions = false)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ParseCommand.class,
          TagCommand.class,
          RealizeCommand.class,
          RunCommand.class,
          ConvertCommand.class,
          AcquireCommand.class,
          TreeCommand.class,
          EvalCommand.class,
          TrainCommand.class,
          CommandLine.HelpCommand.class);

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
    preload(args);
    System.exit(run(Console.system(), args));
  }

  /** Reads the shipped models that a command will need, while its options and UIMA are set up. */
  private static void preload(String... args) {
    if (args.length > 0
        && args[0].equals("parse")
        && Arrays.stream(args).noneMatch(arg -> arg.startsWith("-") && arg.contains("model"))) {
      Thread loader =
          Workers.daemon(
              () -> {
                Taggers.load(Taggers.SHIPPED_CCG);
                Taggers.load(Taggers.SHIPPED_POS);
                ParserModel.load(ParserModel.SHIPPED);
              });
      // The command meets any fault again when it asks for the model, and reports it.
      loader.setUncaughtExceptionHandler((thread, fault) -> {});
      loader.start();
    }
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
    var factory = new CommandFactory(console);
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
