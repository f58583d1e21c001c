package io.lexicat.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.text.Segmenter;
import io.lexicat.text.Span;
import io.lexicat.uima.cas.CasSentence;
import io.lexicat.uima.cas.Documents;
import java.util.List;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/** Splits English text into sentences and Penn Treebank tokens. */
@ResourceMetaData(
    name = "Lexicat Segmenter",
    description =
        "Splits English text into sentences and Penn Treebank tokens. Given sentences, it adds"
            + " their tokens; given tokens, it adds the sentences.")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN})
public final class LexicatSegmenter extends JCasAnnotator_ImplBase {
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(
      name = PARAM_LANGUAGE,
      mandatory = false,
      description = Languages.PARAMETER_DESCRIPTION)
  private @Nullable String language;

  @Override
  public void process(JCas cas) {
    String text = Documents.text(cas);
    List<CasSentence> given = CasSentence.all(cas);
    if (!given.isEmpty()) {
      for (CasSentence sentence : given) {
        if (sentence.tokens().isEmpty()) {
          Span span = new Span(sentence.annotation().getBegin(), sentence.annotation().getEnd());
          addTokens(cas, segmenterFor(cas).tokenize(text, span));
        }
      }
    } else if (cas.select(Token.class).isEmpty()) {
      for (List<Span> tokens : segmenterFor(cas).segment(text)) {
        addSentence(cas, tokens);
        addTokens(cas, tokens);
      }
    } else {
      List<Span> tokens =
          cas.select(Token.class).map(token -> new Span(token.getBegin(), token.getEnd())).toList();
      segmenterFor(cas).sentences(text, tokens).forEach(sentence -> addSentence(cas, sentence));
    }
  }

  private Segmenter segmenterFor(JCas cas) {
    Languages.require(
        Languages.ENGLISH, language, cas, "put a segmenter for it in place of LexicatSegmenter");
    return Segmenter.english();
  }

  private static void addSentence(JCas cas, List<Span> tokens) {
    int end = tokens.stream().mapToInt(Span::end).max().orElseThrow();
    new Sentence(cas, tokens.get(0).begin(), end).addToIndexes();
  }

  private static void addTokens(JCas cas, List<Span> tokens) {
    tokens.forEach(span -> new Token(cas, span.begin(), span.end()).addToIndexes());
  }
}
