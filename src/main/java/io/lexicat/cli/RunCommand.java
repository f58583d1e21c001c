package io.lexicat.cli;

import io.lexicat.base.LexicatException;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.cli.options.FormatNames;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.text.Language;
import io.lexicat.uima.run.Descriptor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat run} command. */
@Command(name = "run", description = "Runs a UIMA pipeline from its descriptor.")
final class RunCommand extends Subcommand implements Callable<Integer> {
  private static final String INPUTS = SourceFormat.NAMES + ", lf";
  private static final String FORMATS = "xmi, " + OutputFormat.OF_PARSES + ", tokens";

  @Parameters(
      index = "0",
      paramLabel = "PIPELINE",
      description =
          "The path of a descriptor or a PEAR, or a shipped one's name, such as EnglishParser.")
  private String pipeline = "";

  @Parameters(
      index = "1..*",
      paramLabel = "IN",
      description = "Files, folders or globs. Default: standard input.")
  private List<Path> inputs = List.of();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "One of "
              + INPUTS
              + ". Default: what each file's name says, or text; lf for a pipeline that needs logical forms.")
  private @Nullable String from;

  @Option(
      names = "--to",
      completionCandidates = OutputFormat.OfParses.class,
      paramLabel = "FORMAT",
      description =
          "One of xmi, "
              + OutputFormat.IN_HELP
              + ", tokens; from lf, one of "
              + RealizeCommand.FORMATS
              + ". Default: xmi.")
  private String to = "xmi";

  @Option(
      names = {"-P", "--param"},
      paramLabel = "[KEY/]NAME=VALUE",
      description =
          "Sets a parameter: the pipeline's, every component's of that name, or that of the component KEY. Several values are separated by commas. NAME@GROUP is one group's.")
  private List<String> parameters = List.of();

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The language of documents that state none. Default: en.")
  private String language = Language.usual().code();

  @Mixin private ViewOption view;
  @Mixin private BatchOptions batch;

  @Override
  public Integer call() throws IOException {
    Optional<String> format =
        Optional.ofNullable(from).map(name -> FormatNames.require(command, "--from", name, INPUTS));
    Descriptor descriptor = Descriptor.load(pipeline);
    try {
      parameters.forEach(descriptor.parameters()::set);
    } catch (LexicatException wrong) {
      throw batch.usage(String.valueOf(wrong.getMessage()));
    }
    var more =
        new BatchOptions.Dependencies(
            descriptor.selfContained(),
            Stream.concat(Stream.of(pipeline), descriptor.parameters().textValues().stream())
                .toList(),
            !descriptor.mayBeCopied(),
            descriptor.flushesAtEnd());
    var run = new CasRun(new DocumentRun(batch, inputs, format, more, console));
    if (format.equals(Optional.of("lf"))
        || (format.filter(name -> !name.equals("jsonl")).isEmpty()
            && descriptor.startsFromForms())) {
      return run.ofForms(descriptor, OutputFormat.named(command, to, RealizeCommand.FORMATS)).run();
    }
    return run.ofPipeline(
            descriptor, view.named(), language, OutputFormat.named(command, to, FORMATS))
        .run();
  }
}
