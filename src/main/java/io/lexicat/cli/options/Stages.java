package io.lexicat.cli.options;

import io.lexicat.batch.job.Annotating;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.Japanese;
import io.lexicat.uima.LexicatSegmenter;
import io.lexicat.uima.ModelAnnotator;
import io.lexicat.uima.run.Pipeline;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;

/** Describes the annotators that a command runs. */
public final class Stages {
  private Stages() {}

  /**
   * An annotator with its parameters' names and values in turn. It is told of the model only if
   * that is not its {@code own}, since only then does it leave the document's language unchecked.
   */
  public static AnalysisEngineDescription withModel(
      Class<? extends ModelAnnotator> annotator, String model, String own, List<Object> parameters)
      throws UIMAException {
    List<Object> all = new ArrayList<>(parameters);
    if (!model.equals(own)) {
      all.addAll(
          List.of(
              Taggers.isShipped(model)
                  ? ModelAnnotator.PARAM_VARIANT
                  : ModelAnnotator.PARAM_MODEL_LOCATION,
              model));
    }
    return Pipeline.stage(annotator, all.toArray());
  }

  /** The annotators that come before a tagger. Japanese is split at its spaces as it is read. */
  public static List<AnalysisEngineDescription> before(String language) throws UIMAException {
    List<AnalysisEngineDescription> stages = new ArrayList<>();
    if (language.equals(Annotating.ENGLISH)) {
      stages.add(Pipeline.stage(LexicatSegmenter.class));
    } else if (!language.equals(Japanese.CODE)) {
      stages.add(
          Pipeline.stage(
              LexicatSegmenter.class, LexicatSegmenter.PARAM_LANGUAGE, Annotating.ENGLISH));
    }
    return stages;
  }
}
