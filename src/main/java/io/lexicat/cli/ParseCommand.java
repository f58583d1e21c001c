package io.lexicat.cli;

import io.lexicat.analysis.Analyzer;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.batch.job.Annotating;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.ParserModels;
import io.lexicat.cli.options.SettingFlags;
import io.lexicat.parse.ParserSettings;
import io.lexicat.tag.TaggerModel;
import io.lexicat.uima.ParsingAnnotator;
import io.lexicat.uima.cas.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code lexicat parse} command. */
@Command(name = "parse", description = "Parses English text to CCG derivations and dependencies.")
final class ParseCommand implements PreparedRun.Maker {
  static final String FORMATS = OutputFormat.OF_PARSES + ", xmi";

  private final Console console;
  private SettingFlags flags;

  private CommandSpec command;
  @Mixin private DocumentOptions documents;

  @Option(
      names = "--to",
      completionCandidates = OutputFormat.OfParses.class,
      paramLabel = "FORMAT",
      description = "One of " + OutputFormat.IN_HELP + ", xmi. Default: tree.")
  private String to = "tree";

  @Option(
      names = "--layers",
      paramLabel = "LAYER",
      split = ",",
      description =
          "What XMI is to hold: any of "
              + Layer.NAMES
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

  ParseCommand(Console console) {
    this.console = console;
  }

  @Spec
  void declare(CommandSpec spec) {
    command = spec;
    flags =
        new SettingFlags(
            spec,
            List.of(
                ParserSettings.NBEST,
                ParserSettings.PROBABILITIES,
                Analyzer.KEEP_BETA,
                Analyzer.UNSURE_BELOW,
                Analyzer.UNIVERSAL),
            ParserSettings.SEARCH);
  }

  @Override
  public PreparedRun prepare() throws UIMAException {
    OutputFormat format = OutputFormat.named(command, to, FORMATS);
    Settings settings = flags.given();
    if (format == OutputFormat.UD) {
      settings = settings.with(Analyzer.UNIVERSAL, true);
    }
    Optional<String> network = models.network(settings, console);
    if (network.isEmpty() && settings.get(Analyzer.UNIVERSAL)) {
      throw documents.usage(
          "Universal Dependencies need another model than classic: give --model accurate or --model fast");
    }
    if (network.isPresent() && format != OutputFormat.XMI && format != OutputFormat.JSON) {
      // No other format shows confidences.
      settings = settings.with(ParserSettings.PROBABILITIES, false);
    }
    boolean lemmas = keeps(Layer.LEMMAS, format) && format.showsLemmas();
    List<AnalysisEngineDescription> stages =
        new ParsingStages(models, network, format == OutputFormat.XMI, lemmas, parameters())
            .of(settings);
    String language = network.isPresent() ? Annotating.ENGLISH : models.language();
    return documents.prepare(
        new Annotating(stages, language, TaggerModel.CCG, true, layers != null), format, console);
  }

  private boolean keeps(Layer layer, OutputFormat format) {
    if (layers != null && format != OutputFormat.XMI) {
      throw documents.usage("--layers chooses what XMI holds: give --to xmi");
    }
    try {
      return layers == null || Layer.named(layers).contains(layer);
    } catch (LexicatException wrong) {
      throw documents.usage(String.valueOf(wrong.getMessage()));
    }
  }

  private List<Object> parameters() {
    List<Object> parameters = new ArrayList<>();
    if (layers != null) {
      parameters.addAll(List.of(ParsingAnnotator.PARAM_LAYERS, layers.toArray(String[]::new)));
    }
    if (constituents != null) {
      parameters.addAll(
          List.of(ParsingAnnotator.PARAM_CONSTITUENT_TYPES, constituents.toArray(String[]::new)));
    }
    return parameters;
  }
}
