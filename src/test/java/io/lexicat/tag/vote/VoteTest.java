package io.lexicat.tag.vote;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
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
}
