package io.lexicat.uima;

import static io.lexicat.uima.Pipelines.refusal;
import static io.lexicat.uima.Pipelines.run;
import static io.lexicat.uima.Pipelines.text;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_AUX;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import io.lexicat.type.Statement;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.Test;

class StatementExtractorTest {
  private static JCas analysed(String text, Object... parameters) throws UIMAException {
    return run(run(text(text), LexicatSegmenter.class), LexicatAnalyzer.class, parameters);
  }

  @Test
  void aFrameShowsThatItIsNoFact() throws UIMAException {
    JCas cas =
        run(
            analysed("The gate may not be locked by the porter at night."),
            StatementExtractor.class);

    SemPred frame = cas.select(SemPred.class).single();
    assertThat(frame.getCoveredText() + " " + frame.getCategory()).isEqualTo("locked lock");
    assertThat(
            frame.getArguments().stream()
                .map(link -> link.getRole() + "=" + link.getTarget().getCoveredText()))
        .containsExactly(
            "agent=the porter",
            "patient=The gate",
            "time=at night",
            "negation=not",
            "unasserted=may",
            "modal=may");
    assertThat(cas.select(Statement.class).single().getFrame()).isSameAs(frame);
    AssertAnnotations.assertValid(cas);
  }

  @Test
  void aSecondRunReplacesOnlyItsOwnAnnotations() throws UIMAException {
    JCas cas = run(analysed("The goats ate hay. The hens slept."), StatementExtractor.class);
    new SemPred(cas, 0, 3).addToIndexes();

    run(cas, StatementExtractor.class, StatementExtractor.PARAM_PREDICATES, "sleep");

    assertThat(cas.select(SemPred.class).map(SemPred::getCoveredText))
        .containsExactly("The", "slept");
    assertThat(cas.select(SemArg.class).map(SemArg::getCoveredText)).containsExactly("The hens");
  }

  @Test
  void aParseWithoutItsDerivationIsRefused() throws UIMAException {
    JCas cas = analysed("The hens slept.", LexicatAnalyzer.PARAM_LAYERS, "lean");

    assertThat(refusal(() -> run(cas, StatementExtractor.class))).contains("derivations");
  }

  @Test
  void universalDependenciesHaveDkprosSubtypes() throws UIMAException {
    JCas cas = analysed("The hens were fed by Kim.", LexicatAnalyzer.PARAM_WRITE_UNIVERSAL, true);

    assertThat(
            cas.select(Dependency.class)
                .filter(edge -> edge.getFlavor().equals(DependencyFlavor.BASIC))
                .map(edge -> edge.getType().getShortName() + " " + edge.getDependencyType()))
        .containsExactly(
            "DET det",
            "NSUBJPASS nsubj:pass",
            "AUXPASS aux:pass",
            "ROOT root",
            "Dependency case",
            "AGENT obl:agent",
            "PUNCT punct");
    assertThat(cas.select(POS_AUX.class).single().getCoveredText()).isEqualTo("were");
    assertThat(Pipelines.tokens(cas).get(1).getMorph().getNumber()).isEqualTo("Plur");
    AssertAnnotations.assertValid(cas);
  }
}
