package io.lexicat.eval;

import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.policy.ArgumentFilter;
import io.lexicat.tag.policy.Classes;
import io.lexicat.tag.policy.Confusions;
import io.lexicat.tag.policy.FeatureSearch;
import io.lexicat.tag.policy.FeatureSpace;
import io.lexicat.tag.policy.NeutralScores;
import io.lexicat.tag.policy.Policies;
import io.lexicat.tag.policy.Policy;
import io.lexicat.tag.policy.PolicyModel;
import io.lexicat.tag.policy.Tradeoff;
import io.lexicat.tag.policy.Trial;
import io.lexicat.tag.structure.TagStructure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Toussenel's tables for any tagger. Sets of features are chosen on one half of a trial, and their
 * figures come from the other.
 */
public final class FeatureTables {
  private final TaggerModel tagger;
  private final FeatureSpace space;
  private final Trial tuning;
  private final Trial test;
  private final Confusions confusions;

  public FeatureTables(TaggerModel tagger, Trial trial) {
    this.tagger = tagger;
    this.space = new FeatureSpace(tagger);
    this.tuning = trial.half(0);
    this.test = trial.half(1);
    this.confusions = Confusions.of(tuning);
  }

  public String all() {
    long start = System.nanoTime();
    var search = new FeatureSearch(space.names().size(), NeutralScores.ofAllTags(space, tuning));
    List<Integer> exhaustive = search.exhaustive(FeatureSearch.Criterion.ERROR);
    double seconds = (System.nanoTime() - start) / 1e9;
    var tables = new StringBuilder(wrongFeatures());
    tables.append(table("The least ambiguity at each error rate", cheapest(search)));
    tables.append(
        table(
            String.format(
                Locale.ROOT,
                "Exhaustive search by error (%,d sets in %.1f s)",
                1 << search.count(),
                seconds),
            exhaustive));
    for (FeatureSearch.Criterion criterion : FeatureSearch.Criterion.values()) {
      String name = criterion.name().toLowerCase(Locale.ROOT);
      if (criterion != FeatureSearch.Criterion.ERROR) {
        tables.append(table("Exhaustive search by " + name, search.exhaustive(criterion)));
      }
      tables.append(table("Greedy search by " + name, search.greedy(criterion, search.count())));
    }
    return tables
        .append(TagStructure.of(tagger.formalism()).knowsArguments() ? filter() : "")
        .toString();
  }

  private String wrongFeatures() {
    int[] errors =
        test.words()
            .filter(word -> !word.gold().equals(word.offer().best()))
            .mapToInt(word -> space.difference(word.gold(), word.offer().best()))
            .toArray();
    long words = test.words().count();
    var table =
        new StringBuilder("Errors with at most so many wrong features, and the right word class\n");
    for (int count = 1; count <= Math.min(10, space.names().size()); count++) {
      int most = count;
      long within =
          Arrays.stream(errors)
              .filter(set -> set != FeatureSpace.APART && Integer.bitCount(set) <= most)
              .count();
      table.append(
          String.format(
              Locale.ROOT, "%4d %7.2f\n", count, 100.0 * within / Math.max(1, errors.length)));
    }
    table.append("\nThe error rate of each feature, where the word class is right\n");
    for (int feature = 0; feature < space.names().size(); feature++) {
      int bit = 1 << feature;
      long wrong =
          Arrays.stream(errors)
              .filter(set -> set != FeatureSpace.APART && (set & bit) != 0)
              .count();
      table.append(
          String.format(
              Locale.ROOT, "%-14s %7.2f\n", space.spell(bit), 100.0 * wrong / Math.max(1, words)));
    }
    return table.toString();
  }

  private List<Integer> cheapest(FeatureSearch search) {
    int all = (1 << search.count()) - 1;
    Stream<Integer> between =
        IntStream.iterate(
                (int) search.judge().apply(0).error(), error -> error >= 0, error -> error - 1)
            .mapToObj(search::cheapestWithin)
            .flatMap(Optional::stream);
    return Stream.of(Stream.of(0), between, Stream.of(all))
        .flatMap(sets -> sets)
        .distinct()
        .toList();
  }

  private String table(String title, List<Integer> sets) {
    var table = new StringBuilder("\n" + title + "\n");
    table.append("        whole class   grouped values        seen tags\n");
    table.append("size  error    tags    error    tags    error    tags  features\n");
    for (int set : sets) {
      Classes classes = space.neutral(set);
      table.append(String.format(Locale.ROOT, "%4d", Integer.bitCount(set)));
      for (Tradeoff score :
          List.of(
              test.scoreWhole(classes),
              test.scoreWhole(space.grouped(set, confusions)),
              test.score(classes))) {
        table.append(String.format(Locale.ROOT, "%7.2f %7.2f  ", score.error(), score.cost()));
      }
      table.append(space.spell(set)).append('\n');
    }
    return table.toString();
  }

  private String filter() {
    var policies = new Policies(tagger, () -> confusions);
    ArgumentFilter best = policies.filtered(policies.named("best:1"));
    long lacking =
        test.sentences().stream()
            .filter(words -> !best.isConsistent(words.stream().map(Trial.Word::offer).toList()))
            .count();
    List<PolicyModel.Measured> rows = new ArrayList<>();
    for (String name : List.of("beta:0.1", "beta:0.01", "confusion:20", "pos")) {
      Policy policy = policies.named(name);
      rows.add(new PolicyModel.Measured(name, test.score(policy)));
      rows.add(
          new PolicyModel.Measured(name + ", filtered", test.score(policies.filtered(policy))));
    }
    return String.format(
            Locale.ROOT,
            "\nSentences whose best tags lack an argument: %.1f%%\n",
            100.0 * lacking / Math.max(1, test.sentences().size()))
        + PolicyTable.of(rows);
  }
}
