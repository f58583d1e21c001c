package io.lexicat.uima;

import static io.lexicat.uima.Pipelines.refusal;
import static io.lexicat.uima.Pipelines.run;
import static io.lexicat.uima.Pipelines.runAll;
import static io.lexicat.uima.Pipelines.text;
import static io.lexicat.uima.Pipelines.tokenized;
import static io.lexicat.uima.Pipelines.tokens;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_AUX;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.Origin;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.PennTags;
import io.lexicat.type.Supertags;
import io.lexicat.uima.cas.Analyses;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

class TaggerAnnotatorsTest {
  private static void setPos(Token token, String tag) {
    POS pos = new POS(token.getJCas(), token.getBegin(), token.getEnd());
    pos.setPosValue(tag);
    pos.addToIndexes();
    token.setPos(pos);
  }

  private static JCas tagged(String text, String... tags) throws Exception {
    JCas cas = tokenized(text);
    for (int i = 0; i < tags.length; i++) {
      setPos(tokens(cas).get(i), tags[i]);
    }
    return cas;
  }

  @Test
  void tokensGetPennTagsWithCoarseValuesAndLemmas() throws Exception {
    JCas cas = run(tokenized("The children will sleep ."), LexicatPosTagger.class);
    run(cas, LexicatLemmatizer.class);
    assertThat(tokens(cas))
        .extracting(Token::getPosValue, t -> t.getPos().getCoarseValue(), Token::getLemmaValue)
        .containsExactly(
            tuple("DT", "DET", "the"),
            tuple("NNS", "NOUN", "child"),
            tuple("MD", "AUX", "will"),
            tuple("VB", "VERB", "sleep"),
            tuple(".", "PUNCT", "."));
    assertThat(tokens(cas).get(2).getPos()).isInstanceOf(POS_AUX.class);
    assertThat(cas.select(TagsetDescription.class).single().getName()).isEqualTo("ptb");
  }

  @Test
  void everyTagOfTheShippedModelHasACoarseValue() {
    assertThat(Taggers.load("pos").tagSet()).isNotEmpty().allMatch(PennTags::contains);
  }

  @Test
  void theAnnotatorsGiveWhatTheEnginesGive() throws Exception {
    List<String> words = List.of("Time", "flies", "like", "an", "arrow", ".");
    JCas cas = run(tokenized(String.join(" ", words)), LexicatPosTagger.class);
    run(cas, LexicatSupertagger.class, LexicatSupertagger.PARAM_BETA, 0.01);
    List<TagChoices> expected =
        Taggers.load("en").tag(Taggers.withPos(Taggers.load("pos"), words), 0.01);
    assertThat(Analyses.read(cas, "", Origin.START, "ccg", false).get(0).tokens())
        .extracting(token -> new TagChoices(token.supertags()))
        .isEqualTo(expected);
    assertThat(cas.select(Supertags.class).asList())
        .allSatisfy(set -> assertThat(set.getTags(0).getRank()).isEqualTo(1));
  }

  @Test
  void givenPennTagsAreKeptAndTheRestFilledIn() throws Exception {
    JCas cas = run(tagged("The dog barked", "NN"), LexicatPosTagger.class);
    assertThat(tokens(cas)).extracting(Token::getPosValue).containsExactly("NN", "NN", "VBD");
    assertThat(Pipelines.posTags(cas, 0)).isEqualTo(TagChoices.certain("NN").tags());
  }

  @Test
  void aTagThatWasCorrectedOverrulesTheAlternatives() throws Exception {
    JCas cas = run(tokenized("The dog barked"), LexicatPosTagger.class);
    Token barked = tokens(cas).get(2);
    barked.getPos().setPosValue("JJ");
    assertThat(Pipelines.posTags(cas, 2)).isEqualTo(TagChoices.certain("JJ").tags());
  }

  @Test
  void tagsOfAnotherTagSetAreNeitherMisreadNorReplaced() throws Exception {
    JCas cas = tagged("The dog barked", "DET", "NOUN", "VERB");
    assertThat(refusal(() -> run(cas, LexicatSupertagger.class)))
        .contains("\"The\" at offset 0", "DET", "add LexicatPosTagger");
    runAll(cas);
    assertThat(tokens(cas)).extracting(Token::getPosValue).containsExactly("DET", "NOUN", "VERB");
    assertThat(Pipelines.edges(cas)).containsExactlyInAnyOrder("The>dog", "barked>dog");
  }

  @Test
  void aTokensFormIsReadInPlaceOfItsCharacters() throws Exception {
    JCas cas = tokenized("She ca n't swim");
    tokens(cas).get(1).setText("can");
    runAll(cas);
    assertThat(Analyses.read(cas, "", Origin.START, "ccg", true).get(0).words()).contains("can");
    assertThat(tokens(cas).get(1).getCoveredText()).isEqualTo("ca");
  }

  @Test
  void aMissingLayerNamesTheComponentToAdd() {
    assertThat(refusal(() -> run(text("Go home."), LexicatPosTagger.class)))
        .contains("no Sentence", "add LexicatSegmenter");
    assertThat(refusal(() -> run(tokenized("Go home"), LexicatLemmatizer.class)))
        .contains("add LexicatPosTagger");
    assertThat(refusal(() -> run(tokenized("Go home"), LexicatSupertagger.class)))
        .contains("add LexicatPosTagger");
    assertThat(refusal(() -> run(tokenized("Go home"), LexicatParser.class)))
        .contains("add LexicatSupertagger");
  }

  @Test
  void aLocationBeatsTheLanguage() throws Exception {
    JCas cas = tokenized("Go home");
    cas.setDocumentLanguage("de");
    assertThat(refusal(() -> run(cas, LexicatPosTagger.class))).contains("\"de\"", "modelLocation");
    run(
        cas,
        LexicatPosTagger.class,
        LexicatPosTagger.PARAM_MODEL_LOCATION,
        "classpath:/io/lexicat/models/pos.model");
    assertThat(cas.select(POS.class).count()).isEqualTo(2);
  }

  @Test
  void wrongParametersAreRefusedAtOnce() {
    assertThat(refusal(() -> run(text(""), LexicatSupertagger.class, "beta", 2.0)))
        .contains("beta is 2.0");
    assertThat(refusal(() -> run(text(""), LexicatSupertagger.class, "modelVariant", "pos")))
        .contains("give it to LexicatPosTagger");
    assertThat(refusal(() -> run(text(""), LexicatPosTagger.class, "modelLocation", "no.model")))
        .startsWith("no.model: no such model");
  }
}
