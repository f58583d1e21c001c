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
import java.util.Optional;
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

  /** The chart is first filled for a cheapest parse that costs at most these, in turn. */
  private static final int[] PROBES = {0, 2 * Candidate.UNIT, 7 * Candidate.UNIT};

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
    return parseFully(words, supertags, scorer).orElseGet(() -> fragments(words, scorer));
  }

  /** The same, or nothing if there is no full parse. */
  Optional<ParseResult> parseFully(List<String> words, List<TagChoices> supertags, Scorer scorer) {
    boolean complete =
        settings.strategy() == Strategy.FEW_FIRST
            ? fillWithinBeam(Candidates.upTo(RESERVES, supertags, levels))
                || widen(Candidates.of(supertags, levels))
            : narrow(Candidates.of(supertags, levels), levels.size() - 1);
    Goal sentence = sentence();
    if (!complete || sentence.entries().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(result(ParseStatus.FULL, read(sentence, words, scorer, settings.nbest())));
  }

  /** The best fragments of the chart in which {@link #parseFully} has just found nothing. */
  ParseResult fragments(List<String> words, Scorer scorer) {
    List<Parse> parts = new ArrayList<>();
    for (Goal fragment : Fragments.of(chart, roots)) {
      parts.addAll(read(fragment, words, scorer, 1));
    }
    return result(ParseStatus.PARTIAL, List.of(Fragments.join(parts)));
  }

  private ParseResult result(ParseStatus status, List<Parse> parses) {
    return new ParseResult(status, levels.get(chart.level()), chart.size(), parses);
  }

  /** Leaves the chart at the first level that has a root, or else at the last that fits. */
  private boolean widen(Candidates candidates) {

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
    int margin = Candidate.surprisalOf(forestBeam);
    for (int probe : PROBES) {
      int bound = probe + margin;
      chart.reset(candidates, bound);
      if (!chart.fill(RESERVES, settings.chartLimit())) {
        return false;
      }
      OptionalInt best = sentence().entries().stream().mapToInt(chart::cost).min();
      if (best.isPresent()) {
        int needed = best.getAsInt() + margin;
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

  /**
   * Leaves the chart at the widest level that fits, from this one down. If none does, it returns
   * false and leaves the shorter spans of the narrowest.
   */
  private boolean narrow(Candidates candidates, int widest) {
    for (int level = widest; level >= 0; level--) {
      chart.reset(candidates);
      if (chart.fill(level, settings.chartLimit())) {
        return true;
      }
    }
    int width = candidates.length();
    do {
      width = (width + 1) / 2;
      chart.reset(candidates);
    } while (!chart.fill(0, settings.chartLimit(), width));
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
