package io.lexicat.parse;

import static io.lexicat.parse.ParserSettings.BEAM;
import static io.lexicat.parse.ParserSettings.CHART_LIMIT;
import static io.lexicat.parse.ParserSettings.FOREST_BEAM;
import static io.lexicat.parse.ParserSettings.LEVELS;
import static io.lexicat.parse.ParserSettings.NBEST;
import static io.lexicat.parse.ParserSettings.NORMAL_FORM;
import static io.lexicat.parse.ParserSettings.PROBABILITIES;
import static io.lexicat.parse.ParserSettings.REPAIR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.base.Settings;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.Rules;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.parse.forest.InsideOutside;
import io.lexicat.parse.forest.Parse;
import io.lexicat.parse.forest.ScoredForest;
import io.lexicat.score.Factors;
import io.lexicat.score.Scorer;
import io.lexicat.text.English;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the packed algorithms to an enumeration of all derivations. */
class ForestTest {
  private static final Set<Category> GOALS = Set.of(Categories.DECLARATIVE, Categories.NP);
  private static final int MOST_PARSES = 200;
  private static final Settings EXHAUSTIVE =
      Settings.NONE
          .with(LEVELS, List.of(Level.parse("1e-9")))
          .with(FOREST_BEAM, 0.0)
          .with(BEAM, 0.0);

  private static Example sentence(long seed) {
    return Example.random(new Random(seed), 1);
  }

  private static List<Parse> parse(Example sentence, Settings settings, Scorer scorer) {
    var search = new Search(new Grammar(null, settings.get(NORMAL_FORM)), settings, GOALS);
    return search.parse(sentence.words(), sentence.supertags(), scorer).parses();
  }

  @Property(seed = "1", tries = 40)
  void theNBestAreTheFirstOfAllDerivations(@ForAll long seed, @ForAll boolean eisner) {
    Example sentence = sentence(seed);
    Scorer scorer = Example.arbitraryScores(seed);
    List<BruteForce.Tree> all = new BruteForce(sentence, eisner, scorer).parses(GOALS);
    Map<Derivation, Double> scores =
        all.stream().collect(Collectors.toMap(BruteForce.Tree::derivation, BruteForce.Tree::score));

    List<Parse> parses =
        parse(sentence, EXHAUSTIVE.with(NORMAL_FORM, eisner).with(NBEST, MOST_PARSES), scorer);

    assertThat(parses).hasSize(Math.min(MOST_PARSES, all.size())).doesNotHaveDuplicates();
    for (int rank = 0; rank < parses.size(); rank++) {
      Parse parse = parses.get(rank);
      assertThat(parse.score()).isCloseTo(all.get(rank).score(), within(1e-9));
      assertThat(scores.get(PunctuationPlacement.inNormalForm(parse.derivation())))
          .isCloseTo(parse.score(), within(1e-9));
      assertThat(Rules.replays(parse.derivation())).isTrue();
    }
    assertThat(parse(sentence, EXHAUSTIVE.with(NORMAL_FORM, eisner), scorer))
        .containsExactly(parses.get(0));
  }

  @Property(seed = "2", tries = 30)
  void insideOutsideSumsOverAllDerivations(@ForAll long seed) {
    Example sentence = sentence(seed);
    Scorer scorer = Example.arbitraryScores(seed);
    List<BruteForce.Tree> all = new BruteForce(sentence, true, scorer).parses(GOALS);
    var chart = new Chart(new Grammar(null, true));
    chart.reset(Candidates.of(sentence.supertags(), EXHAUSTIVE.get(LEVELS)));
    chart.fill(0, EXHAUSTIVE.get(CHART_LIMIT));
    int length = sentence.words().size();
    var goal = new Goal(0, length, chart.entries(0, length, GOALS::contains), true);
    ScoredForest scored = new Lexicalizer(chart, 0, 0).forest(goal, scorer, Integer.MAX_VALUE);

    var sums = new InsideOutside(scored.forest(), scored.factorScores());

    double partition = mass(all);
    assertThat(sums.logPartition()).isCloseTo(Math.log(partition), within(1e-9));
    for (Rule rule : Rule.values()) {
      double expected =
          all.stream()
              .mapToDouble(tree -> Math.exp(tree.score()) * uses(tree.derivation(), rule))
              .sum();
      double found =
          IntStream.range(0, scored.forest().edgeCount())
              .filter(
                  edge ->
                      Optional.ofNullable(scored.step(edge))
                          .filter(step -> step.rule() == rule)
                          .isPresent())
              .mapToDouble(sums::probability)
              .sum();
      assertThat(found).as("uses of %s", rule).isCloseTo(expected / partition, within(1e-9));
    }
  }

