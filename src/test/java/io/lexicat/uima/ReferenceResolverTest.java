package io.lexicat.uima;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import io.lexicat.type.Quotation;
import io.lexicat.type.Statement;
import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

class ReferenceResolverTest {
  private static final String TEXT =
      "Nora Quist met Ida Lund. She bought goats. \"They eat much,\" Lund said.";

  private static JCas processed(Consumer<JCas> before) throws Exception {
    AnalysisEngine engine =
        AnalysisEngineFactory.createEngine(
            "io.lexicat.pipelines.EnglishStatements", "modelVariant", "fast");
    JCas cas = engine.newJCas();
    cas.setDocumentText(TEXT);
    before.accept(cas);
    engine.process(cas);
    engine.process(cas);
    return cas;
  }

  private static List<String> mentions(CoreferenceChain chain) {
    return chain.links().stream().map(CoreferenceLink::getCoveredText).toList();
  }

  private static String buyer(JCas cas) {
    return cas.select(Statement.class)
        .filter(one -> one.getPredicate().equals("buy"))
        .findFirst()
        .orElseThrow()
        .getAgentName();
  }

  @Test
  void chainsAndQuotationsAreWrittenOnce() throws Exception {
    JCas cas = processed(any -> {});
    assertThat(cas.select(CoreferenceChain.class).map(ReferenceResolverTest::mentions))
        .containsOnlyOnce(List.of("goats", "They"));
    assertThat(mentions(cas.select(Quotation.class).single().getSpeaker()))
        .startsWith("Ida Lund")
        .endsWith("Lund");
  }

  @Test
  void anotherComponentsChainsAreUsedAndKept() throws Exception {
    JCas cas =
        processed(
            empty -> {
              var name = new CoreferenceLink(empty, 15, 23);
              name.setNext(new CoreferenceLink(empty, 25, 28));
              var chain = new CoreferenceChain(empty);
              chain.setFirst(name);
              chain.addToIndexes();
            });
    assertThat(mentions(cas.select(CoreferenceChain.class).single()))
        .containsExactly("Ida Lund", "She");
    assertThat(buyer(cas)).isEqualTo("Ida Lund");
  }
}
