package io.lexicat.cli;

import io.lexicat.analysis.Analyzer;
import io.lexicat.base.Settings;
import io.lexicat.batch.job.Annotating;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.ParserModels;
import io.lexicat.cli.options.SettingFlags;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.format.statement.StatementJsonWriter;
import io.lexicat.format.statement.StatementTableWriter;
import io.lexicat.parse.ParserSettings;
import io.lexicat.render.StatementPage;
import io.lexicat.tag.TaggerModel;
import io.lexicat.uima.StatementExtractor;
import io.lexicat.uima.run.Pipeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code lexicat extract} command. */
@Command(name = "extract", description = "Makes a table of who did what to whom in English text.")
final class ExtractCommand implements PreparedRun.Maker {
  static final String FORMATS = "csv, tsv, json, xmi, html";

  private final Console console;
  private SettingFlags flags;
  private CommandSpec command;

  @Mixin private DocumentOptions documents;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "One of " + FORMATS + ". Default: the one that the name after -o ends in, or csv.")
  private @Nullable String to;

  @Option(
      names = "--predicate",
      paramLabel = "VERB",
      split = ",",
      description = "Keep only these predicates, such as inhibit or 'interact with'.")
  private @Nullable List<String> predicates;

  @Option(
      names = "--terms",
      paramLabel = "FILE",
      description =
          "Keep only statements that name a term of this file, which has one on each line.")
  private @Nullable Path terms;

  @Option(
      names = "--entities",
      paramLabel = "TYPE",
      split = ",",
      description = "The same for the input's annotations of these types, such as NamedEntity.")
  private @Nullable List<String> entities;

  @Option(
      names = "--both-sides",
      description = "The subject and an argument must each name a term or an entity.")
  private boolean bothSides;

  @Option(names = "--facts-only", description = "Keep only what is asserted and not negated.")
  private boolean factsOnly;

  @Option(
      names = "--min-confidence",
      paramLabel = "P",
      description = "Keep only statements with at least this confidence, from 0 to 1.")
  private double minConfidence;

  @Mixin private ParserModels models;

  ExtractCommand(Console console) {
    this.console = console;
  }

  @Spec
  void declare(CommandSpec spec) {
    command = spec;
    flags =
        new SettingFlags(
            spec,
            List.of(ParserSettings.MAX_LENGTH, ParserSettings.PROBABILITIES, Analyzer.UNSURE_BELOW),
            List.of());
  }

  @Override
  public PreparedRun prepare() throws UIMAException {
    OutputFormat format = OutputFormat.named(command, to == null ? formatOfOutput() : to, FORMATS);
    if (!(minConfidence >= 0 && minConfidence <= 1)) {
      throw documents.usage("--min-confidence must be from 0 to 1, not " + minConfidence);
    } else if (bothSides && terms == null && entities == null) {
      throw documents.usage("--both-sides needs something to look for: give --terms or --entities");
    }
    Settings given = flags.given();
    Optional<String> network = models.network(given, console);
    if (network.isEmpty() && !models.language().equals(Annotating.ENGLISH)) {
      throw documents.usage("statements are read from English alone: leave out --supertag-model");
    }
    List<AnalysisEngineDescription> stages =
        new ArrayList<>(
            new ParsingStages(models, network, format == OutputFormat.XMI, true, List.of())
                .of(given));
    stages.add(extractor());
    Supplier<SentenceWriter> writers =
        switch (format) {
          case JSON -> StatementJsonWriter::new;
          case TSV -> StatementTableWriter::tsv;
          case HTML -> StatementPage::new;
          default -> StatementTableWriter::csv;
        };
    return documents.prepare(
        new Annotating(stages, Annotating.ENGLISH, TaggerModel.CCG, true),
        format,
        writers,
        Stream.ofNullable(terms).toList(),
        console);
  }

  private String formatOfOutput() {
    String output = command.commandLine().getParseResult().matchedOptionValue("-o", "");
    return Stream.of(FORMATS.split(", "))
        .filter(name -> output.matches("(?is).*\\." + name + "l?(\\.gz)?"))
        .findFirst()
        .orElse("csv");
  }

  private AnalysisEngineDescription extractor() throws UIMAException {
    List<Object> parameters =
        new ArrayList<>(
            List.of(
                StatementExtractor.PARAM_BOTH_SIDES, bothSides,
                StatementExtractor.PARAM_FACTS_ONLY, factsOnly,
                StatementExtractor.PARAM_MIN_CONFIDENCE, minConfidence));
    if (predicates != null) {
      parameters.addAll(
          List.of(StatementExtractor.PARAM_PREDICATES, predicates.toArray(String[]::new)));
    }
    if (terms != null) {
      parameters.addAll(List.of(StatementExtractor.PARAM_TERMS_LOCATION, terms.toString()));
    }
    if (entities != null) {
      parameters.addAll(
          List.of(StatementExtractor.PARAM_ENTITY_TYPES, entities.toArray(String[]::new)));
    }
    return Pipeline.stage(StatementExtractor.class, parameters.toArray());
  }
}
