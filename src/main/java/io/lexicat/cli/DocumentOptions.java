package io.lexicat.cli;

import io.lexicat.batch.Annotating;
import io.lexicat.format.SentenceWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.uima.UIMAException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options of the commands that annotate text, and their run. */
final class DocumentOptions {
  static final String FORMATS = "text, lines, tokens, tagged, stagged, tsv, conllu, jsonl, xmi";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(paramLabel = "IN", description = "Files, folders or globs. Default: standard input.")
  private List<Path> inputs = List.of();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "One of " + FORMATS + ". Default: text, or jsonl for a file that is named so.")
  private @Nullable String from;

  @Mixin private BatchOptions batch;

  Optional<String> from() {
    return Optional.ofNullable(from)
        .map(name -> FormatNames.require(command, "--from", name, FORMATS));
  }

  int run(Annotating task, OutputFormat to, Console console) throws IOException, UIMAException {
    return new DocumentRun(batch, inputs, from(), console)
        .run(task, to, to::writer, BatchOptions.Dependencies.NONE);
  }

  /** Runs with a writer of the command's own, which depends on some more files. */
  int run(
      Annotating task,
      OutputFormat to,
      Supplier<SentenceWriter> writers,
      List<Path> files,
      Console console)
      throws IOException, UIMAException {
    var more =
        new BatchOptions.Dependencies("", files.stream().map(Path::toString).toList(), false);
    return new DocumentRun(batch, inputs, from(), console).run(task, to, writers, more);
  }

  ParameterException usage(String message) {
    return batch.usage(message);
  }
}
