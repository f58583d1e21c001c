package io.lexicat.uima;

import static io.lexicat.uima.Pipelines.refusal;
import static io.lexicat.uima.Pipelines.run;
import static io.lexicat.uima.Pipelines.text;
import static io.lexicat.uima.Pipelines.tokenized;
import static io.lexicat.uima.Pipelines.tokens;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.type.CcgDependency;
import io.lexicat.type.CcgParse;
import io.lexicat.type.Supertags;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.Test;

class AnalyzerAnnotatorTest {

  private static JCas analysed(String text, Object... parameters) throws UIMAException {
    return run(run(text(text), LexicatSegmenter.class), LexicatAnalyzer.class, parameters);
  }

  private static List<String> links(JCas cas) {
    return cas.select(CcgDependency.class)
        .map(d -> d.getGovernor().getText() + " " + d.getSlot() + " " + d.getDependent().getText())
        .toList();
  }

  @Test
  void onePassWritesAllThatTheStagesWrite() throws UIMAException {
    JCas cas = analysed("The mice that we caught escaped.");

    assertThat(tokens(cas))
        .map(Token::getPosValue)
        .containsExactly("DT", "NNS", "WDT", "PRP", "VBD", "VBD", ".");
    assertThat(tokens(cas)).map(Token::getLemmaValue).contains("mouse", "catch", "escape");
    assertThat(cas.select(Supertags.class).count()).isEqualTo(7);
    assertThat(links(cas)).contains("caught 2 mice", "escaped 1 mice");
    assertThat(cas.select(CcgParse.class).single().getConfidence()).isBetween(0.5, 1.0);
    AssertAnnotations.assertValid(cas);
  }

  @Test
  void aSecondRunAddsNothing() throws UIMAException {
    JCas cas = analysed("Goats eat hay. They sleep.");
    long before = cas.select().count();
    assertThat(run(cas, LexicatAnalyzer.class).select().count()).isEqualTo(before);
  }

  @Test
  void aGivenTagIsKept() throws UIMAException {
    JCas cas = tokenized("Goats eat hay");
    var given = new POS(cas, 10, 13);
    given.setPosValue("NNP");
    given.addToIndexes();
    tokens(cas).get(2).setPos(given);

    run(cas, LexicatAnalyzer.class);

    assertThat(tokens(cas)).map(Token::getPosValue).containsExactly("NNS", "VBP", "NNP");
  }

  @Test
  void aTokenThatAnotherSegmenterLeftWholeIsParsed() throws UIMAException {
    assertThat(links(run(tokenized("She doesn't eat hay ."), LexicatAnalyzer.class)))
        .contains("eat 1 She", "eat 2 hay");
  }

  @Test
  void theClassicModelGivesWhatItsStagesGive() throws UIMAException {
    String text = "The mice that we caught escaped.";
    assertThat(links(analysed(text, LexicatAnalyzer.PARAM_VARIANT, "classic")))
        .isEqualTo(links(Pipelines.runAll(text(text))));
  }

  @Test
  void aStageAnnotatorTakesAHeadByName() throws UIMAException {
    JCas cas =
        run(
            tokenized("Goats eat hay"),
            LexicatPosTagger.class,
            LexicatPosTagger.PARAM_VARIANT,
            "accurate-pos");
    run(
        run(cas, LexicatSupertagger.class, LexicatSupertagger.PARAM_VARIANT, "accurate"),
        LexicatParser.class);
    assertThat(links(cas)).containsExactlyInAnyOrder("eat 1 Goats", "eat 2 hay");
  }

  @Test
  void missingTokensAreNamed() {
    assertThat(refusal(() -> run(text("Goats eat hay."), LexicatAnalyzer.class)))
        .contains("LexicatSegmenter");
  }

  @Test
  void aTypeSystemWithoutConfidencesStillServes() throws Exception {
    TypeSystemDescription types =
        (TypeSystemDescription) TypeSystemDescriptionFactory.createTypeSystemDescription().clone();
    types.resolveImports();
    TypeDescription parse = types.getType(CcgParse.class.getName());
    parse.setFeatures(
        Stream.of(parse.getFeatures())
            .filter(f -> !f.getName().equals("confidence"))
            .toArray(FeatureDescription[]::new));
    JCas cas = JCasFactory.createJCas(types);
    cas.setDocumentText("Goats eat hay.");

    run(run(run(cas, LexicatSegmenter.class), LexicatAnalyzer.class), LexicatLfComposer.class);

    assertThat(links(cas)).contains("eat 2 hay");
  }
}
