package io.lexicat.uima;

import static io.lexicat.uima.Pipelines.refusal;
import static io.lexicat.uima.Pipelines.run;
import static io.lexicat.uima.Pipelines.text;
import static io.lexicat.uima.Pipelines.tokenized;
import static io.lexicat.uima.Pipelines.tokens;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

class SegmenterAnnotatorTest {
  @Test
  void rawTextGetsSentencesAndTokens() throws Exception {
    JCas cas = run(text("It isn't late.  Go home!"), LexicatSegmenter.class);
    assertThat(cas.select(Sentence.class).map(Sentence::getCoveredText))
        .containsExactly("It isn't late.", "Go home!");
    assertThat(tokens(cas))
        .extracting(Token::getText)
        .containsExactly("It", "is", "n't", "late", ".", "Go", "home", "!");
  }

  @Test
  void givenSentencesAreOnlyTokenized() throws Exception {
    JCas cas = text("Stop. Go. Outside");
    new Sentence(cas, 0, 9).addToIndexes();
    run(cas, LexicatSegmenter.class);
    assertThat(cas.select(Sentence.class).count()).isEqualTo(1);
    assertThat(tokens(cas)).extracting(Token::getText).containsExactly("Stop", ".", "Go", ".");
  }

  @Test
  void givenTokensAreOnlyGrouped() throws Exception {
    JCas cas = tokenized("It isn't late . Go home !");
    cas.removeAllIncludingSubtypes(Sentence.type);
    List<Token> given = List.copyOf(tokens(cas));
    run(cas, LexicatSegmenter.class);
    assertThat(tokens(cas)).isEqualTo(given);
    assertThat(cas.select(Sentence.class).map(Sentence::getCoveredText))
        .containsExactly("It isn't late .", "Go home !");
  }

  @Test
  void anotherLanguageIsRefusedUnlessTheParameterOverrulesIt() throws Exception {
    JCas cas = text("Go home.");
    cas.setDocumentLanguage("de");
    assertThat(refusal(() -> run(cas, LexicatSegmenter.class)))
        .contains("\"de\"", "in place of LexicatSegmenter");
    run(cas, LexicatSegmenter.class, LexicatSegmenter.PARAM_LANGUAGE, "en-GB");
    assertThat(tokens(cas)).hasSize(3);
  }
}
