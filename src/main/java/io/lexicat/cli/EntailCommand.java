package io.lexicat.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.batch.job.EntailJob;
import io.lexicat.cli.options.EntailOptions;
import io.lexicat.cli.options.FormatNames;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.record.TextFields;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat entail} command. */
@Command(
    name = "entail",
    description = "Tells whether a hypothesis follows from premises, contradicts them, or neither.")
final class EntailCommand extends Subcommand implements PreparedRun.Maker {
  static final String FORMATS = "text, json";
  private static final String INPUTS = "jsonl, json, csv";

  @Parameters(
      paramLabel = "IN",
      description =
          "JSON or tables, with the fields premises and hypothesis. Default: standard input.")
  private List<Path> inputs = List.of();

  @Option(
      names = "--premise",
      paramLabel = "SENTENCE",
      description = "A premise of one problem, in place of any input. It may be repeated.")
  private @Nullable List<String> premises;

  @Option(
      names = "--hypothesis",
      paramLabel = "SENTENCE",
      description = "That problem's hypothesis.")
  private @Nullable String hypothesis;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "One of " + INPUTS + ". Default: what each file's name says, or jsonl.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "text, for the label alone, or json, with formulas and axioms. Default: text.")
  private String to = "text";

  @Mixin private EntailOptions options;
  @Mixin private BatchOptions batch;

  @Override
  public PreparedRun prepare() {
    OutputFormat format = OutputFormat.named(command, to, FORMATS);
    if ((premises == null) != (hypothesis == null)
        || (hypothesis != null && (!inputs.isEmpty() || from != null))) {
      throw batch.usage("give --premise with --hypothesis, or else input that has both");
    }
    Inputs given =
        hypothesis == null || premises == null
            ? batch.inputs(inputs, console)
            : new Inputs(List.of(), problem(premises, hypothesis), Optional.empty());
    boolean unnamed =
        inputs.stream()
            .allMatch(
                path ->
                    !Files.isDirectory(path)
                        && !path.toString()
                            .matches("(?is).*\\.(csv|tsv|json|jsonl|ndjson)(\\.gz)?"));
    Reading plain =
        batch.reading(
            Optional.ofNullable(from)
                .map(name -> FormatNames.require(command, "--from", name, INPUTS))
                .or(() -> Optional.of("jsonl").filter(any -> unnamed)),
            SourceFormat.TEXT);
    TextFields named = plain.fields();
    var fields =
        new TextFields(
            named.text().equals(TextFields.USUAL.text()) ? "hypothesis" : named.text(),
            named.id(),
            named.idStated(),
            Stream.concat(Stream.of(EntailJob.PREMISES), named.kept().stream()).toList());
    return new PreparedRun(
        batch,
        new EntailJob(options.entailer(console), format == OutputFormat.JSON),
        Optional.empty(),
        given,
        new Reading(plain.stated(), plain.usual(), fields),
        format,
        BatchOptions.Dependencies.NONE,
        console);
  }

  private static InputStream problem(List<String> premises, String hypothesis) {
    return new ByteArrayInputStream(
        TextStream.bytesOf(
            new ObjectMapper()
                .valueToTree(Map.of("premises", premises, "hypothesis", hypothesis))
                .toString()));
  }
}
