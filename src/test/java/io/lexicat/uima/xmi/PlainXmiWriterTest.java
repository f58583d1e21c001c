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
import org.apache.uima.jcas.cas.StringArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the quick writer to UIMA's own. */
class PlainXmiWriterTest {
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
  @CsvSource({"'',false", "'',true", "lean,true"})
  void aReaderGetsWhatItGetsFromUimasWriter(String layers, boolean compact) throws Exception {
    JCas cas = parsed(layers);
    var ours = new ByteArrayOutputStream();
    var theirs = new ByteArrayOutputStream();

    assertThat(PlainXmiWriter.write(cas, ours, compact)).isTrue();
    Xmi.writeAny(cas, theirs, compact);

    assertThat(CasCompare.compareCASes(read(ours), read(theirs))).isTrue();
    assertThat(read(ours).getDocumentText()).hasSameSizeAs(TEXT);
    assertThat(ours.size()).isLessThanOrEqualTo(theirs.size() + 100);
  }

  @Test
  void viewsKeepTheirNumbersEvenIfTheyAreEmpty() throws Exception {
    JCas cas = parsed("lean");
    cas.createView("empty");
    var xmi = new ByteArrayOutputStream();
    assertThat(PlainXmiWriter.write(cas, xmi, false)).isTrue();
    assertThat(read(xmi).getView("other").getSofa().getSofaNum()).isEqualTo(2);
    assertThat(read(xmi).getView("empty").getSofa().getSofaNum()).isEqualTo(3);
  }

  @Test
  void otherKindsOfStructureAreLeftToUima() throws Exception {
    JCas cas = parsed("");
    cas.addFsToIndexes(StringArray.create(cas, new String[] {"kept"}));
    var xmi = new ByteArrayOutputStream();

    assertThat(PlainXmiWriter.write(cas, xmi, false)).isFalse();
    assertThat(xmi.size()).isZero();
    Xmi.write(cas, xmi, false);
    assertThat(read(xmi).select(StringArray.class).single().get(0)).isEqualTo("kept");
  }
}
