package io.lexicat.cli.options;

import static io.lexicat.parse.ParserSettings.BEAM;
import static io.lexicat.parse.ParserSettings.FOREST_BEAM;
import static io.lexicat.parse.ParserSettings.LEVELS;
import static io.lexicat.parse.ParserSettings.NORMAL_FORM;
import static io.lexicat.parse.ParserSettings.REPAIR;
import static io.lexicat.parse.ParserSettings.SEEN_RULES;
import static io.lexicat.parse.ParserSettings.STRATEGY;
import static io.lexicat.parse.ParserSettings.SUPERTAG_SCORED;

import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.ParserStage;
import io.lexicat.analysis.TaggerStage;
import io.lexicat.base.Setting;
import io.lexicat.base.Settings;
import io.lexicat.network.Network;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.uima.LexicatParser;
import io.lexicat.uima.LexicatPosTagger;
import io.lexicat.uima.LexicatSupertagger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that name a network, or the three models of a classic parsing pipeline. */
public final class ParserModels {

  /** Without {@code --model}, any of these asks for the papers' parser. */
  public static final List<Setting<?>> PAPERS_SEARCH =
      List.of(
          LEVELS, STRATEGY, BEAM, FOREST_BEAM, SEEN_RULES, NORMAL_FORM, REPAIR, SUPERTAG_SCORED);

  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "accurate, fast, classic, or the path of a network or of a classic parser's model. Default: accurate, or classic where a tagger or an option of the papers' search is given.")
  private @Nullable String parser;

  @Option(
      names = "--supertag-model",
      paramLabel = "MODEL",
      description = "The classic parser's supertagger. Default: ${DEFAULT-VALUE}.")
  private String supertagger = Taggers.SHIPPED_CCG;

  @Option(
      names = "--pos-model",
      paramLabel = "MODEL",
      description = "The classic parser's POS tagger. Default: ${DEFAULT-VALUE}.")
  private String pos = Taggers.SHIPPED_POS;

  /** The network that is to parse, or nothing if the classic stages are. */
  public Optional<String> network(Settings given, Console console) {
    boolean taggers =
        Stream.of("--supertag-model", "--pos-model")
            .anyMatch(command.commandLine().getParseResult()::hasMatchedOption);
    if (parser == null && given.has(Analyzer.UNSURE_BELOW) && !taggers) {
      return Optional.of(Network.FAST);
    }
    if (parser == null) {
      return taggers || PAPERS_SEARCH.stream().anyMatch(given::has)
          ? Optional.empty()
          : Optional.of(Analyzers.defaultModel(w -> console.messages().println("lexicat: " + w)))
              .filter(Network.SHIPPED::equals);
    }
    if (taggers && Network.isAt(parser)) {
      throw new ParameterException(
          command.commandLine(),
          parser
              + " tags for itself; leave out --supertag-model and --pos-model, or give --model classic");
    }
    Optional<String> network = Optional.of(parser).filter(Network::isAt);
    // A network that was asked for by name must run, where the default may give way.
    network.ifPresent(Network::load);
    return network;
  }

  /** The analyzer of the network, or else of the classic models. */
  public Analyzer analyzer(Settings settings, Console console) {
    return network(settings, console)
        .map(model -> Analyzers.named(model, settings))
        .orElseGet(() -> classic(settings));
  }

  /** The classic models together. */
  public Analyzer classic(Settings settings) {
    return Analyzers.classic(pos, supertagger, parserLocation(), settings);
  }

  public TaggerStage posTagger() {
    return TaggerStage.load(pos, TaggerModel.POS);
  }

  public TaggerStage supertagger() {
    return Analyzers.supertagger(supertagger);
  }

  /** The language of the classic stages. */
  public String language() {
    return supertagger.equals(Taggers.SHIPPED_CCG) ? "en" : supertagger().model().language();
  }

  /** The settings, with what the supertagger needs of the parser. */
  public Settings fitted(Settings given) {
    return supertagger.equals(Taggers.SHIPPED_CCG)
        ? given
        : Analyzers.settingsFor(supertagger().model(), parserLocation(), given);
  }

  public ParserModel parser() {
    return ParserModel.load(parserLocation());
  }

  private String parserLocation() {
    return parser == null ? ParserModel.SHIPPED : Analyzers.parserLocation(parser);
  }

  public AnalysisEngineDescription posStage() throws UIMAException {
    return Stages.withModel(LexicatPosTagger.class, pos, Taggers.SHIPPED_POS, List.of());
  }

  public AnalysisEngineDescription supertagStage(Settings settings) throws UIMAException {
    return Stages.withModel(
        LexicatSupertagger.class,
        supertagger,
        Taggers.SHIPPED_CCG,
        List.of(LexicatSupertagger.PARAM_BETA, new ParserStage(parser(), settings).widestBeta()));
  }

  public AnalysisEngineDescription parserStage(List<Object> parameters) throws UIMAException {
    return Stages.withModel(LexicatParser.class, parserLocation(), ParserModel.SHIPPED, parameters);
  }
}
