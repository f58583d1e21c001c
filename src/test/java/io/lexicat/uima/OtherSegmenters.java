package io.lexicat.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.dkpro.core.opennlp.OpenNlpSegmenter;
import org.dkpro.core.tokit.BreakIteratorSegmenter;

/** The segmenters that Lexicat is tried behind. */
enum OtherSegmenters {
  OWN,
  BREAK_ITERATOR,
  OPEN_NLP;

  AnalysisEngine engine() throws UIMAException {
    return switch (this) {
      case OWN -> createEngine(LexicatSegmenter.class);
      case BREAK_ITERATOR -> createEngine(BreakIteratorSegmenter.class);
      case OPEN_NLP ->
          createEngine(
              OpenNlpSegmenter.class,
              OpenNlpSegmenter.PARAM_SEGMENTATION_MODEL_LOCATION,
              "classpath:/opennlp-en-ud-ewt-sentence-1.3-2.5.4.bin",
              OpenNlpSegmenter.PARAM_TOKENIZATION_MODEL_LOCATION,
              "classpath:/opennlp-en-ud-ewt-tokens-1.3-2.5.4.bin");
    };
  }
}
