package io.lexicat.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.hmm.Context;
import io.lexicat.tag.hmm.HmmTraining;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.train.ToyCorpus;
import io.lexicat.type.Supertags;
import java.nio.file.Path;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LtagAnnotatorsTest {
  private static JCas withPos() throws UIMAException {
    return Pipelines.run(
        Pipelines.tokenized("The old clerk put a report on the table ."), LexicatPosTagger.class);
  }

  private static String save(Path folder, Context context) {
    Path file = folder.resolve(context + ".model");
    Taggers.save(
        new HmmTraining(ToyCorpus.sentences(80), TaggerModel.CCG, "en").model(context), file);
    return file.toString();
  }

  @Test
  void supertagsGiveChunksAndADependencyTreeOnce() throws UIMAException {
    JCas cas = Pipelines.run(withPos(), LexicatSupertagger.class, "modelVariant", "ltag");
    for (int time = 0; time < 2; time++) {
      Pipelines.run(Pipelines.run(cas, LexicatChunker.class), LexicatDependencyAnalyzer.class);
    }
    assertThat(cas.select(Chunk.class).map(Chunk::getCoveredText))
        .containsExactly("The old clerk", "a report", "the table");
    assertThat(
            cas.select(Dependency.class)
                .map(
                    edge ->
                        edge.getDependencyType()
                            + " "
                            + edge.getGovernor().getText()
                            + " "
                            + edge.getDependent().getText()))
        .hasSize(10)
        .contains("root put put", "argument put clerk", "modifier clerk old");
    AssertAnnotations.assertValid(cas);
  }

  @Test
  void chunkerNamesTheComponentThatItNeeds() {
    assertThat(Pipelines.refusal(() -> Pipelines.run(withPos(), LexicatChunker.class)))
        .contains("LexicatSupertagger with the variant ltag");
  }

  @Test
  void multitaggerNamesTheClassAndFeedsTheParser() throws UIMAException {
    JCas cas = Pipelines.run(withPos(), LexicatMultitagger.class, "policy", "confusion:20");
    assertThat(cas.select(Supertags.class).map(Supertags::getTagClass))
        .hasSize(10)
        .doesNotContainNull();
    assertThat(Pipelines.edges(Pipelines.run(cas, LexicatParser.class)))
        .contains("put>clerk", "put>report", "on>table");
  }

  @Test
  void multitaggerRefusesWrongParametersAtStartUp() {
    assertThat(
            Pipelines.refusal(
                () -> createEngine(LexicatMultitagger.class, "policiesLocation", "ltag-policies")))
        .contains("learnt for another model");
    assertThat(
            Pipelines.refusal(
                () -> createEngine(LexicatMultitagger.class, "policy", "pos", "budget", 2.0)))
        .contains("both a policy and a budget");
    assertThat(Pipelines.refusal(() -> createEngine(LexicatMultitagger.class, "budget", 0.5)))
        .contains("give 1 or more");
  }

  @Test
  void unionOfVotersKeepsTheTagsOfBoth(@TempDir Path folder) throws UIMAException {
    String[] voters = {save(folder, Context.UNIGRAM), save(folder, Context.TRIGRAM)};
    JCas cas =
        Pipelines.run(
            Pipelines.tokenized("the saw saw the saw ."),
            LexicatVotingSupertagger.class,
            "modelLocations",
            voters,
            "voting",
            "union");
    assertThat(cas.select(Supertags.class).map(word -> word.getTags().size())).contains(1, 2);
    assertThat(
            Pipelines.refusal(
                () ->
                    createEngine(
                        LexicatVotingSupertagger.class,
                        "modelLocations",
                        voters,
                        "voting",
                        "pairwise")))
        .contains("needs weights");
  }

  @Test
  void votersOfDifferentTagSetsAreRefusedAtStartUp() {
    assertThat(
            Pipelines.refusal(
                () ->
                    createEngine(
                        LexicatVotingSupertagger.class,
                        "modelLocations",
                        new String[] {"en", "ltag"})))
        .contains("different tag sets");
  }
}
