package io.lexicat.cli;

import io.lexicat.batch.input.SourceFormat;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.FormatNames;
import io.lexicat.format.corpus.TermList;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.sentence.SentenceWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options of the commands that annotate text, and their run. */
final class DocumentOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(paramLabel = "IN", description = "Files, folders or globs. Default: standard input.")
  private List<Path> inputs = List.of();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "One of " + SourceFormat.NAMES + ". Default: what each file's name says, or text.")
  private @Nullable String from;

  @Option(
      names = "--abbreviations",
      paramLabel = "FILE",
      description = "Further abbreviations for the sentence splitter, one on each line.")
  private @Nullable Path abbreviations;

  @Mixin private ViewOption view;
  @Mixin private BatchOptions batch;

  private Optional<String> from() {
    return Optional.ofNullable(from)
        .map(name -> FormatNames.require(command, "--from", name, SourceFormat.NAMES));
  }

  PreparedRun prepare(Analysing task, OutputFormat to, Console console) {
    return prepare(task, to, to::writer, List.of(), console);
  }

  /** The same with a writer of the command's own, which depends on some more files. */
  PreparedRun prepare(
      Analysing task,
      OutputFormat to,
      Supplier<SentenceWriter> writers,
      List<Path> files,
      Console console) {
    var more =
        new BatchOptions.Dependencies(
            "",
            Stream.concat(files.stream(), Stream.ofNullable(abbreviations))
                .map(Path::toString)
                .toList(),
            false,
            false);
    return new DocumentRun(batch, inputs, from(), more, console)
        .annotating(
            abbreviations == null ? task : task.with(TermList.read(TextInput.read(abbreviations))),
            view.named(),
            to,
            writers);
  }

  List<String> keptFields() {
    return batch.keptFields();
  }

  ParameterException usage(String message) {
    return batch.usage(message);
  }
}
