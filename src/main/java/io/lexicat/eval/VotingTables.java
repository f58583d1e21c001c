package io.lexicat.eval;

import io.lexicat.tag.TagChoices;
import io.lexicat.tag.vote.Ballots;
import io.lexicat.tag.vote.VoteWeights;
import io.lexicat.tag.vote.Voting;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Tables 2 and 3 of Chen et al. (1999), and their figures for voting.
 *
 * @param names the name of each tagger in {@code test}
 * @param voters which of those taggers vote
 * @param tuning the voters' ballots on held-out training data
 */
public record VotingTables(List<String> names, Ballots test, List<Integer> voters, Ballots tuning) {
  private static final double SIGNIFICANT = 0.05;

  /** Each tagger alone. */
  public String singles() {
    var table = new StringBuilder();
    for (int t = 0; t < names.size(); t++) {
      table.append(
          String.format(Locale.ROOT, "%-16s %9.2f\n", names.get(t), percent(test.right(t))));
    }
    return table.toString();
  }

  /** Each pair in a pairwise vote. A star marks one that is significantly better than both. */
  public String pairs() {
    var table = new StringBuilder(" ".repeat(16));
    voters.forEach(voter -> table.append(String.format("%12s ", names.get(voter))));
    for (int a = 0; a < voters.size(); a++) {
      table.append(String.format("\n%-16s", names.get(voters.get(a)))).append(" ".repeat(13 * a));
      table.append(String.format(Locale.ROOT, "%12.2f ", percent(test.right(voters.get(a)))));
      for (int b = a + 1; b < voters.size(); b++) {
        BitSet right = right(count(Voting.PAIRWISE, List.of(a, b)), false);
        boolean better = beats(right, voters.get(a)) && beats(right, voters.get(b));
        table.append(String.format(Locale.ROOT, "%12.2f%s", percent(right), better ? "*" : " "));
      }
    }
    return table.append('\n').toString();
  }

  /** All the voters under each method, with the tags per word. */
  public String methods() {
    var table = new StringBuilder();
    for (Voting method : Voting.values()) {
      List<TagChoices> votes = count(method, everyone());
      boolean all = method == Voting.UNION;
      double tags =
          all ? votes.stream().mapToInt(word -> word.tags().size()).average().orElse(0) : 1;
      table.append(
          String.format(
              Locale.ROOT, "%-16s %9.2f %9.2f\n", method, percent(right(votes, all)), tags));
    }
    return table.toString();
  }

  /** Each word's tag by the pairwise vote of all the voters. */
  public List<String> winners() {
    return count(Voting.PAIRWISE, everyone()).stream().map(word -> word.best().label()).toList();
  }

  private List<Integer> everyone() {
    return IntStream.range(0, voters.size()).boxed().toList();
  }

  private List<TagChoices> count(Voting method, List<Integer> some) {
    VoteWeights weights = VoteWeights.learn(tuning.of(some));
    Ballots ballots = test.of(voters).of(some);
    return IntStream.range(0, test.gold().size())
        .mapToObj(word -> weights.count(method, ballots.at(word)))
        .toList();
  }

  private BitSet right(List<TagChoices> votes, boolean anyTag) {
    BitSet right = new BitSet();
    for (int i = 0; i < votes.size(); i++) {
      String gold = test.gold().get(i);
      right.set(i, anyTag ? votes.get(i).has(gold) : votes.get(i).best().label().equals(gold));
    }
    return right;
  }

  private boolean beats(BitSet right, int tagger) {
    McNemar difference = McNemar.of(right, test.right(tagger));
    return difference.onlyFirst() > difference.onlySecond() && difference.p() < SIGNIFICANT;
  }

  private double percent(BitSet right) {
    return 100.0 * right.cardinality() / Math.max(1, test.gold().size());
  }
}
