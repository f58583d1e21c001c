package io.lexicat.cli;

import io.lexicat.base.LexicatException;
import io.lexicat.format.ArpaReader;
import io.lexicat.realize.FactoredModel;
import io.lexicat.realize.Hypertagger;
import io.lexicat.realize.Mode;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.RealizerSettings;
import io.lexicat.tag.Taggers;
import io.lexicat.uima.LexicatHypertagger;
import io.lexicat.uima.LexicatRealizer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that give the realizer its models and say how it searches. */
final class RealizerOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "The realizer's model: a shipped name or a path. Default: ${DEFAULT-VALUE}.")
  private String model = RealizerModel.SHIPPED;

  @Option(
      names = "--hypertag-model",
      paramLabel = "MODEL",
      description = "The hypertagger. Default: ${DEFAULT-VALUE}.")
  private String hypertagger = Hypertagger.SHIPPED;

  @Option(
      names = "--arpa",
      paramLabel = "FILE",
      description = "A language model in place of the word trigram.")
  private @Nullable Path arpa;

  @Option(
      names = "--word-share",
      paramLabel = "SHARE",
      description =
          "The word trigram's share of the language model, from 0 to 1. Default: ${DEFAULT-VALUE}.")
  private double wordShare = FactoredModel.WORD_SHARE;

  @Option(
      names = "--betas",
      paramLabel = "BETA",
      split = ",",
      description =
          "The hypertagger's levels, the highest first. Default: " + RealizerSettings.BETAS + ".")
  private List<String> betas = List.of(RealizerSettings.BETAS.split(",", -1));

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "packing, best-first, or switching between them. Default: ${DEFAULT-VALUE}.")
  private String mode = Mode.SWITCHING.toString();

  @Option(
      names = "--edge-limit",
      paramLabel = "N",
      description = "The most edges for a form. Default: ${DEFAULT-VALUE}.")
  private int edgeLimit = RealizerSettings.EDGE_LIMIT;

  @Option(
      names = "--time-limit",
      paramLabel = "MS",
      description = "The most milliseconds to search for a form. Default: 0, no limit.")
  private int timeLimit;

  @Option(
      names = "--beam",
      paramLabel = "N",
      description = "How many phrases an equivalence class keeps. Default: ${DEFAULT-VALUE}.")
  private int beam = RealizerSettings.BEAM;

  RealizerSettings settings(int nbest) {
    try {
      FactoredModel.requireShare(wordShare);
      return new RealizerSettings(
          RealizerSettings.parseBetas(betas),
          Mode.named(mode),
          edgeLimit,
          Duration.ofMillis(timeLimit),
          beam,
          nbest);
    } catch (LexicatException wrong) {
      throw new ParameterException(command.commandLine(), wrong.getMessage(), wrong);
    }
  }

  Hypertagger hypertagger() {
    return Hypertagger.load(hypertagger);
  }

  Realizer realizer() {
    RealizerSettings settings = settings(1);
    RealizerModel loaded = RealizerModel.load(location());
    FactoredModel scorer = loaded.languageModel().withWordShare(wordShare);
    return new Realizer(
        loaded, arpa == null ? scorer : scorer.withWords(ArpaReader.load(arpa)), settings);
  }

  /** The same as annotators. */
  List<AnalysisEngineDescription> stages(int nbest) throws UIMAException {
    double beta = settings(nbest).widestBeta();
    List<Object> parameters =
        new ArrayList<>(
            List.of(
                LexicatRealizer.PARAM_NBEST, nbest,
                LexicatRealizer.PARAM_BETAS, betas.toArray(String[]::new),
                LexicatRealizer.PARAM_MODE, mode,
                LexicatRealizer.PARAM_EDGE_LIMIT, edgeLimit,
                LexicatRealizer.PARAM_TIME_LIMIT, timeLimit,
                LexicatRealizer.PARAM_BEAM, beam,
                LexicatRealizer.PARAM_WORD_SHARE, wordShare));
    if (arpa != null) {
      parameters.addAll(List.of(LexicatRealizer.PARAM_ARPA_LOCATION, arpa.toString()));
    }
    return List.of(
        Stages.withModel(
            LexicatHypertagger.class,
            hypertagger,
            Hypertagger.SHIPPED,
            List.of(LexicatHypertagger.PARAM_BETA, beta)),
        Stages.withModel(LexicatRealizer.class, location(), RealizerModel.SHIPPED, parameters));
  }

  /** The name of the English supertagger stands for the English realizer too. */
  private String location() {
    return model.equals(Taggers.SHIPPED_CCG) ? RealizerModel.SHIPPED : model;
  }
}
