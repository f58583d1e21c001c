package io.lexicat.tag.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lexicat.base.LexicatException;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.hmm.Context;
import io.lexicat.tag.hmm.HmmTraining;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoliciesTest {
  private static final String NOUN = "NP(N@)";
  private static final String COMPOUND = "NP(N@,NP*)";
  private static final String INTRANSITIVE = "S(NP!,VP(V@))";
  private static final String TRANSITIVE = "S(NP!,VP(V@,NP!))";
  private static final String DITRANSITIVE = "S(NP!,VP(V@,NP!,NP!))";
  private static final String ON_NOUN = "NP(NP*,PP(P@,NP!))";
  private static final String ON_VERB = "VP(VP*,PP(P@,NP!))";
  private static final List<String> TAGS =
      List.of(NOUN, COMPOUND, INTRANSITIVE, TRANSITIVE, DITRANSITIVE, ON_NOUN, ON_VERB);
  private static final TaggerModel TAGGER =
      new HmmTraining(List.of(new TaggedSentence(TAGS, TAGS, TAGS)), TaggerModel.LTAG, "en")
          .model(Context.UNIGRAM);
  private static final Policies POLICIES =
      new Policies(
          TAGGER,
          () ->
              Confusions.of(List.of(ON_NOUN, ON_VERB, NOUN), List.of(ON_VERB, ON_NOUN, COMPOUND)));
  private static final FeatureSpace SPACE = new FeatureSpace(TAGGER);

  /** Each tag is half as likely as the one before. */
  private static Offer offer(List<String> seen, String... ranked) {
    return new Offer(
        new TagChoices(
            IntStream.range(0, ranked.length)
                .mapToObj(i -> new ScoredTag(ranked[i], 0.5 / (1 << i)))
                .toList()),
        seen);
  }

  private static List<String> labels(Kept kept) {
    return kept.tags().tags().stream().map(ScoredTag::label).toList();
  }

  private static List<String> kept(String policy, Offer offer) {
    return labels(POLICIES.named(policy).keep(List.of(offer)).get(0));
  }

  private static Trial trial(Random random) {
    Supplier<String> any = () -> TAGS.get(random.nextInt(TAGS.size()));
    Supplier<Trial.Word> word =
        () ->
            new Trial.Word(
                any.get(),
                offer(
                    Stream.generate(any).limit(random.nextInt(5)).distinct().toList(), any.get()));
    return new Trial(List.of(Stream.generate(word).limit(40).toList()));
  }

  @Test
  void rankPoliciesCutTheRanking() {
    Offer offer = offer(TAGS, NOUN, COMPOUND, TRANSITIVE, ON_NOUN);
    assertThat(kept("beta:0.25", offer)).containsExactly(NOUN, COMPOUND, TRANSITIVE);
    assertThat(kept("least:0.25", offer)).containsExactly(NOUN, COMPOUND);
    assertThat(kept("least:0.9", offer)).containsExactly(NOUN);
    assertThat(kept("best:2", offer)).containsExactly(NOUN, COMPOUND);
  }

  @Test
  void confusionClassesGrowWithK() {
    assertThat(kept("paper-confusion:1", offer(TAGS, ON_VERB))).containsExactly(ON_VERB, ON_NOUN);
    assertThat(kept("paper-confusion:1", offer(TAGS, NOUN))).containsExactly(NOUN);
    assertThat(kept("paper-confusion:2", offer(TAGS, NOUN))).containsExactly(NOUN, COMPOUND);
  }

  @Test
  void contextClassHoldsTheLikelyTagsThatNeedWordsOnTheSameSides() {
    assertThat(kept("context", offer(TAGS, ON_VERB, NOUN, ON_NOUN)))
        .containsExactly(ON_VERB, ON_NOUN);
    assertThat(kept("context", offer(TAGS, TRANSITIVE, INTRANSITIVE, DITRANSITIVE)))
        .containsExactly(TRANSITIVE, DITRANSITIVE);
    assertThat(
            kept(
                "context",
                offer(
                    TAGS,
                    TRANSITIVE,
                    NOUN,
                    COMPOUND,
                    ON_NOUN,
                    ON_VERB,
                    INTRANSITIVE,
                    DITRANSITIVE)))
        .containsExactly(TRANSITIVE);
  }

  @Test
  void confusionWithinAContextClassUsesUpNoPair() {
    assertThat(kept("confusion:1", offer(TAGS, NOUN, TRANSITIVE, COMPOUND)))
        .containsExactly(NOUN, COMPOUND);
    assertThat(kept("confusion:1", offer(TAGS, ON_VERB, ON_NOUN)))
        .containsExactly(ON_VERB, ON_NOUN);
  }

  @Test
  void classGivesOnlyTagsThatTheWordWasSeenWith() {
    assertThat(kept("pos", offer(List.of(NOUN, INTRANSITIVE), TRANSITIVE, DITRANSITIVE)))
        .containsExactly(TRANSITIVE, INTRANSITIVE);
    assertThat(kept("pos", offer(List.of(), TRANSITIVE, DITRANSITIVE, NOUN)))
        .containsExactly(TRANSITIVE, DITRANSITIVE);
  }

  @Test
  void verbsThatAnObjectFollowsShareAContextClass() {
    assertThat(kept("paper-context", offer(TAGS, TRANSITIVE)))
        .containsExactly(TRANSITIVE, DITRANSITIVE);
  }

  @Test
  void neutralAttachmentKeepsBothPrepositions() {
    assertThat(kept("neutral:modified", offer(TAGS, ON_NOUN))).containsExactly(ON_NOUN, ON_VERB);
    assertThat(kept("grouped:modified", offer(TAGS, ON_NOUN))).containsExactly(ON_NOUN, ON_VERB);
    assertThat(kept("grouped:subcat+right", offer(TAGS, TRANSITIVE))).containsExactly(TRANSITIVE);
    assertThat(kept("neutral:subcat+right", offer(TAGS, TRANSITIVE))).hasSize(3);
  }

  @Test
  void filterDropsAVerbWhoseObjectIsNowhere() {
    ArgumentFilter filter = POLICIES.filtered(POLICIES.named("best:2"));
    List<Offer> sentence = List.of(offer(TAGS, NOUN), offer(TAGS, TRANSITIVE, INTRANSITIVE));
    assertThat(labels(filter.keep(sentence).get(1))).containsExactly(INTRANSITIVE);
    assertThat(filter.isConsistent(sentence)).isFalse();
    assertThat(labels(filter.keep(sentence.subList(1, 2)).get(0))).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "beta:2,from 0 to 1",
    "beta,from 0 to 1",
    "best:0,whole number",
    "neutral:mood,is no feature",
    "pos:3,is no policy",
    "classes,is no policy"
  })
  void malformedPolicyIsExplained(String name, String reason) {
    assertThatThrownBy(() -> POLICIES.named(name))
        .isInstanceOf(LexicatException.class)
        .hasMessageContaining(reason);
  }

  @Property(tries = 30, seed = "2")
  void sumsOverSubsetsEqualRunningEachPolicy(@ForAll long seed) {
    Random random = new Random(seed);
    Trial trial = trial(random);
    NeutralScores seen = NeutralScores.ofSeenTags(SPACE, trial);
    NeutralScores all = NeutralScores.ofAllTags(SPACE, trial);
    for (int set : random.ints(10, 0, 1 << SPACE.names().size()).toArray()) {
      assertThat(seen.apply(set))
          .isEqualTo(trial.score(POLICIES.named("neutral:" + SPACE.spell(set))));
      assertThat(all.apply(set)).isEqualTo(trial.scoreWhole(SPACE.neutral(set)));
    }
  }

  @Test
  void greedySearchMissesFeaturesThatHelpOnlyTogether() {
    var search =
        new FeatureSearch(
            3, set -> new Tradeoff(10 - (set & 1) - ((set & 6) == 6 ? 5 : 0), 1 + set));
    assertThat(search.exhaustive(FeatureSearch.Criterion.ERROR)).containsExactly(1, 6, 7);
    assertThat(search.greedy(FeatureSearch.Criterion.ERROR, 3)).containsExactly(1, 3, 7);
    assertThat(search.exhaustive(FeatureSearch.Criterion.AMBIGUITY)).containsExactly(1, 3, 7);
    assertThat(search.exhaustive(FeatureSearch.Criterion.BOTH)).containsExactly(1, 6, 7);
    assertThat(search.cheapestWithin(5)).contains(6);
    assertThat(search.cheapestWithin(1)).isEmpty();
  }
}
