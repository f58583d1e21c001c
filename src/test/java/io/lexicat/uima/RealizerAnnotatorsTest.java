package io.lexicat.uima;

import static io.lexicat.uima.Pipelines.refusal;
import static io.lexicat.uima.Pipelines.run;
import static io.lexicat.uima.Pipelines.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.type.LfItem;
import io.lexicat.type.LfNode;
import io.lexicat.type.Realization;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealizerAnnotatorsTest {
  private static JCas through(String pipeline, JCas cas) throws Exception {
    AnalysisEngineFactory.createEngine("io.lexicat.pipelines." + pipeline).process(cas);
    return cas;
  }

  private static LfNode root(JCas cas) {
    return cas.select(LfItem.class).get(0).getGraphs(0).getRoots(0);
  }

  @Test
  void aFormThatIsChangedInTheCasIsRealizedAsChanged() throws Exception {
    JCas cas = through("EnglishLogicalForms", text("The cook makes soup."));
    root(cas).setTense("past");
    through("EnglishRealizer", cas);
    Realization sentence = cas.select(LfItem.class).single().getRealizations(0);
    assertThat(sentence.getText()).isEqualTo("The cook made soup.");
    assertThat(sentence.getComplete()).isTrue();
  }

  @Test
  void aSecondRunAddsNothing() throws Exception {
    JCas cas = through("EnglishRealizer", through("EnglishLogicalForms", text("Birds sing.")));
    Realization first = cas.select(LfItem.class).single().getRealizations(0);
    through("EnglishRealizer", through("EnglishLogicalForms", cas));
    assertThat(cas.select(LfItem.class).single().getRealizations(0)).isSameAs(first);
  }

  @Test
  void aFaultyFormGetsAProblemAndTheNextIsRealized() throws Exception {
    JCas cas = through("EnglishLogicalForms", text("Birds sing. Dogs bark."));
    root(cas).getRelations(0).setName("Singer");
    through("EnglishRealizer", cas);
    assertThat(cas.select(LfItem.class).get(0).getProblem())
        .contains("item 1: node n1 has the unknown relation \"Singer\"");
    assertThat(cas.select(LfItem.class).get(1).getRealizations(0).getText())
        .isEqualTo("Dogs bark.");
  }

  @Test
  void aMissingStageIsNamed() throws Exception {
    assertThat(refusal(() -> run(Pipelines.tokenized("Birds sing"), LexicatLfComposer.class)))
        .contains("add LexicatParser");
    assertThat(
            refusal(
                () ->
                    run(
                        through("EnglishLogicalForms", text("Birds sing.")),
                        LexicatRealizer.class)))
        .contains("add LexicatHypertagger");
  }

  @Test
  void theReaderGivesADocumentForEachFile(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("a.xml"),
        "<item string='Go !'><lf><node id='g' pred='go' mood='excl'/></lf></item>");
    CollectionReader reader =
        CollectionReaderFactory.createReader(
            "io.lexicat.desc.LexicatLfReader",
            LexicatLfReader.PARAM_SOURCE_LOCATION,
            folder.toString());
    JCas cas = JCasFactory.createJCas();
    reader.getNext(cas.getCas());
    assertThat(reader.hasNext()).isFalse();
    LfItem item = through("EnglishRealizer", cas).select(LfItem.class).single();
    assertThat(item.getCoveredText()).isEqualTo("Go !");
    assertThat(item.getRealizations(0).getText()).isEqualTo("Go!");
  }
}
