package io.lexicat.cli;

import io.lexicat.base.Setting;
import io.lexicat.base.Settings;
import io.lexicat.batch.job.RealizeJob;
import io.lexicat.cli.options.FormatNames;
import io.lexicat.cli.options.RealizerOptions;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerSettings;
import io.lexicat.realize.hypertag.Hypertagger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat realize} command. */
@Command(name = "realize", description = "Makes English sentences of logical forms.")
final class RealizeCommand extends Subcommand implements PreparedRun.Maker {
  static final String FORMATS = "text, tokens, json, xmi";

  @Parameters(
      paramLabel = "IN",
      description = "Files, folders or globs of logical forms. Default: standard input.")
  private List<Path> inputs = List.of();

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "One of " + FORMATS + ". Default: text.")
  private String to = "text";

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "lf for XML or JSON, or jsonl with the XML in a field. Default: lf, or jsonl for such a file that is named so.")
  private @Nullable String from;

  @Mixin private BatchOptions batch;

  @Mixin private RealizerOptions options;

  @Override
  protected List<Setting<?>> settings() {
    return both(RealizerSettings.SEARCH, RealizerSettings.NBEST);
  }

  @Override
  public PreparedRun prepare() {
    OutputFormat format = OutputFormat.named(command, to, FORMATS);
    Optional<String> input =
        Optional.ofNullable(from)
            .map(name -> FormatNames.require(command, "--from", name, "lf, lf-json, json, jsonl"))
            .map(name -> name.equals("jsonl") ? name : "lf");
    Settings settings = given();
    var run = new DocumentRun(batch, inputs, input, BatchOptions.Dependencies.NONE, console);
    Hypertagger hypertagger = options.hypertagger();
    Realizer realizer = options.realizer(settings);
    if (format == OutputFormat.XMI) {
      return new CasRun(run).ofForms(hypertagger, realizer);
    }
    var job =
        new RealizeJob(
            RealizeJob.Realizing.by(hypertagger, realizer),
            RealizeJob.Shape.valueOf(format.name()),
            settings.get(RealizerSettings.NBEST) > 1);
    return run.realizing(job, Optional.empty(), format);
  }
}
