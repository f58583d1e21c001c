package io.lexicat.cli;

import io.lexicat.analysis.Analyzer;
import io.lexicat.base.Setting;
import io.lexicat.batch.job.Annotating;
import io.lexicat.cli.options.ParserModels;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.DiscourseStage;
import io.lexicat.document.Engine;
import io.lexicat.extract.StatementFilter;
import io.lexicat.format.corpus.TermList;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.merge.ClaimTables;
import io.lexicat.format.merge.GraphMl;
import io.lexicat.format.merge.MergingWriter;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.format.statement.StatementJsonWriter;
import io.lexicat.format.statement.StatementTableWriter;
import io.lexicat.parse.ParserSettings;
import io.lexicat.render.ClaimPage;
import io.lexicat.render.StatementPage;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.English;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat extract} command. */
@Command(name = "extract", description = "Makes a table of who did what to whom in English text.")
final class ExtractCommand extends Subcommand implements PreparedRun.Maker {
  static final String FORMATS = "csv, tsv, json, xmi, html, graphml";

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

  @Option(
      names = "--merge",
      description =
          "Give one row for each distinct statement, with its count and evidence. GraphML implies it.")
  private boolean merge;

  @Mixin private ParserModels models;

  private Supplier<Optional<String>> doubt = Optional::empty;

  @Override
  public Integer call() throws IOException {
    int code = prepare().run();
    doubt
        .get()
        .ifPresent(
            warning -> console.messages().println("lexicat: warning: " + terms + ": " + warning));
    return code;
  }

  @Override
  protected List<Setting<?>> settings() {
    return List.of(ParserSettings.MAX_LENGTH, ParserSettings.PROBABILITIES, Analyzer.UNSURE_BELOW);
  }

  @Override
  public PreparedRun prepare() {
    OutputFormat format = OutputFormat.named(command, to == null ? formatOfOutput() : to, FORMATS);
    if (!(minConfidence >= 0 && minConfidence <= 1)) {
      throw documents.usage("--min-confidence must be from 0 to 1, not " + minConfidence);
    } else if (bothSides && terms == null && entities == null) {
      throw documents.usage("--both-sides needs something to look for: give --terms or --entities");
    }
    Analyzer analyzer = models.analyzer(given(), console);
    if (analyzer.language() != English.LANGUAGE) {
      throw documents.usage("statements are read from English alone: choose an English model");
    }
    var filter =
        new StatementFilter(
            predicates == null ? List.of() : predicates,
            terms == null ? List.of() : TermList.read(TextInput.read(terms)),
            new StatementFilter.Demands(minConfidence, bothSides, factsOnly));
    doubt = filter::doubt;
    var parser = new AnalysisStage(analyzer);
    Engine engine =
        format == OutputFormat.XMI
            ? Engine.of(parser, DiscourseStage.ofReferences(), DiscourseStage.ofStatements(filter))
            : Engine.of(parser, DiscourseStage.ofStatements(filter));
    Supplier<SentenceWriter> writers =
        merge || format == OutputFormat.GRAPHML ? merging(format) : plain(format);
    return documents.prepare(
        new Analysing(
            new Annotating(English.LANGUAGE, TaggerModel.CCG, true),
            engine,
            !models.areChosen(),
            null,
            entities),
        format,
        writers,
        Stream.ofNullable(terms).toList(),
        console);
  }

  private Supplier<SentenceWriter> plain(OutputFormat format) {
    return switch (format) {
      case JSON -> StatementJsonWriter::new;
      case TSV -> () -> StatementTableWriter.tsv(documents.keptFields());
      case HTML -> StatementPage::new;
      default -> () -> StatementTableWriter.csv(documents.keptFields());
    };
  }

  private Supplier<SentenceWriter> merging(OutputFormat format) {
    MergingWriter.Format merged =
        switch (format) {
          case JSON -> ClaimTables::json;
          case TSV -> ClaimTables.separatedBy('\t');
          case HTML -> ClaimPage::write;
          case GRAPHML -> GraphMl::write;
          case XMI ->
              throw documents.usage(
                  "XMI holds one document, and --merge joins many: choose another format");
          default -> ClaimTables.separatedBy(',');
        };
    return () -> new MergingWriter(merged);
  }

  private String formatOfOutput() {
    String output = command.commandLine().getParseResult().matchedOptionValue("-o", "");
    return Stream.of(FORMATS.split(", "))
        .filter(name -> output.matches("(?is).*\\." + name + "l?(\\.gz)?"))
        .findFirst()
        .orElse("csv");
  }
}
