package io.lexicat.cli;

import static io.lexicat.uima.run.Pipeline.stage;

import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.base.Settings;
import io.lexicat.batch.job.Annotating;
import io.lexicat.cli.options.ParserModels;
import io.lexicat.cli.options.Stages;
import io.lexicat.network.Network;
import io.lexicat.uima.LexicatAnalyzer;
import io.lexicat.uima.LexicatLemmatizer;
import io.lexicat.uima.LexicatSegmenter;
import io.lexicat.uima.ParsingAnnotator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;

/**
 * The annotators that take a command's text to its parses.
 *
 * @param network the one that parses, or nothing for the classic stages
 * @param trees whether to write DKPro's own trees, which only XMI shows
 * @param more further parameters of the parser, with names and values in turn
 */
record ParsingStages(
    ParserModels models,
    Optional<String> network,
    boolean trees,
    boolean lemmas,
    List<Object> more) {

  List<AnalysisEngineDescription> of(Settings given) throws UIMAException {
    // A command keeps fewer supertags than LexicatParser does by itself.
    Settings settings = given.with(Analyzer.KEEP_BETA, given.get(Analyzer.KEEP_BETA));
    if (network.isEmpty()) {
      return classic(models.fitted(settings));
    }
    List<Object> parameters = parameters(settings);
    parameters.addAll(List.of(LexicatAnalyzer.PARAM_WRITE_LEMMA, lemmas));
    return List.of(
        stage(LexicatSegmenter.class),
        Stages.withModel(LexicatAnalyzer.class, network.get(), Network.SHIPPED, parameters));
  }

  private List<AnalysisEngineDescription> classic(Settings settings) throws UIMAException {
    Analyzers.refuseNetworkSettings(settings);
    boolean english = models.language().equals(Annotating.ENGLISH);
    List<AnalysisEngineDescription> stages = Stages.before(models.language());
    if (english || models.supertagger().model().needsPos()) {
      stages.add(models.posStage());
    }
    if (english && lemmas) {
      stages.add(stage(LexicatLemmatizer.class));
    }
    stages.add(models.supertagStage(settings));
    stages.add(models.parserStage(parameters(settings)));
    return stages;
  }

  private List<Object> parameters(Settings settings) {
    List<Object> parameters = new ArrayList<>(settings.asParameters());
    parameters.addAll(
        List.of(
            ParsingAnnotator.PARAM_WRITE_CONSTITUENT,
            trees,
            ParsingAnnotator.PARAM_WRITE_DEPENDENCY,
            trees));
    parameters.addAll(more);
    return parameters;
  }
}
