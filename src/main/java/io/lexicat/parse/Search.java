package io.lexicat.parse;

import static io.lexicat.parse.ParserSettings.BEAM;
import static io.lexicat.parse.ParserSettings.CHART_LIMIT;
import static io.lexicat.parse.ParserSettings.FOREST_BEAM;
import static io.lexicat.parse.ParserSettings.LEVELS;
import static io.lexicat.parse.ParserSettings.NBEST;
import static io.lexicat.parse.ParserSettings.PROBABILITIES;
import static io.lexicat.parse.ParserSettings.REPAIR;
import static io.lexicat.parse.ParserSettings.STRATEGY;
import static io.lexicat.parse.ParserSettings.SUPERTAG_SCORED;

import io.lexicat.base.Settings;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.learn.LogSpace;
import io.lexicat.parse.forest.DependencyProbabilities;
import io.lexicat.parse.forest.InsideOutside;
import io.lexicat.parse.forest.Parse;
import io.lexicat.parse.forest.Ranking;
import io.lexicat.parse.forest.ScoredForest;
import io.lexicat.score.Scorer;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Adaptive supertagging (Clark and Curran 2004, section 5) under one grammar: it moves among the
 * levels until a chart has a root, and reads the parses off. One thread uses it at a time.
 */
final class Search {
  /** So many levels, narrower than the user's first, are tried if that one overflows the chart. */
  private static final int RESERVES = 2;

  private static final int EDGES_PER_ENTRY = 2;
  private static final double TIE = 0.995;

  /** The chart is first filled for a cheapest parse that costs at most these, in turn. */
  private static final int[] PROBES = {0, 2 * Candidate.UNIT, 7 * Candidate.UNIT};

  /** With the costs of spans the cheapest parse costs more, and a bound saves more. */
  private static final int[] GUIDED_PROBES =
      IntStream.of(1, 4, 9, 16, 28, 48).map(nats -> nats * Candidate.UNIT).toArray();

  private final Settings settings;
  private final Set<Category> roots;
  private final List<Level> levels = new ArrayList<>();
  private final int edgeLimit;
  private final double forestBeam;
  private final Chart chart;
  private final Lexicalizer lexicalizer;

  Search(Grammar grammar, Settings settings, Set<Category> roots) {
    this.settings = settings;
    this.roots = roots;
    this.chart = new Chart(grammar);
    this.edgeLimit =
        (int) Math.min(Integer.MAX_VALUE / 32, (long) settings.get(CHART_LIMIT) * EDGES_PER_ENTRY);
    // Scored by its supertags, the best parse is among the cheapest, or all but tied with them.
    boolean cheapest =
        settings.get(SUPERTAG_SCORED) && settings.get(NBEST) == 1 && !settings.get(PROBABILITIES);
    this.forestBeam =
        cheapest ? Math.max(settings.get(FOREST_BEAM), TIE) : settings.get(FOREST_BEAM);
    this.lexicalizer = new Lexicalizer(chart, forestBeam, settings.get(BEAM));
    Level first = settings.get(LEVELS).get(0);
    levels.add(new Level(1, first.dictionaryCutoff()));
    levels.add(new Level(Math.sqrt(first.beta()), first.dictionaryCutoff()));
    levels.addAll(settings.get(LEVELS));
  }

  /** Holds for the sentences that follow. */
  void require(RequiredPhrases phrases) {
    chart.require(phrases);
  }

  /** Parses at most {@link Chart#MAX_WORDS} words. */
  ParseResult parse(List<String> words, List<TagChoices> supertags, Scorer scorer) {
    return parseFully(words, supertags, scorer).orElseGet(() -> fragments(words, scorer));
  }

  /** The same, or nothing if there is no full parse. */
  Optional<ParseResult> parseFully(List<String> words, List<TagChoices> supertags, Scorer scorer) {
    chart.guide(scorer.spanCosts());
    boolean complete =
        settings.get(STRATEGY) == Strategy.FEW_FIRST
            ? fillWithinBeam(Candidates.upTo(RESERVES, supertags, levels))
                || widen(Candidates.of(supertags, levels))
            : narrow(Candidates.of(supertags, levels), levels.size() - 1);
    Goal sentence = sentence();
    if (!complete || sentence.entries().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        result(ParseStatus.FULL, read(sentence, words, scorer, settings.get(NBEST))));
  }

