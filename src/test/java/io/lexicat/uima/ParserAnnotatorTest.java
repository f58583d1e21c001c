package io.lexicat.uima;

import static io.lexicat.uima.Pipelines.refusal;
import static io.lexicat.uima.Pipelines.run;
import static io.lexicat.uima.Pipelines.runAll;
import static io.lexicat.uima.Pipelines.text;
import static io.lexicat.uima.Pipelines.tokenized;
import static io.lexicat.uima.Pipelines.tokens;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.Origin;
import io.lexicat.type.CcgAtom;
import io.lexicat.type.CcgCategory;
import io.lexicat.type.CcgDependency;
import io.lexicat.type.CcgFunctor;
import io.lexicat.type.CcgNode;
import io.lexicat.type.CcgParse;
import io.lexicat.type.Supertag;
import io.lexicat.type.Supertags;
import io.lexicat.uima.cas.Analyses;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.junit.jupiter.api.Test;

class ParserAnnotatorTest {
  /** Gives categories as another tool might: by offsets, without probabilities. */
  private static JCas given(String text, String... categories) throws Exception {
    JCas cas = tokenized(text);
    for (int i = 0; i < categories.length; i++) {
      Supertag tag = new Supertag(cas);
      tag.setLabel(categories[i]);
      Token token = tokens(cas).get(i);
      Supertags set = new Supertags(cas, token.getBegin(), token.getEnd());
      set.setFormalism("ccg");
      set.setTags(FSArray.create(cas, new Supertag[] {tag}));
      set.addToIndexes();
    }
    return cas;
  }

  private static JCas transitive() throws Exception {
    return run(given("Cats chase mice", "NP", "(S[dcl]\\NP)/NP", "NP"), LexicatParser.class);
  }

  @Test
  void givenCategoriesGiveADerivationAndItsDependencies() throws Exception {
    JCas cas = transitive();
    CcgParse parse = cas.select(CcgParse.class).single();
    assertThat(parse.getStatus()).isEqualTo("full");
    assertThat(parse.getRank()).isEqualTo(1);
    CcgNode root = parse.getRoot();
    assertThat(root.getRule()).isEqualTo("BACKWARD_APPLICATION");
    assertThat(root.getChildren(root.getHeadChild()).getCoveredText()).isEqualTo("chase mice");
    assertThat(cas.select(CcgDependency.class).asList())
        .extracting(
            edge -> edge.getGovernor().getText(),
            CcgDependency::getSlot,
            CcgDependency::getCoveredText,
            CcgDependency::getFlavor,
            CcgDependency::getParse)
        .containsExactly(
            tuple("chase", 1, "Cats", "enhanced", parse),
            tuple("chase", 2, "mice", "enhanced", parse));
    assertValid(cas);
  }

  @Test
  void aCategoryIsOneStructureHoweverOftenItIsUsed() throws Exception {
    JCas cas = transitive();
    assertThat(
            cas.select(CcgNode.class)
                .map(CcgNode::getCategory)
                .distinct()
                .map(CcgCategory::getLabel))
        .containsExactlyInAnyOrder("NP", "S[dcl]", "S[dcl]\\NP", "(S[dcl]\\NP)/NP");
    CcgNode root = cas.select(CcgParse.class).single().getRoot();
    CcgFunctor verbPhrase = (CcgFunctor) root.getChildren(1).getCategory();
    assertThat(verbPhrase.getSlash()).isEqualTo("\\");
    assertThat(verbPhrase.getArgument()).isSameAs(root.getChildren(0).getCategory());
    assertThat(((CcgAtom) verbPhrase.getResult()).getFeature()).isEqualTo("dcl");
  }

  @Test
  void categoriesThatDoNotCombineGiveAPartialParseOfAllTokens() throws Exception {
    JCas cas = run(given("of of", "PP/NP", "PP/NP"), LexicatParser.class);
    CcgParse parse = cas.select(CcgParse.class).single();
    assertThat(parse.getStatus()).isEqualTo("partial");
    assertThat(parse.getRoot().getCoveredText()).isEqualTo("of of");
  }

  @Test
  void aSentencePastTheLengthLimitIsMarkedSkipped() throws Exception {
    JCas cas = given("Cats sleep", "NP", "S[dcl]\\NP");
    run(cas, LexicatParser.class, LexicatParser.PARAM_MAX_SENTENCE_LENGTH, 1);
    assertThat(cas.select(CcgParse.class).single().getStatus()).isEqualTo("skipped");
  }

  @Test
  void aMalformedCategoryNamesItsToken() {
    assertThat(refusal(() -> run(given("Cats sleep", "NP", "S\\"), LexicatParser.class)))
        .contains("\"sleep\" at offset 5", "malformed category");
  }

  @Test
  void aParseWithACycleIsRefused() throws Exception {
    JCas cas = transitive();
    CcgNode root = cas.select(CcgParse.class).single().getRoot();
    root.setChildren(0, root);
    assertThat(refusal(() -> Analyses.read(cas, "", Origin.START, "ccg", true)))
        .contains("malformed CcgParse");
  }

  @Test
  void runningTwiceAddsNothing() throws Exception {
    JCas cas = runAll(text("The dog barked. Nobody woke up."));
    var before = List.copyOf(cas.select().asList());
    assertThat(runAll(cas).select().asList()).containsExactlyInAnyOrderElementsOf(before);
    assertValid(cas);
  }

  @Test
  void anEmptySentenceIsMarkedSkipped() throws Exception {
    JCas cas = text("Dogs bark. ");
    new Sentence(cas, 0, 10).addToIndexes();
    new Sentence(cas, 11, 11).addToIndexes();
    assertThat(runAll(cas).select(CcgParse.class).map(CcgParse::getStatus))
        .containsExactly("full", "skipped");
  }

  @Test
  void aDocumentOfSpacesHasNoParse() throws Exception {
    assertThat(runAll(text(" \n ")).select(CcgParse.class).count()).isZero();
  }
}
