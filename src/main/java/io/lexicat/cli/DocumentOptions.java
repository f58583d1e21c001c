package io.lexicat.cli;

import java.util.ArrayList;

import io.lexicat.format.InputFormat;
import io.lexicat.uima.cas.TypeSystems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options of every command that annotates documents. */
final class DocumentOptions {
  private static final String FORMATS = "text, lines, tokens, tagged, stagged, tsv, conllu, xmi";

  private final List<Path> others = new ArrayList<>();

 @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(paramLabel = "IN", description = "Files or folders. Default: standard input.")
  private List<Path> inputs = List.of();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "One of " + FORMATS + ". Default: text.")
  private String from = "text";

  @Mixin private OutputOption output;

  @Mixin private ThreadsOption threads;

  /** The input's format, or nothing for XMI. */
  Optional<InputFormat> textFormat() {
    String name = FormatNames.require(command, "--from", from, FORMATS);
    return name.equals("xmi")
        ? Optional.empty()
        : Optional.of(InputFormat.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  /** Keeps the output from replacing these files. */
 void alsoReads(List<Path> files) { others.addAll(files); }

 int threads() {
    return threads.workers().threads();
  }

  List<Target> targets(OutputFormat to) throws IOException {
    boolean fromXmi = textFormat().isEmpty();
    List<Source> sources =
        Source.all(inputs).stream()
            .filter(source -> !(fromXmi && TypeSystems.isTypeSystemFile(source.shortName())))
            .toList();
    List<Target> targets = output.targets(inputs, sources, to); Targets.refuseOverwriting(others.stream().map(file -> new Source(Optional.of(file), file)).toList(), targets); return targets;
  }

  ParameterException usage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
