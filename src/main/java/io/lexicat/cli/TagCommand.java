package io.lexicat.cli;

import static io.lexicat.uima.TaggerAnnotator.PARAM_BETA;
import static io.lexicat.uima.run.Pipeline.stage;

import io.lexicat.analysis.Analyzers;
import io.lexicat.batch.job.Annotating;
import io.lexicat.cli.options.Console;
import io.lexicat.cli.options.Stages;
import io.lexicat.network.Network;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.network.NetworkTagger;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.uima.LexicatAnalyzer;
import io.lexicat.uima.LexicatLemmatizer;
import io.lexicat.uima.LexicatMultitagger;
import io.lexicat.uima.LexicatPosTagger;
import io.lexicat.uima.LexicatSupertagger;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code lexicat tag} command. */
@Command(name = "tag", description = "Gives each word its likely supertags or POS tags.")
final class TagCommand implements Callable<Integer> {
  private static final String FORMATS = "stagged, tsv, json, conllu, xmi";

  private final Console console;

  @Spec private CommandSpec command;
  @Mixin private DocumentOptions documents;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "One of " + FORMATS + ". Default: stagged.")
  private String to = "stagged";

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description =
          "accurate, fast, or en or classic (CCG), accurate-ltag or ltag (LTAG), accurate-erg, erg or jacy (HPSG), accurate-pos or pos (POS tags), or a model's path. Default: en.")
  private String modelName = "en";

  @Mixin private PolicyOptions keep;

  TagCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, UIMAException {
    OutputFormat format = OutputFormat.named(command, to, FORMATS);
    double beta = keep.beta();
    modelName = modelName.equals(Analyzers.CLASSIC) ? Taggers.SHIPPED_CCG : modelName;
    TaggerModel model = Taggers.load(modelName);
    Annotating task =
        new Annotating(stages(model, format, beta), model.language(), model.formalism(), false);
    return documents.prepare(task, format, console).run();
  }

  private List<AnalysisEngineDescription> stages(
      TaggerModel model, OutputFormat format, double beta) throws UIMAException {
    boolean english = model.language().equals(Annotating.ENGLISH);
    List<AnalysisEngineDescription> stages = Stages.before(model.language());
    List<Object> within = List.of(PARAM_BETA, beta);
    if (model instanceof NetworkTagger head
        && model.formalism().equals(TaggerModel.CCG)
        && !keep.needMultitagger()) {
      // The best derivation's categories are better than each word's best.
      stages.add(
          Stages.withModel(
              LexicatAnalyzer.class,
              head.name().network(),
              Network.SHIPPED,
              List.of(
                  LexicatAnalyzer.PARAM_WRITE_PARSE, false,
                  LexicatAnalyzer.PARAM_WRITE_LEMMA, false,
                  LexicatAnalyzer.PARAM_KEEP_BETA, beta)));
    } else if (model.formalism().equals(TaggerModel.POS) && !keep.needMultitagger()) {
      stages.add(Stages.withModel(LexicatPosTagger.class, modelName, Taggers.SHIPPED_POS, within));
    } else {
      if (english && (model.needsPos() || format != OutputFormat.TSV)) {
        stages.add(stage(LexicatPosTagger.class));
      }
      stages.add(
          keep.needMultitagger()
              ? Stages.withModel(
                  LexicatMultitagger.class,
                  modelName,
                  Taggers.SHIPPED_CCG,
                  keep.multitaggerParameters())
              : Stages.withModel(LexicatSupertagger.class, modelName, Taggers.SHIPPED_CCG, within));
    }
    if (english && format.showsLemmas()) {
      stages.add(stage(LexicatLemmatizer.class));
    }
    return stages;
  }
}
