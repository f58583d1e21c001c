package io.lexicat.cli;

import io.lexicat.analysis.Analyzer;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Setting;
import io.lexicat.base.Settings;
import io.lexicat.batch.job.Annotating;
import io.lexicat.cli.options.ParserModels;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.DiscourseStage;
import io.lexicat.document.Engine;
import io.lexicat.document.FormulaStage;
import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.English;
import io.lexicat.uima.cas.StoredLayer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat parse} command. */
@Command(name = "parse", description = "Parses English text to CCG derivations and dependencies.")
final class ParseCommand extends Subcommand implements PreparedRun.Maker {
  static final String FORMATS = OutputFormat.OF_PARSES + ", references, drs, fol, tptp, boxes, xmi";

  @Mixin private DocumentOptions documents;

  @Option(
      names = "--to",
      completionCandidates = OutputFormat.OfParses.class,
      paramLabel = "FORMAT",
      description =
          "One of "
              + OutputFormat.IN_HELP
              + ", references, drs, fol, tptp, boxes, xmi. Default: tree.")
  private String to = "tree";

  @Option(
      names = "--layers",
      paramLabel = "LAYER",
      split = ",",
      description =
          "What XMI is to hold: any of "
              + StoredLayer.NAMES
              + "; or lean for the first two, categories and dependencies. Default: all.")
  private @Nullable List<String> layers;

  @Option(
      names = "--constituents",
      paramLabel = "TYPE",
      split = ",",
      description =
          "The types of the input's annotations that must be constituents, such as NamedEntity.")
  private @Nullable List<String> constituents;

  @Mixin private ParserModels models;

  @Override
  protected List<Setting<?>> settings() {
    return both(
        ParserSettings.SEARCH,
        ParserSettings.NBEST,
        ParserSettings.PROBABILITIES,
        Analyzer.KEEP_BETA,
        Analyzer.UNSURE_BELOW,
        Analyzer.UNIVERSAL,
        Analyzer.ROLES);
  }

  @Override
  public PreparedRun prepare() {
    OutputFormat format = OutputFormat.named(command, to, FORMATS);
    Settings settings = given();
    if (format == OutputFormat.UD) {
      settings = settings.with(Analyzer.UNIVERSAL, true);
    }
    if (settings.get(Analyzer.ROLES) && format != OutputFormat.XMI && format != OutputFormat.JSON) {
      throw documents.usage("only JSON and XMI show --roles: give --to json or --to xmi");
    }
    Optional<String> network = models.network(console);
    if (network.isEmpty() && settings.get(Analyzer.UNIVERSAL)) {
      throw documents.usage(
          "Universal Dependencies need another model than classic: give --model accurate or --model fast");
    }
    if (network.isPresent() && format != OutputFormat.XMI && format != OutputFormat.JSON) {
      // No other format shows confidences.
      settings = settings.with(ParserSettings.PROBABILITIES, false);
    }
    if (format.showsSyntaxAlone()) {
      settings = settings.with(Analyzer.FOR_MEANING, false);
    }
    boolean lemmas = keeps(StoredLayer.LEMMAS, format) && format.showsLemmas();
    Analyzer analyzer = models.analyzer(network, settings);
    var task = new Annotating(analyzer.language(), TaggerModel.CCG, true);
    var parser = new AnalysisStage(analyzer, lemmas, true);
    if (format.needsReferences() && analyzer.language() != English.LANGUAGE) {
      throw documents.usage(
          "references and formulas are for English alone: choose an English model");
    }
    Engine engine =
        format.needsReferences()
            ? Engine.of(
                parser, format.showsFormulas() ? new FormulaStage() : DiscourseStage.ofReferences())
            : Engine.of(parser);
    return documents.prepare(
        new Analysing(task, engine, !models.areChosen(), layers, constituents), format, console);
  }

  private boolean keeps(StoredLayer layer, OutputFormat format) {
    if (layers != null && format != OutputFormat.XMI) {
      throw documents.usage("--layers chooses what XMI holds: give --to xmi");
    }
    try {
      return layers == null || StoredLayer.named(layers).contains(layer);
    } catch (LexicatException wrong) {
      throw documents.usage(String.valueOf(wrong.getMessage()));
    }
  }
}
