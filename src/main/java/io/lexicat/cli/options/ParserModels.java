package io.lexicat.cli.options;

import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.base.Settings;
import io.lexicat.network.Network;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that name a network, or the three models of a classic parsing pipeline. */
public final class ParserModels {

  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "accurate, fast, classic, or the path of a network or of a classic parser's model. Default: accurate, or classic where one of its taggers is named.")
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

  /** Whether the user has named any model. */
  public boolean areChosen() {
    return parser != null || namesTaggers();
  }

  private boolean namesTaggers() {
    return Stream.of("--supertag-model", "--pos-model")
        .anyMatch(command.commandLine().getParseResult()::hasMatchedOption);
  }

  /** The network that is to parse, or nothing if the classic models are. */
  public Optional<String> network(Console console) {
    boolean taggers = namesTaggers();
    if (parser == null) {
      return taggers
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
    return analyzer(network(console), settings);
  }

  /** The same, given the result of {@link #network}. */
  public Analyzer analyzer(Optional<String> network, Settings settings) {
    return network
        .map(model -> Analyzers.named(model, settings))
        .orElseGet(() -> classic(settings));
  }

  /** The classic models together. */
  public Analyzer classic(Settings settings) {
    return Analyzers.classic(pos, supertagger, parserName(), settings);
  }

  public TokenTagger posTagger() {
    return TokenTagger.load(pos, TaggerModel.POS);
  }

  public TokenTagger supertagger() {
    return Analyzers.supertagger(supertagger);
  }

  public ParserModel parser() {
    return Analyzers.parserModel(parserName());
  }

  private String parserName() {
    return parser == null ? Analyzers.CLASSIC : parser;
  }
}
