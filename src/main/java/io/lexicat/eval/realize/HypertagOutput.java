package io.lexicat.eval.realize;

import io.lexicat.eval.McNemar;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.logic.LogicalForm;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.realize.hypertag.NodeTags;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tagger's categories for the predicates of gold logical forms. Absorbed marks are left out,
 * since their categories follow from their relations.
 */
public final class HypertagOutput {
  /** The β at which to run the hypertagger, so that every row can be had by filtering. */
  private static final double WIDEST_BETA = 1e-8;

  private final List<List<Predicate>> graphs;

  /**
   * One node's categories: each one's probability over the best, and the right one's place or -1.
   */
  private static final class Predicate {
    final double[] shares;
    final int rank;

    Predicate(double[] shares, int rank) {
      this.shares = shares;
      this.rank = rank;
    }

    int count(double beta, int most) {
      int count = 0;
      while (count < Math.min(most, shares.length) && shares[count] >= beta) {
        count++;
      }
      return count;
    }

    boolean isRight(double beta, int most) {
      return rank >= 0 && rank < most && shares[rank] >= beta;
    }
  }

  /** Percentages of predicates and of whole graphs that have their right categories. */
  public record Score(double tagsPerPredicate, double predicates, double graphs) {}

  private HypertagOutput(
      List<GoldSentence> gold,
      Function<LogicalForm, IntFunction<TagChoices>> tagger,
      Workers workers) {
    graphs =
        workers.map(gold.size(), s -> predicates(gold.get(s), tagger.apply(gold.get(s).form())));
  }

  public static HypertagOutput of(Hypertagger tagger, List<GoldSentence> gold, Workers workers) {
    return new HypertagOutput(
        gold,
        form -> {
          List<NodeTags> tags = tagger.tag(form, WIDEST_BETA);
          return n -> tags.get(n).categories();
        },
        workers);
  }

  /** The output of the baseline, which ranks a predicate's categories by their frequency. */
  public static HypertagOutput ofBaseline(
      Hypertagger tagger, List<GoldSentence> gold, Workers workers) {
    return new HypertagOutput(
        gold, form -> n -> tagger.commonest(form.node(n).predicate()), workers);
  }

  private static List<Predicate> predicates(GoldSentence gold, IntFunction<TagChoices> tagger) {
    List<NodeTags> right = gold.tags();
    List<Predicate> predicates = new ArrayList<>();
    for (int n = 0; n < right.size(); n++) {
      if (!gold.form().isMark(n)) {
        List<ScoredTag> tags = tagger.apply(n).tags();
        predicates.add(
            new Predicate(
                tags.stream()
                    .mapToDouble(tag -> tag.probability() / tags.get(0).probability())
                    .toArray(),
                tags.stream()
                    .map(ScoredTag::label)
                    .toList()
                    .indexOf(right.get(n).categories().best().label())));
      }
    }
    return predicates;
  }

  /** Scores the categories within a factor {@code beta} of each best one, and at most so many. */
  public Score score(double beta, int most) {
    return new Score(
        all().mapToInt(p -> p.count(beta, most)).average().orElse(0),
        100 * all().mapToInt(p -> p.isRight(beta, most) ? 1 : 0).average().orElse(0),
        100
            * graphs.stream()
                .mapToInt(g -> g.stream().allMatch(p -> p.isRight(beta, most)) ? 1 : 0)
                .average()
                .orElse(0));
  }

  /** The lowest β that gives a predicate at most this many categories on average. */
  public double betaFor(double tagsPerPredicate) {
    double[] shares = all().flatMapToDouble(p -> Arrays.stream(p.shares)).sorted().toArray();
    long kept = (long) (tagsPerPredicate * all().count());
    return kept >= shares.length
        ? WIDEST_BETA
        : Math.nextUp(shares[(int) (shares.length - 1 - kept)]);
  }

  /** Compares the best categories with another tagger's on the same forms. */
  public McNemar against(HypertagOutput other) {
    return McNemar.of(rightFirst(), other.rightFirst());
  }

  private BitSet rightFirst() {
    List<Predicate> predicates = all().toList();
    BitSet right = new BitSet();
    IntStream.range(0, predicates.size())
        .filter(i -> predicates.get(i).rank == 0)
        .forEach(right::set);
    return right;
  }

  private Stream<Predicate> all() {
    return graphs.stream().flatMap(List::stream);
  }
}
