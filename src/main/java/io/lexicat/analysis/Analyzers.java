package io.lexicat.analysis;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.network.MissingRuntimeException;
import io.lexicat.network.Network;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.network.NetworkTagger;
import io.lexicat.tag.registry.Taggers;
import java.util.function.Consumer;

/** Makes an analyzer of a model's name. */
public final class Analyzers {

  /** The name of the papers' three models together. */
  public static final String CLASSIC = "classic";

  private Analyzers() {}

  /**
   * The name of the model for a user who names none: the shipped network, or the classic model
   * where no network can run.
   *
   * @param warnings is told the cause in that case
   */
  public static String defaultModel(Consumer<String> warnings) {
    try {
      Network.load(Network.SHIPPED);
      return Network.SHIPPED;
    } catch (MissingRuntimeException missing) {
      warnings.accept(missing.warning());
      return CLASSIC;
    }
  }

  /**
   * The analyzer of a network, or of a classic parser's model with the shipped taggers.
   *
   * @param settings what the user changes in the model's own
   */
  public static Analyzer named(String model, Settings settings) {
    if (!Network.isAt(model)) {
      return classic(Taggers.SHIPPED_POS, Taggers.SHIPPED_CCG, model, settings);
    }
    Network network = Network.load(model);
    double least = settings.get(Analyzer.UNSURE_BELOW);
    Analyzer own = new NetworkAnalyzer(network, settings);
    if (!network.isStudent()) {
      refuseCascade(settings);
    }
    return least == 0
        ? own
        : new Cascade(own, new NetworkAnalyzer(Network.load(Network.SHIPPED), settings), least);
  }

  private static void refuseCascade(Settings settings) {
    if (settings.get(Analyzer.UNSURE_BELOW) > 0) {
      throw new LexicatException(
          "--unsure-below (unsureBelow) sends sentences from fast to accurate; choose the model fast");
    }
  }

  /** The analyzer of three models, each given by its shipped name or its path. */
  public static ClassicAnalyzer classic(
      String pos, String supertagger, String parser, Settings settings) {
    refuseCascade(settings);
    if (settings.get(Analyzer.UNIVERSAL)) {
      throw UniversalLabeller.refusal("the classic one has none");
    }
    TokenTagger categories = supertagger(supertagger);
    return new ClassicAnalyzer(
        TokenTagger.load(pos, TaggerModel.POS),
        categories,
        new ClassicParser(parserModel(parser), settingsFor(categories, parser, settings)));
  }

  /** Loads a tagger of categories, in CCGbank's spelling or the Parallel Meaning Bank's. */
  public static TokenTagger supertagger(String model) {
    boolean prolog = Taggers.load(model).formalism().equals(TaggerModel.PROLOG_CCG);
    return TokenTagger.load(model, prolog ? TaggerModel.PROLOG_CCG : TaggerModel.CCG);
  }

  /**
   * The shipped parser's weights and rules are no use for another language or another treebank's
   * categories. The supertags alone then decide.
   */
  private static Settings settingsFor(TokenTagger supertagger, String parser, Settings given) {
    boolean foreign = !supertagger.language().equals(ParserModel.LANGUAGE);
    Settings settings = given.with(ParserSettings.LANGUAGE, supertagger.language());
    return (!foreign && supertagger.model().formalism().equals(TaggerModel.CCG))
            || !parserLocation(parser).equals(ParserModel.SHIPPED)
        ? settings
        : settings.over(
            Settings.NONE
                .with(ParserSettings.SUPERTAG_SCORED, true)
                .with(ParserSettings.SEEN_RULES, false)
                .with(ParserSettings.VERB_FINAL, foreign));
  }

  /**
   * For a network's POS or CCG head, the tags that go with the best derivation, as parsing gives
   * them. Any other tagger is returned as it is.
   */
  public static Tagger afterParsing(TokenTagger tagger) {
    boolean pos = tagger.model().formalism().equals(TaggerModel.POS);
    if (!(tagger.model() instanceof NetworkTagger head)
        || !(pos || head.formalism().equals(TaggerModel.CCG))) {
      return tagger;
    }
    Analyzer analyzer =
        named(
            head.name().network(),
            Settings.NONE.with(ParserSettings.PROBABILITIES, false).with(Analyzer.KEEP_BETA, 0.0));
    return (sentence, beta) -> {
      Analysis analysis = analyzer.analyze(sentence.words());
      return (pos ? analysis.pos() : analysis.chosenFirst())
          .stream().map(tags -> tags.within(beta)).toList();
    };
  }

  /** Loads a classic parser's model, which for {@link #CLASSIC} is the shipped one. */
  public static ParserModel parserModel(String model) {
    return ParserModel.load(parserLocation(model));
  }

  private static String parserLocation(String model) {
    return model.equals(CLASSIC) ? ParserModel.SHIPPED : model;
  }
}
