package io.lexicat.parse.forest;

import io.lexicat.ccg.Combination;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.ccg.dependency.Heads;
import io.lexicat.text.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The total probability of the derivations in a forest that have each dependency.
 *
 * <p>The derivations of one node differ in their {@link Heads}, which decide the dependencies above
 * it but not the score. So each node gets a distribution over heads, and an edge's probability is
 * shared among the pairs of its children's heads. That is exact. But coordination can make the
 * number of heads grow exponentially: past a budget, the least likely pairs are left out.
 */
public final class DependencyProbabilities {
  private static final double[] THRESHOLDS = {0, 1e-7, 1e-5, 1e-3, 1e-1};
  private static final int BUDGET = 100_000;

  private final ScoredForest scored;
  private final Forest forest;
  private final InsideOutside edges;
  private final List<String> words;
  private final Language language;
  private final double threshold;
  private final Map<Integer, List<Share>> distributions = new HashMap<>();
  private final Map<Dependency, Double> totals = new HashMap<>();
  private int budget;

  /** The probability of some heads, given their node. */
  private record Share(Heads heads, double probability) {}

  private DependencyProbabilities(
      ScoredForest scored,
      InsideOutside edges,
      List<String> words,
      Language language,
      double threshold,
      int budget) {
    this.scored = scored;
    this.forest = scored.forest();
    this.edges = edges;
    this.words = words;
    this.language = language;
    this.threshold = threshold;
    this.budget = budget;
  }

  public static Map<Dependency, Double> of(
      ScoredForest scored,
      InsideOutside edges,
      List<String> words,
      Language language,
      double negligible) {
    double[] thresholds =
        DoubleStream.of(THRESHOLDS).map(t -> Math.max(t, negligible)).distinct().toArray();
    for (int i = 0; ; i++) {
      double threshold = thresholds[i];
      int budget = i == thresholds.length - 1 ? Integer.MAX_VALUE : BUDGET;
      long leastWork =
          IntStream.range(0, scored.forest().edgeCount())
              .filter(e -> edges.probability(e) > threshold)
              .count();
      var attempt = new DependencyProbabilities(scored, edges, words, language, threshold, budget);
      if (leastWork <= budget && attempt.sum()) {
        attempt.totals.replaceAll((dependency, total) -> Math.min(total, 1));
        return attempt.totals;
      }
    }
  }

  private boolean sum() {
    for (int edge = scored.firstEdge(forest.root()); edge >= 0; edge = scored.nextEdge(edge)) {
      if (edges.probability(edge) > threshold) {
        distribution(forest.left(edge));
      }
    }
    return budget > 0;
  }

  /** A node's heads, the likeliest first. Its likeliest edge is never left out. */
  private List<Share> distribution(int node) {
    List<Share> known = distributions.get(node);
    if (known != null) {
      return known;
    }
    int likeliest = scored.firstEdge(node);
    for (int edge = likeliest; edge >= 0; edge = scored.nextEdge(edge)) {
      likeliest = edges.probability(edge) > edges.probability(likeliest) ? edge : likeliest;
    }
    Map<Heads, Double> masses = new LinkedHashMap<>();
    for (int edge = scored.firstEdge(node); edge >= 0; edge = scored.nextEdge(edge)) {
      if (edge == likeliest || (edges.probability(edge) > threshold && budget > 0)) {
        spread(edge, Math.max(edges.probability(edge), Double.MIN_NORMAL), masses);
      }
    }
    double total = masses.values().stream().mapToDouble(Double::doubleValue).sum();
    List<Share> shares = new ArrayList<>();
    masses.forEach((heads, mass) -> shares.add(new Share(heads, mass / total)));
    shares.sort(Comparator.comparingDouble(Share::probability).reversed());
    distributions.put(node, shares);
    return shares;
  }

  private void spread(int edge, double probability, Map<Heads, Double> masses) {
    Combination step = scored.step(edge);
    if (step == null) {
      int word = scored.head(forest.parent(edge));
      Heads heads =
          Heads.ofWord(word, words.get(word), scored.category(forest.parent(edge)), language);
      masses.merge(heads, probability, Double::sum);
    } else if (forest.right(edge) == Forest.NO_CHILD) {
      for (Share child : distribution(forest.left(edge))) {
        budget--;
        masses.merge(
            child.heads().change(step.category()), probability * child.probability(), Double::sum);
      }
    } else {
      spreadPairs(
          step,
          distribution(forest.left(edge)),
          distribution(forest.right(edge)),
          probability,
          masses);
    }
  }

  private void spreadPairs(
      Combination step,
      List<Share> lefts,
      List<Share> rights,
      double probability,
      Map<Heads, Double> masses) {
    for (int l = 0; l < lefts.size(); l++) {
      for (int r = 0; r < rights.size(); r++) {
        double mass = probability * lefts.get(l).probability() * rights.get(r).probability();
        if (l + r > 0 && (mass <= threshold || budget <= 0)) {
          break;
        }
        budget--;
        Set<Dependency> filled = new HashSet<>();
        masses.merge(
            Heads.combine(step, lefts.get(l).heads(), rights.get(r).heads(), filled::add),
            mass,
            Double::sum);
        filled.forEach(dependency -> totals.merge(dependency, mass, Double::sum));
      }
    }
  }
}
