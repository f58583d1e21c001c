package io.lexicat.cli;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Setting;
import io.lexicat.cli.options.Console;
import io.lexicat.entail.Entailer;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.parse.ParserSettings;
import io.lexicat.realize.RealizerSettings;
import io.lexicat.serve.Commands;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Lets the server run commands, with the options that name nothing on its machine.
 *
 * @param realizerFlags those that {@code serve} was given for the realizer's models
 */
record ServedCommands(List<String> realizerFlags) implements Commands {
  /** An option that takes one of these would reach the file system, or replace the body. */
  private static final Set<String> LOCATIONS = Set.of("FILE", "PATH", "MODEL", "SENTENCE");

  /** These concern a process and not its result. */
  private static final Set<String> OF_PROCESS =
      Set.of("--help", "--version", "--debug", "--threads", "--resume", "--quiet", "--gzip");

  /** These bound the work for one sentence, which nothing can stop once it has begun. */
  private static final List<Setting<Integer>> BOUNDS =
      List.of(ParserSettings.CHART_LIMIT, RealizerSettings.EDGE_LIMIT);

  private static final int MOST_RAISED = 10;

  private static CommandLine commandLine(String command) {
    var silent =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
            false);
    return Objects.requireNonNull(Main.commands(silent, command).getSubcommands().get(command));
  }

  private static void checkBounds(ParseResult given) {
    BOUNDS.forEach(bound -> checkBound(given, bound.names().flag(), bound.fallback()));
    checkBound(given, "--steps", Entailer.STEPS);
  }

  private static void checkBound(ParseResult given, String flag, int usual) {
    int most = MOST_RAISED * usual;
    if (given.matchedOptionValue(flag, 0) > most) {
      throw new LexicatException(
          "the server takes " + flag + " up to " + most + "; use the command for more");
    }
  }

  @Override
  public List<Option> options(String command) {
    return commandLine(command).getCommandSpec().options().stream()
        .filter(
            option ->
                !option.hidden()
                    && !LOCATIONS.contains(option.paramLabel())
                    && !OF_PROCESS.contains(option.longestName()))
        .map(
            option ->
                new Option(
                    option.longestName().substring(2),
                    option.typeInfo().isBoolean(),
                    String.join(" ", option.description())))
        .toList();
  }

  @Override
  public List<Format> formats(String command) {
    String names =
        switch (command) {
          case "parse" -> ParseCommand.FORMATS;
          case "extract" -> ExtractCommand.FORMATS;
          case "entail" -> EntailCommand.FORMATS;
          default -> RealizeCommand.FORMATS;
        };
    return Stream.of(names.split(", ", -1))
        .map(
            name -> {
              OutputFormat format = OutputFormat.of(name);
              // Universal Dependencies are no part of a parse.
              boolean ofParse =
                  command.equals("parse")
                      && format != OutputFormat.XMI
                      && format != OutputFormat.UD
                      && !format.needsReferences();
              return new Format(
                  name,
                  format.extension(),
                  format.mediaType(),
                  Optional.<Supplier<SentenceWriter>>of(format::writer).filter(any -> ofParse));
            })
        .toList();
  }

  @Override
  public Prepared prepare(String command, List<String> flags) {
    CommandLine line = commandLine(command);
    try {
      line.getParent()
          .setExpandAtFiles(false)
          .parseArgs(
              Stream.of(
                      List.of(command),
                      flags,
                      command.equals("realize") ? realizerFlags : List.<String>of())
                  .flatMap(List::stream)
                  .toArray(String[]::new));
      checkBounds(line.getParseResult());
      PreparedRun run = line.<PreparedRun.Maker>getCommand().prepare();
      return new Prepared(run.job(), run.reading(), run.to().mediaType(), run::close);
    } catch (ParameterException wrong) {
      throw new LexicatException(String.valueOf(wrong.getMessage()), wrong);
    }
  }
}
