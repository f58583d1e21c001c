package io.lexicat.tag.vote;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class VoteTest {
  /** Both voters are wrong whenever they say a and b, and the last is otherwise the better. */
  private static final Ballots TUNING =
      new Ballots(
          List.of("c", "c", "c", "a", "a", "a"),
          List.of(List.of("a", "a", "a", "b", "b", "a"), List.of("b", "b", "b", "a", "a", "a")));

  private static TagChoices count(Voting method, String... tags) {
    return VoteWeights.learn(TUNING).count(method, List.of(tags));
  }

  @Test
  void pairwiseVoteCanChooseATagThatNoVoterGave() {
    assertThat(count(Voting.PAIRWISE, "a", "b").best().label()).isEqualTo("c");
  }

  @Test
  void pairNeverSeenFollowsTheBetterVoter() {
    assertThat(count(Voting.PAIRWISE, "x", "y").best().label()).isEqualTo("y");
  }

  @Test
  void tieGoesToTheFirstVoterUnlessAccuracyCounts() {
    assertThat(count(Voting.EQUAL, "a", "b").best().label()).isEqualTo("a");
    assertThat(count(Voting.ACCURACY, "a", "b").best().label()).isEqualTo("b");
  }

  @Test
  void unionKeepsEachVotersTag() {
    assertThat(count(Voting.UNION, "a", "b").tags())
        .containsExactly(new ScoredTag("a", 0.5), new ScoredTag("b", 0.5));
  }

  @Test
  void onlyOurPairwiseVoteTrustsASurePairOverTwoUnsureOnes() {
    // When the first two say a and b, x is always right. The last voter's pairs lean to y.
    List<String> gold = new ArrayList<>(List.of("x", "x"));
    List<List<String>> voters =
        List.of(
            new ArrayList<>(List.of("a", "a")),
            new ArrayList<>(List.of("b", "b")),
            new ArrayList<>(List.of("d", "d")));
    for (String right : List.of("y", "y", "p", "q", "r", "s")) {
      gold.addAll(List.of(right, right));
      voters.get(0).addAll(List.of("a", "e"));
      voters.get(1).addAll(List.of("e", "b"));
      voters.get(2).addAll(List.of("c", "c"));
    }
    VoteWeights weights = VoteWeights.learn(new Ballots(gold, voters));
    assertThat(weights.count(Voting.PAIRWISE, List.of("a", "b", "c")).best().label())
        .isEqualTo("x");
    assertThat(weights.count(Voting.named("paper-pairwise"), List.of("a", "b", "c")).best().label())
        .isEqualTo("y");
  }
}
