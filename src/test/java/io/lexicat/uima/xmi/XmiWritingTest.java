package io.lexicat.uima.xmi;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.uima.LexicatAnalyzer;
import io.lexicat.uima.LexicatSegmenter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.apache.uima.cas.impl.CASImpl;
import org.apache.uima.cas.impl.CasCompare;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmiWritingTest {
  private static final String TEXT =
      "Cats & \"dogs\" <fight>, said Zoë 😀.\r\n\r\n\tThe book that we\u0001 read\u2028is \uD800 old.";

  private static JCas parsed(String layers) throws Exception {
    JCas cas = JCasFactory.createText(TEXT, "en");
    SimplePipeline.runPipeline(
        cas,
        createEngineDescription(LexicatSegmenter.class),
        createEngineDescription(
            LexicatAnalyzer.class,
            LexicatAnalyzer.PARAM_VARIANT,
            "fast",
            LexicatAnalyzer.PARAM_LAYERS,
            layers.isEmpty() ? null : new String[] {layers}));
    JCas other = cas.createView("other");
    other.setDocumentText("Second");
    new Token(other, 0, 6).addToIndexes();

    return cas;
  }

  private static CASImpl read(ByteArrayOutputStream xmi) throws Exception {
    JCas cas = JCasFactory.createJCas();
    Xmi.read(new ByteArrayInputStream(xmi.toByteArray()), "xmi", cas, false);
    return cas.getCasImpl();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "lean"})
  void aReaderGetsFromCompactXmiWhatItGetsFromFull(String layers) throws Exception {
    JCas cas = parsed(layers);
    var compact = new ByteArrayOutputStream();
    var full = new ByteArrayOutputStream();

    Xmi.write(cas, compact, true);
    Xmi.write(cas, full, false);

    assertThat(CasCompare.compareCASes(read(compact), read(full))).isTrue();
    assertThat(read(compact).getDocumentText()).hasSameSizeAs(TEXT);
    assertThat(compact.size()).isLessThan(full.size());
  }
}