  @Property(seed = "3", tries = 30)
  void aDependencysProbabilityIsThatOfTheDerivationsWithIt(@ForAll long seed) {
    Example sentence = sentence(seed);
    Scorer scorer = Example.arbitraryScores(seed);
    List<BruteForce.Tree> all = new BruteForce(sentence, true, scorer).parses(GOALS);
    double partition = mass(all);
    Map<Dependency, Double> expected = new HashMap<>();
    for (BruteForce.Tree tree : all) {
      Dependencies.of(tree.derivation(), sentence.words(), English.LANGUAGE)
          .forEach(d -> expected.merge(d, Math.exp(tree.score()) / partition, Double::sum));
    }

    for (Parse parse :
        parse(sentence, EXHAUSTIVE.with(NBEST, 20).with(PROBABILITIES, true), scorer)) {
      assertThat(parse.probabilities().keySet())
          .containsExactlyElementsOf(
              Dependencies.of(parse.derivation(), sentence.words(), English.LANGUAGE));
      parse
          .probabilities()
          .forEach(
              (d, probability) -> assertThat(probability).isCloseTo(expected.get(d), within(1e-9)));
    }
  }

  @Property(seed = "4", tries = 30)
  void theForestBeamKeepsEveryParseWhoseSupertagsAreWithinIt(@ForAll long seed) {
    Example sentence = sentence(seed);
    List<BruteForce.Tree> all =
        new BruteForce(sentence, true, Factors::logProbability).parses(GOALS);
    double beam = Math.exp(-1.5);

    List<Parse> parses =
        parse(
            sentence,
            EXHAUSTIVE.with(FOREST_BEAM, beam).with(NBEST, 10_000),
            Factors::logProbability);

    assertThat(
            parses.stream()
                .map(parse -> PunctuationPlacement.inNormalForm(parse.derivation()))
                .collect(Collectors.toSet()))
        .containsAll(
            all.stream()
                .filter(tree -> tree.score() > all.get(0).score() + Math.log(beam))
                .map(BruteForce.Tree::derivation)
                .toList());
  }

  @Property(seed = "5", tries = 150)
  void aRepairedChartGivesWhatARestartGives(
      @ForAll long seed, @ForAll boolean beam, @ForAll boolean ties) {
    var random = new Random(seed);
    Example sentence = Example.random(random, 3);
    Settings settings =
        Settings.NONE
            .with(LEVELS, Stream.of("1", "0.3", "0.1", "0.01", "0.0001").map(Level::parse).toList())
            .with(CHART_LIMIT, random.nextBoolean() ? 20 + random.nextInt(500) : 100_000)
            .with(BEAM, beam ? 0.2 : 0)
            .with(NBEST, 5);
    Scorer scorer = ties ? factor -> 0 : Example.arbitraryScores(seed);
    var repairing = new Search(new Grammar(null, true), settings.with(REPAIR, true), GOALS);
    var restarting = new Search(new Grammar(null, true), settings.with(REPAIR, false), GOALS);
    Example earlier = Example.random(random, 3);
    repairing.parse(earlier.words(), earlier.supertags(), scorer);

    assertThat(repairing.parse(sentence.words(), sentence.supertags(), scorer))
        .isEqualTo(restarting.parse(sentence.words(), sentence.supertags(), scorer));
  }

  @Property(seed = "6", tries = 30)
  void theBeamDropsParsesButNeverTheLast(@ForAll long seed) {
    Example sentence = Example.random(new Random(seed), 2);
    Scorer scorer = Example.arbitraryScores(seed);
    Parse best = parse(sentence, EXHAUSTIVE, scorer).get(0);

    Parse beamed = parse(sentence, EXHAUSTIVE.with(BEAM, 0.5), scorer).get(0);

    assertThat(Rules.replays(beamed.derivation())).isTrue();
    assertThat(beamed.score()).isLessThanOrEqualTo(best.score());
    assertThat(parse(sentence, EXHAUSTIVE.with(BEAM, 1e-30), scorer)).containsExactly(best);
  }

  private static double mass(List<BruteForce.Tree> trees) {
    return trees.stream().mapToDouble(tree -> Math.exp(tree.score())).sum();
  }

  private static long uses(Derivation derivation, Rule rule) {
    return derivation.nodes().stream()
        .filter(
            node ->
                (node instanceof Derivation.Binary binary && binary.rule() == rule)
                    || (node instanceof Derivation.Unary unary && unary.rule() == rule))
        .count();
  }

