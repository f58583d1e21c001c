package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.learn.LogSpace;
import io.lexicat.parse.forest.Parse;
import io.lexicat.score.CostModel;
import io.lexicat.score.Factors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the cheapest derivation under a {@link CostModel} by A* (Klein and Manning 2003; Lewis and
 * Steedman 2014, section 4), and builds no forest. With a sharp tagger it finishes a few items for
 * each word. It allocates nothing until it reads the derivation off. One thread uses it at a time.
 */
final class AStar {
  private static final int UNKNOWN = -1;

  /**
   * What makes the search inexact, so that a long sentence's cost stays bounded. In such a sentence
   * the best parse is dear, and exact A* would try every local variant that is cheaper than all of
   * it.
   *
   * @param cellItems the most items that a cell finishes
   * @param cellBeam how much more an item's total may be than that of its cell's first
   * @param base with {@code perWord}: what a phrase may cost, and how much more for each word
   * @param itemsPerWord the search gives up when it has made so many items for each word
   */
  record Pruning(int cellItems, int cellBeam, int base, int perWord, int itemsPerWord) {
    static final Pruning USUAL =
        new Pruning(12, 6 * Factors.UNIT, 8 * Factors.UNIT, Factors.UNIT / 2, 1000);
  }

  private final Grammar grammar;
  private final Set<Category> roots;
  private final Pruning pruning;
  private final Items items = new Items();
  private final Agenda agenda = new Agenda();
  private final OutsideEstimate outside = new OutsideEstimate();
  private final Borders ending = new Borders();
  private final Borders beginning = new Borders();

  // By cell: its latest finished item, how many it has, the most that a total may be, and its cost
  // as a phrase.
  private int[] latest = {};
  private int[] counts = {};
  private int[] limits = {};
  private int[] spanCosts = {};

  @SuppressWarnings("NullAway.Init") // Each search sets it.
  private CostModel costs;

  private RequiredPhrases required = RequiredPhrases.NONE;
  private int length;
  private int finished;

  AStar(Grammar grammar, Set<Category> roots, Pruning pruning) {
    this.grammar = grammar;
    this.roots = roots;
    this.pruning = pruning;
  }

  /** The best full parse with the candidates of level 0, unless pruning leaves none. */
  Optional<Parse> parse(Candidates candidates, CostModel model, RequiredPhrases phrases) {
    reset(candidates.length(), model, phrases);
    long floor = outside.floor();
    for (int word = 0; word < length; word++) {
      List<Candidate> own = candidates.at(word);
      floor += own.get(0).surprisal() - own.get(0).cost();
      for (int i = 0; i < own.size(); i++) {
        Candidate candidate = own.get(i);
        offer(
            word,
            word + 1,
            word,
            grammar.sign(candidate.category(), candidates.form(word, candidate.category())),
            candidate.cost());
      }
    }
    int goal = search();
    if (goal == Items.NONE) {
      return Optional.empty();
    }
    double score = -(floor + costAsRoot(goal)) / (Factors.UNIT * model.temperature());
    return Optional.of(
        new Parse(items.derivation(goal, grammar), score, Map.of(), LogSpace.exp(score)));
  }

  /** How many items the last search finished. */
  int finished() {
    return finished;
  }

  private void reset(int words, CostModel model, RequiredPhrases phrases) {
    length = words;
    costs = model;
    required = phrases;
    finished = 0;
    int cells = Items.cell(0, length + 1);
    if (cells > latest.length) {
      latest = new int[cells];
      counts = new int[cells];
      limits = new int[cells];
      spanCosts = new int[cells];
    }
    Arrays.fill(latest, 0, cells, Items.NONE);
    Arrays.fill(limits, 0, cells, Chart.UNBOUNDED);
    Arrays.fill(spanCosts, 0, cells, UNKNOWN);
    grammar.trim();
    items.size = 0;
    agenda.clear();
    ending.clear(length + 1);
    beginning.clear(length + 1);
    outside.reset(model, length);
  }

  /** Returns the item of the best parse. It is known once nothing on the agenda could beat it. */
  private int search() {
    int goal = Items.NONE;
    int goalCost = Chart.UNBOUNDED;
    while (!agenda.isEmpty() && items.size < pruning.itemsPerWord * length) {
      int item = agenda.pop();
      if (items.totals[item] >= goalCost) {
        break;
      }
      if (finish(item)) {
        if (items.ends[item] - items.starts[item] == length
            && roots.contains(grammar.sign(items.signs[item]).category)
            && costAsRoot(item) < goalCost) {
          goal = item;
          goalCost = costAsRoot(item);
        }
        expand(item);
      }
    }
    return goal;
  }

