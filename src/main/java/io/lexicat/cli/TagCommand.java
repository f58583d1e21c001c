package io.lexicat.cli;

import static io.lexicat.uima.TaggerAnnotator.PARAM_BETA;
import static io.lexicat.uima.cas.Pipeline.stage;

import io.lexicat.batch.Annotating;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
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
          "en (CCG), ltag (LTAG), erg or jacy (HPSG), pos (POS tags) or a model's path. Default: en.")
  private String modelName = "en";

  @Mixin private PolicyOptions keep;

  TagCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, UIMAException {
    OutputFormat format = OutputFormat.named(command, to, FORMATS);
    double beta = keep.beta();
    TaggerModel model = Taggers.load(modelName);
    Annotating task =
        new Annotating(stages(model, format, beta), model.language(), model.formalism(), false);
    return documents.run(task, format, console);
  }

  private List<AnalysisEngineDescription> stages(
      TaggerModel model, OutputFormat format, double beta) throws UIMAException {
    boolean english = model.language().equals(Annotating.ENGLISH);
    List<AnalysisEngineDescription> stages = Stages.before(model);
    List<Object> within = List.of(PARAM_BETA, beta);
    if (model.formalism().equals(TaggerModel.POS) && !keep.needMultitagger()) {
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