  @Property(seed = "7", tries = 100)
  void theChartHoldsWhatPlainCkyFinds(@ForAll long seed, @ForAll boolean bounded) {
    var random = new Random(seed);
    Example sentence = Example.random(random, 3);
    int length = sentence.words().size();
    int bound = bounded ? random.nextInt(4 * Candidate.UNIT) : Chart.UNBOUNDED - 1;
    int widest = 1 + random.nextInt(2 * length);
    var chart = new Chart(new Grammar(null, true));
    chart.reset(Candidates.of(sentence.supertags(), EXHAUSTIVE.get(LEVELS)), bound);
    assertThat(chart.fill(0, EXHAUSTIVE.get(CHART_LIMIT), widest)).isTrue();

    Map<List<Integer>, Map<Sign, Integer>> cells = new HashMap<>();
    for (int width = 1; width <= Math.min(widest, length); width++) {
      for (int start = 0, end = width; end <= length; start++, end++) {
        Map<Sign, Integer> cell = new HashMap<>();
        for (Candidate word : width == 1 ? chart.candidates().at(start) : List.<Candidate>of()) {
          enter(cell, chart.signOf(start, word), word.cost());
        }
        for (int split = start + 1; split < end; split++) {
          for (var left : cells.get(List.of(start, split)).entrySet()) {
            for (var right : cells.get(List.of(split, end)).entrySet()) {
              for (Step step : chart.grammar().combine(left.getKey(), right.getKey())) {
                enter(cell, step.result(), left.getValue() + right.getValue());
              }
            }
          }
        }
        cell.values().removeIf(cost -> cost > bound);
        cells.put(List.of(start, end), cell);
        assertThat(
                chart.entries(start, end, category -> true).stream()
                    .collect(Collectors.toMap(chart::sign, chart::cost)))
            .isEqualTo(cell);
      }
    }
    assertThat(chart.size()).isEqualTo(cells.values().stream().mapToInt(Map::size).sum());
  }

  private static void enter(Map<Sign, Integer> cell, Sign sign, int cost) {
    cell.merge(sign, cost, Math::min);
    Stream.of(sign.changes).forEach(step -> enter(cell, step.result(), cost));
  }

  @Property(seed = "8", tries = 60)
  void withCostsOfSpansTheBeamKeepsJustTheParsesThatAreNearlyAsCheap(@ForAll long seed) {
    Example sentence = sentence(seed);
    Scorer scores = Example.arbitraryScores(seed);
    Scorer.SpanCosts spans =
        (start, end) -> new Random(seed + 31L * start + 997L * end).nextInt(3 * Candidate.UNIT);
    var guided =
        new Scorer() {
          @Override
          public double score(long factor) {
            return scores.score(factor);
          }

          @Override
          public SpanCosts spanCosts() {
            return spans;
          }
        };
    Scorer cost =
        factor ->
            switch (Factors.kind(factor)) {
              case WORD -> Factors.logProbability(factor);
              case BRANCH, CONJUNCTS ->
                  -spans.of(Factors.first(factor), Factors.third(factor)) / (double) Candidate.UNIT;
              default -> 0;
            };
    List<BruteForce.Tree> cheapest = new BruteForce(sentence, true, cost).parses(GOALS);
    double margin = 1.5;
    double least = cheapest.get(0).score() - margin;

    Set<Derivation> found =
        parse(sentence, EXHAUSTIVE.with(FOREST_BEAM, Math.exp(-margin)).with(NBEST, 10_000), guided)
            .stream()
            .map(parse -> PunctuationPlacement.inNormalForm(parse.derivation()))
            .collect(Collectors.toSet());

    List<Derivation> within =
        cheapest.stream()
            .filter(tree -> tree.score() > least - 0.01)
            .map(BruteForce.Tree::derivation)
            .toList();
    assertThat(found)
        .containsAll(
            cheapest.stream()
                .filter(tree -> tree.score() > least + 0.01)
                .map(BruteForce.Tree::derivation)
                .toList());
    // Steps of different cheap parses can make a dearer one, but no word has a category of its own
    // there.
    assertThat(within.stream().flatMap(tree -> tree.leaves().stream()))
        .containsAll(found.stream().flatMap(tree -> tree.leaves().stream()).toList());
    assertThat(parse(sentence, EXHAUSTIVE, guided)).isEqualTo(parse(sentence, EXHAUSTIVE, scores));
  }
}
