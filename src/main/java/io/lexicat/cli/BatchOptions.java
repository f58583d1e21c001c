package io.lexicat.cli;

import io.lexicat.base.FileNames;
import io.lexicat.base.Progress;
import io.lexicat.batch.Fingerprint;
import io.lexicat.batch.Job;
import io.lexicat.batch.Outputs;
import io.lexicat.batch.RunOptions;
import io.lexicat.batch.Runner;
import io.lexicat.batch.Tally;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.Source;
import io.lexicat.batch.input.SourceDocuments;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.EncodingOption;
import io.lexicat.cli.options.ThreadsOption;
import io.lexicat.format.record.TextFields;
import io.lexicat.learn.store.ModelFormat;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that runs a job over a corpus, and that run. */
final class BatchOptions {
  private static final Duration BETWEEN_CHECKPOINTS = Duration.ofSeconds(1);

  /** The options that change nothing in an output. */
  private static final Set<String> IMMATERIAL =
      Set.of("--output", "--threads", "--resume", "--failures", "--quiet", "--debug");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private OutputOption output;
  @Mixin private ThreadsOption threads;
  @Mixin private EncodingOption encoding;

  @Option(
      names = "--resume",
      description = "Keep what an earlier run made of the same input, models and options.")
  private boolean resume;

  @Option(
      names = "--failures",
      paramLabel = "FILE",
      description = "Where to list the documents that fail. Default: in or beside the output.")
  private @Nullable Path failures;

  @Option(
      names = "--text-field",
      paramLabel = "NAME",
      description = "In JSON or a table, the field or column of the text. Default: text.")
  private @Nullable String textField;

  @Option(
      names = "--id-field",
      paramLabel = "NAME",
      description = "In JSON or a table, the field or column of the document's name. Default: id.")
  private @Nullable String idField;

  @Option(
      names = "--keep-field",
      paramLabel = "NAME",
      split = ",",
      description = "Further fields of a record or an article to carry into the output.")
  private @Nullable List<String> keptFields;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress and no counts.")
  private boolean quiet;

  /**
   * What a run depends on besides its input and the command's options.
   *
   * @param files models, lexicons and descriptors, of which those that exist count
   * @param flushesAtEnd whether no document is done before all are
   */
  record Dependencies(String text, List<String> files, boolean oneThread, boolean flushesAtEnd) {
    static final Dependencies NONE = new Dependencies("", List.of(), false, false);
  }

  List<String> keptFields() {
    return keptFields == null ? List.of() : keptFields.stream().distinct().toList();
  }

  Inputs inputs(List<Path> arguments, Console console) {
    return new Inputs(arguments, console.in(), encoding.charset());
  }

  /** Takes the value of {@code --from}, if there was one. */
  Reading reading(Optional<String> from, SourceFormat usual) {
    return new Reading(
        from.map(SourceFormat::named), usual, TextFields.of(textField, idField, keptFields()));
  }

  /** Runs a job and then what completes its collection, and returns the exit code. */
  <T> int run(
      Job<T> job,
      Runnable complete,
      Inputs inputs,
      Reading reading,
      OutputFormat to,
      Dependencies more,
      Console console)
      throws IOException {
    List<Path> files =
        Stream.concat(
                optionValues().filter(value -> !value.startsWith("--")), more.files().stream())
            .flatMap(BatchOptions::fileNamed)
            .toList();
    Outputs outputs = output.plan(inputs, to, files);
    check(outputs, job.writesOneDocumentAFile(), inputs, reading);
    int count = threads.workers().threads();
    var options =
        new RunOptions(
            more.oneThread() ? 1 : count,
            resume,
            !more.flushesAtEnd(),
            reading,
            () -> fingerprint(more.text(), files),
            Optional.ofNullable(failures),
            BETWEEN_CHECKPOINTS);
    PrintWriter messages = console.messages();
    if (resume && more.flushesAtEnd()) {
      messages.println(
          "lexicat: warning: this pipeline may write its results only at the end, so --resume does every document again");
    }
    Runner.Outcome outcome =
        new Runner<>(job, outputs, options, console.out(), messages::println)
            .run(quiet ? Progress.SILENT : console.progress());
    complete.run();
    Tally tally = outcome.tally();
    if (!quiet && !(tally.documents() == 1 && tally.sentences() == 0 && tally.failures() > 0)) {
      messages.println(summary(outcome));
    }
    return tally.failures() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private void check(Outputs outputs, boolean oneDocumentAFile, Inputs inputs, Reading reading) {
    if (resume && !outputs.canResume()) {
      throw usage("--resume needs input from files, and -o with a file or a folder");
    }
    if (oneDocumentAFile && !outputs.isFolder()) {
      if (outputs.count() > 1) {
        throw usage(
            "an XMI file holds one document, and there are "
                + outputs.count()
                + ": give -o a folder");
      }
      inputs.forEach(
          source -> {
            if (holdsSeveral(source, reading)) {
              throw usage(
                  "an XMI file holds one document, and "
                      + source.name()
                      + " holds many: give -o a folder");
            }
          });
    }
    if (failures != null
        && Files.exists(failures)
        && !String.valueOf(failures.getFileName()).contains("failures")) {
      throw usage(
          "--failures would replace "
              + failures
              + ", which is not named like a report: remove it first");
    }
  }

  private static boolean holdsSeveral(Source source, Reading reading) {
    SourceFormat format = reading.formatOf(source);
    if (!format.holdsMany() || source.once()) {
      return format.holdsMany();
    }
    try (SourceDocuments documents = reading.open(source, format, warning -> {})) {
      return documents.stream().skip(1).findFirst().isPresent();
    }
  }

  private Stream<String> optionValues() {
    // A mixin of a mixin is given that mixin's options alone.
    return command.commandLine().getCommandSpec().options().stream()
        .filter(option -> !IMMATERIAL.contains(option.longestName()))
        .flatMap(
            option -> {
              Object value = option.getValue();
              Stream<?> values =
                  value instanceof Collection<?> several
                      ? several.stream()
                      : Stream.of(String.valueOf(value));
              return Stream.concat(Stream.of(option.longestName()), values.map(String::valueOf));
            });
  }

  private static Stream<Path> fileNamed(String value) {
    try {
      Path path = FileNames.ofLocation(value);
      boolean named =
          Files.isRegularFile(path)
              && (value.contains(".") || value.contains("/") || ModelFormat.isModel(path));
      return named ? Stream.of(path) : Stream.empty();
    } catch (IllegalArgumentException noPath) {
      return Stream.empty();
    }
  }

  private long fingerprint(String more, List<Path> files) {
    var fingerprint =
        new Fingerprint()
            .add(new Main.Version().getVersion()[0])
            .add(command.commandLine().getCommandName())
            .add(more);
    optionValues().forEach(fingerprint::add);
    files.forEach(fingerprint::add);
    return fingerprint.add(ModelFormat.shippedHeaders()).value();
  }

  private static String summary(Runner.Outcome outcome) {
    return outcome.tally()
        + outcome.report().map(file -> ", listed in " + file).orElse("")
        + (outcome.kept() > 0
            ? "; " + Tally.counted(outcome.kept(), "output") + " kept from an earlier run"
            : "")
        + (outcome.stale() > 0
            ? "; "
                + Tally.counted(outcome.stale(), "output")
                + " made again, since an input, a model or an option had changed"
            : "");
  }

  ParameterException usage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
