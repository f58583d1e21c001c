package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Dependencies;
import io.lexicat.ccg.Dependency;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Adaptive supertagging (Clark and Curran 2004, section 5) under one grammar: it moves among the
 * levels until a chart has a root, and reads the parses off. One thread uses it at a time.
 */
final class Search {
  /** So many levels, narrower than the user's first, are tried if that one overflows the chart. */
  private static final int RESERVES = 2;

  private static final int EDGES_PER_ENTRY = 2;
  private static final double TIE = 0.995;

  /** The bounds within which the cheapest parse is sought, one after the other. */
  private static final int[] PROBES = {
    Candidate.UNIT / 100, 2 * Candidate.UNIT, 7 * Candidate.UNIT
  };

  private final ParserSettings settings;
  private final Set<Category> roots;
  private final List<Level> levels = new ArrayList<>();
  private final int edgeLimit;
  private final double forestBeam;
  private final Chart chart;
  private final Lexicalizer lexicalizer;

  Search(Grammar grammar, ParserSettings settings, Set<Category> roots) {
    this.settings = settings;
    this.roots = roots;
    this.chart = new Chart(grammar);
    this.edgeLimit =
        (int) Math.min(Integer.MAX_VALUE / 32, (long) settings.chartLimit() * EDGES_PER_ENTRY);
    // Scored by its supertags, the best parse is among the cheapest, or all but tied with them.
    boolean cheapest =
        settings.supertagScored() && settings.nbest() == 1 && !settings.probabilities();
    this.forestBeam = cheapest ? Math.max(settings.forestBeam(), TIE) : settings.forestBeam();
    this.lexicalizer = new Lexicalizer(chart, forestBeam, settings.beam());
    Level first = settings.levels().get(0);
    levels.add(new Level(1, first.dictionaryCutoff()));
    levels.add(new Level(Math.sqrt(first.beta()), first.dictionaryCutoff()));
    levels.addAll(settings.levels());
  }

  /** Parses at most {@link Chart#MAX_WORDS} words. */
  ParseResult parse(List<String> words, List<TagChoices> supertags, Scorer scorer) {
    Candidates candidates = Candidates.of(supertags, levels);
    boolean complete =
        settings.strategy() == Strategy.FEW_FIRST
            ? widen(candidates)
            : narrow(candidates, levels.size() - 1);
    Level level = levels.get(chart.level());
    Goal sentence = sentence();
    if (complete && !sentence.entries().isEmpty()) {
      return new ParseResult(
          ParseStatus.FULL, level, chart.size(), read(sentence, words, scorer, settings.nbest()));
    }
    List<Parse> parts = new ArrayList<>();
    for (Goal fragment : Fragments.of(chart, roots)) {
      parts.addAll(read(fragment, words, scorer, 1));
    }
    return new ParseResult(
        ParseStatus.PARTIAL, level, chart.size(), List.of(Fragments.join(parts)));
  }

  /** Leaves the chart at the first level that has a root, or else at the last that fits. */
  private boolean widen(Candidates candidates) {
    if (fillWithinBeam(candidates)) {
      return true;
    }
    for (int level = RESERVES; level < levels.size(); level++) {
      if (level == RESERVES || !settings.repair()) {
        chart.reset(candidates);
      }
      if (!chart.fill(level, settings.chartLimit())) {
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
    for (int bound : PROBES) {
      chart.reset(candidates, bound);
      if (!chart.fill(RESERVES, settings.chartLimit())) {
        return false;
      }
      OptionalInt best = sentence().entries().stream().mapToInt(chart::cost).min();
      if (best.isPresent()) {
        int needed = best.getAsInt() + Candidate.surprisalOf(forestBeam);
        if (needed <= bound || candidates.cost(RESERVES) <= bound) {
          return true;
        }
        chart.reset(candidates, needed);
        return chart.fill(RESERVES, settings.chartLimit());
      }
      if (candidates.cost(RESERVES) <= bound) {
        return false;
      }
    }
    return false;
  }

  /** Leaves the chart at the widest level that fits, from this one down; false if none does. */
  private boolean narrow(Candidates candidates, int widest) {
    for (int level = widest; level >= 0; level--) {
      chart.reset(candidates);
      if (chart.fill(level, settings.chartLimit())) {
        return true;
      }
    }
    return false;
  }

  private Goal sentence() {
    int length = chart.candidates().length();
    return new Goal(0, length, chart.entries(0, length, roots::contains), true);
  }

  private List<Parse> read(Goal goal, List<String> words, Scorer scorer, int count) {
    ScoredForest forest = lexicalizer.forest(goal, scorer, edgeLimit);
    Map<Dependency, Double> all =
        settings.probabilities() ? DependencyProbabilities.of(forest, words) : Map.of();
    List<Parse> parses = new ArrayList<>();
    for (Parse parse : new Ranking(forest).best(count)) {
      Map<Dependency, Double> own = new LinkedHashMap<>();
      if (settings.probabilities()) {
        Dependencies.of(parse.derivation(), words)
            .forEach(d -> own.put(d, all.getOrDefault(d, 0.0)));
      }
      parses.add(
          new Parse(
              Marks.inPairs(parse.derivation(), words),
              parse.score(),
              Collections.unmodifiableMap(own)));
    }
    return parses;
  }
}