  private int costAsRoot(int item) {
    return items.costs[item]
        + outside.regret(items.heads[item], CostModel.ROOT)
        + units(costs.root(grammar.sign(items.signs[item]).label));
  }

  /** Enters an item in its cell, unless that is closed or has a better one of its kind. */
  private boolean finish(int item) {
    int cell = Items.cell(items.starts[item], items.ends[item]);
    if (items.totals[item] > limits[cell]) {
      return false;
    }
    for (int other = latest[cell]; other != Items.NONE; other = items.earlier[other]) {
      if (items.signs[other] == items.signs[item] && items.heads[other] == items.heads[item]) {
        return false;
      }
    }
    int width = items.ends[item] - items.starts[item];
    counts[cell] = latest[cell] == Items.NONE ? 1 : counts[cell] + 1;
    if (width > 1 && width < length && counts[cell] == pruning.cellItems) {
      limits[cell] = -1;
    } else if (width > 1 && width < length && counts[cell] == 1) {
      limits[cell] = items.totals[item] + pruning.cellBeam;
    }
    items.earlier[item] = latest[cell];
    latest[cell] = item;
    finished++;
    return true;
  }

  private void expand(int item) {
    int start = items.starts[item];
    int end = items.ends[item];
    Sign sign = grammar.sign(items.signs[item]);
    for (int i = 0; i < sign.changes.length; i++) {
      Step step = sign.changes[i];
      int made =
          offer(
              start,
              end,
              items.heads[item],
              step.result(),
              items.costs[item] + units(costs.change(step.label(), start, end)));
      if (made != Items.NONE) {
        items.derive(made, i, item, Items.NONE);
      }
    }
    long[] lefts = ending.entries(start);
    for (int i = 0, size = ending.size(start); i < size; i += Borders.ENTRY) {
      if ((lefts[i + 2] & sign.offers) != 0) {
        join((int) lefts[i], item, grammar.steps((int) lefts[i + 1], sign));
      }
    }
    long[] rights = beginning.entries(end);
    for (int i = 0, size = beginning.size(end); i < size; i += Borders.ENTRY) {
      if ((rights[i + 2] & sign.seeks) != 0) {
        join(item, (int) rights[i], grammar.steps(sign.id, grammar.sign((int) rights[i + 1])));
      }
    }
    ending.add(end, item, sign.id, sign.seeks);
    if (sign.offers != 0) {
      beginning.add(start, item, sign.id, sign.offers);
    }
  }

  private void join(int left, int right, Step[] steps) {
    if (steps.length > 0) {
      apply(left, right, steps);
    }
  }

  private void apply(int left, int right, Step[] steps) {
    int start = items.starts[left];
    int end = items.ends[right];
    int cell = Items.cell(start, end);
    int children = items.costs[left] + items.costs[right];
    if (children > most(cell, end - start) || required.forbid(start, end)) {
      return;
    }
    for (int i = 0; i < steps.length; i++) {
      Combination rule = steps[i].combination();
      int head = items.heads[rule.headIsLeft() ? left : right];
      int dependent = items.heads[rule.headIsLeft() ? right : left];
      int cost = children;
      if (rule.rule().absorbsMark()) {
        cost += outside.regret(dependent, dependent);
      } else {
        cost += outside.regret(dependent, head);
        if (cost > most(cell, end - start)) {
          continue;
        }
        spanCosts[cell] =
            spanCosts[cell] == UNKNOWN ? units(costs.span(start, end)) : spanCosts[cell];
        cost += spanCosts[cell] + units(costs.rule(steps[i].label()));
      }
      int made = offer(start, end, head, steps[i].result(), cost);
      if (made != Items.NONE) {
        items.derive(made, i, left, right);
      }
    }
  }

  /** The most that the total of an item may be in a cell of so many words. */
  private int most(int cell, int width) {
    return Math.min(limits[cell], pruning.base + pruning.perWord * width);
  }

  /** Puts a new item on the agenda, unless it is pruned. */
  private int offer(int start, int end, int head, Sign sign, int cost) {
    int most = most(Items.cell(start, end), end - start);
    if (cost > most) {
      return Items.NONE;
    }
    int total = cost + outside.of(start, end, head, costs.isMark(sign.label));
    if (total > most) {
      return Items.NONE;
    }
    int item = items.add(start, end, head, sign, cost, total);
    agenda.push(item, total);
    return item;
  }

  private static int units(float nats) {
    return (int) (Factors.UNIT * nats);
  }
}
