package io.lexicat.cli;

import static io.lexicat.uima.TaggerAnnotator.PARAM_BETA;
import static io.lexicat.uima.cas.Pipeline.stage;

import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
import io.lexicat.uima.LexicatLemmatizer;
import io.lexicat.uima.LexicatPosTagger;
import io.lexicat.uima.LexicatSegmenter;
import io.lexicat.uima.LexicatSupertagger;
import io.lexicat.uima.ModelAnnotator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code lexicat tag} command. */
@Command(name = "tag", description = "Gives each word its likely supertags or POS tags.")
final class TagCommand implements Callable<Integer> {
  private static final String FORMATS = "stagged, tsv, json, xmi";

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
      description = "en (CCG supertags), pos (POS tags) or a model's path. Default: en.")
  private String modelName = "en";

  @Option(
      names = "--beta",
      paramLabel = "B",
      description =
          "Keep the tags whose probability is within this factor of the best tag's. All formats"
              + " but stagged show them. Default: 1.")
  private double beta = 1;

  TagCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, UIMAException {
    OutputFormat format = OutputFormat.named(command, to, FORMATS);
    if (!(beta >= 0 && beta <= 1)) {
      throw documents.usage("--beta takes a number from 0 to 1, not " + beta);
    }
    TaggerModel model = Taggers.load(modelName);
    Annotating task =
        new Annotating(stages(model, format), model.language(), model.formalism(), false);
    new DocumentRun(console, documents, task, format).run();
    return ExitCode.OK;
  }

  private List<AnalysisEngineDescription> stages(TaggerModel model, OutputFormat format)
      throws UIMAException {
    boolean english = model.language().equals(Annotating.ENGLISH);
    List<AnalysisEngineDescription> stages = new ArrayList<>();
    stages.add(stage(LexicatSegmenter.class));
    if (model.formalism().equals(TaggerModel.POS)) {
      stages.add(tagger(LexicatPosTagger.class, Taggers.SHIPPED_POS));
    } else {
      if (english) {
        stages.add(stage(LexicatPosTagger.class));
      }
      stages.add(tagger(LexicatSupertagger.class, Taggers.SHIPPED_CCG));
    }
    if (english && format.showsLemmas()) {
      stages.add(stage(LexicatLemmatizer.class));
    }
    return stages;
  }

  private AnalysisEngineDescription tagger(Class<? extends ModelAnnotator> annotator, String own)
      throws UIMAException {
    return Stages.withModel(annotator, modelName, own, List.of(PARAM_BETA, beta));
  }
}