  /** The best fragments of the chart in which {@link #parseFully} has just found nothing. */
  ParseResult fragments(List<String> words, Scorer scorer) {
    List<Parse> parts = new ArrayList<>();
    for (Goal fragment : PartialParses.of(chart, roots)) {
      parts.addAll(read(fragment, words, scorer, 1));
    }
    return result(ParseStatus.PARTIAL, List.of(PartialParses.join(parts)));
  }

  private ParseResult result(ParseStatus status, List<Parse> parses) {
    return new ParseResult(status, levels.get(chart.level()), chart.size(), parses);
  }

  /** Leaves the chart at the first level that has a root, or else at the last that fits. */
  private boolean widen(Candidates candidates) {

    for (int level = RESERVES; level < levels.size(); level++) {
      if (level == RESERVES || !settings.get(REPAIR)) {
        chart.reset(candidates);
      }
      if (!chart.fill(level, settings.get(CHART_LIMIT))) {
        return narrow(candidates, level - 1);
      }
      if (!sentence().entries().isEmpty()) {
        break;
      }
    }
    return true;
  }

  /**
   * Tries the first level with only the entries that the forest's beam could keep. No entry costs
   * more than a derivation that it is in, so the forest is the same as from the whole chart.
   */
  private boolean fillWithinBeam(Candidates candidates) {
    if (forestBeam == 0) {
      return false;
    }
    int margin = Candidate.surprisalOf(forestBeam);
    for (int probe : chart.isGuided() ? GUIDED_PROBES : PROBES) {
      int bound = probe + margin;
      chart.reset(candidates, bound);
      if (!chart.fill(RESERVES, settings.get(CHART_LIMIT))) {
        return false;
      }
      OptionalInt best = sentence().entries().stream().mapToInt(chart::cost).min();
      if (best.isPresent()) {
        int needed = best.getAsInt() + margin;
        if (needed <= bound || chart.costsAtMost(RESERVES, bound)) {
          return true;
        }
        chart.reset(candidates, needed);
        return chart.fill(RESERVES, settings.get(CHART_LIMIT));
      }
      if (chart.costsAtMost(RESERVES, bound)) {
        return false;
      }
    }
    return false;
  }

  /**
   * Leaves the chart at the widest level that fits, from this one down. If none does, it returns
   * false and leaves the shorter spans of the narrowest.
   */
  private boolean narrow(Candidates candidates, int widest) {
    for (int level = widest; level >= 0; level--) {
      chart.reset(candidates);
      if (chart.fill(level, settings.get(CHART_LIMIT))) {
        return true;
      }
    }
    int width = candidates.length();
    do {
      width = (width + 1) / 2;
      chart.reset(candidates);
    } while (!chart.fill(0, settings.get(CHART_LIMIT), width));
    return false;
  }

  private Goal sentence() {
    int length = chart.candidates().length();
    return new Goal(0, length, chart.entries(0, length, roots::contains), true);
  }

  private List<Parse> read(Goal goal, List<String> words, Scorer scorer, int count) {
    ScoredForest forest = lexicalizer.forest(goal, scorer, edgeLimit);
    Optional<InsideOutside> sums =
        settings.get(PROBABILITIES)
            ? Optional.of(new InsideOutside(forest.forest(), forest.factorScores()))
            : Optional.empty();
    Map<Dependency, Double> all =
        sums.map(
                edges ->
                    DependencyProbabilities.of(
                        forest,
                        edges,
                        words,
                        settings.get(ParserSettings.LANGUAGE),
                        scorer.negligible()))
            .orElse(Map.of());
    List<Parse> parses = new ArrayList<>();
    for (Parse parse : new Ranking(forest).best(count)) {
      Map<Dependency, Double> own = new LinkedHashMap<>();
      if (settings.get(PROBABILITIES)) {
        Dependencies.of(parse.derivation(), words, settings.get(ParserSettings.LANGUAGE))
            .forEach(d -> own.put(d, all.getOrDefault(d, 0.0)));
      }
      parses.add(
          new Parse(
              PunctuationPlacement.inPairs(parse.derivation(), words),
              parse.score(),
              Collections.unmodifiableMap(own),
              sums.map(edges -> Math.min(1, LogSpace.exp(parse.score() - edges.logPartition())))
                  .orElse(0.0)));
    }
    return parses;
  }
}
