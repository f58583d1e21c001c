package io.lexicat.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.Origin;
import io.lexicat.base.LexicatException;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TaggerModel;
import io.lexicat.type.CcgDependency;
import io.lexicat.uima.cas.Analyses;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Sets up and runs annotators as a uimaFIT user does. */
final class Pipelines {
  private Pipelines() {}

  static JCas text(String text) throws UIMAException {
    return JCasFactory.createText(text, "en");
  }

  /** One sentence, with a token between each two spaces. */
  static JCas tokenized(String text) throws UIMAException {
    JCas cas = text(text);
    new Sentence(cas, 0, text.length()).addToIndexes();
    int begin = 0;
    for (String word : text.split(" ", -1)) {
      new Token(cas, begin, begin + word.length()).addToIndexes();
      begin += word.length() + 1;
    }
    return cas;
  }

  static JCas run(JCas cas, Class<? extends AnalysisComponent> annotator, Object... parameters)
      throws UIMAException {
    createEngine(annotator, parameters).process(cas);
    return cas;
  }

  static JCas runAll(JCas cas) throws UIMAException {
    run(cas, LexicatSegmenter.class);
    run(cas, LexicatPosTagger.class);
    run(cas, LexicatLemmatizer.class);
    run(cas, LexicatSupertagger.class);
    return run(cas, LexicatParser.class);
  }

  static List<Token> tokens(JCas cas) {
    return cas.select(Token.class).asList();
  }

  /** The message of the LexicatException that UIMA wraps. */
  static String refusal(ThrowingCallable call) {
    Throwable cause = catchThrowable(call);
    while (cause != null && !(cause instanceof LexicatException)) {
      cause = cause.getCause();
    }
    assertThat(cause).isNotNull();
    return cause.getMessage();
  }

  /** The CCG dependencies, each as head&gt;argument. */
  static List<String> edges(JCas cas) {
    return cas.select(CcgDependency.class)
        .map(edge -> edge.getGovernor().getText() + ">" + edge.getDependent().getText())
        .toList();
  }

  /** The POS tags that a component would read for a token of the first sentence. */
  static List<ScoredTag> posTags(JCas cas, int token) {
    return Analyses.read(cas, "test", Origin.START, TaggerModel.CCG, false)
        .get(0)
        .tokens()
        .get(token)
        .pos();
  }
}
