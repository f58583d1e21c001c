package io.lexicat.parse;

import io.lexicat.ccg.Category;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a chart that lead to a goal, found from the top down. A step is kept if the cheapest
 * derivation through it costs at most a margin more than the cheapest of all, so every entry that
 * is reached has a complete derivation.
 */
final class Skeleton {
  static final int NONE = -1;
  private static final int UNREACHED = Integer.MAX_VALUE / 2;

  private final Chart chart;
  private int bound;
  private int stepsPerEntry;

  // By entry: the least cost of the rest of a derivation, and its steps as a linked list.
  private int[] outside = {};
  private int[] lastStep = {};
  private int[] stepCounts = {};

  /** By sign id: the reached entry that has the sign in the cell at hand, plus one. */
  private int[] entryOfSign = {};

  /** The cells that were reached, as pairs of start and end, the widest first. */
  private final IntList cells = new IntList();

  // By step. A word's step has no children, and its split is its surprisal.
  private final List<@Nullable Step> steps = new ArrayList<>();
  private final IntList lefts = new IntList();
  private final IntList rights = new IntList();
  private final IntList splits = new IntList();
  private final IntList earlier = new IntList();

  Skeleton(Chart chart) {
    this.chart = chart;
  }

  /** Finds the steps within the margin, or returns false if there are more than the limit. */
  boolean find(Goal goal, int margin, int limit) {
    return find(goal, margin, limit, Integer.MAX_VALUE);
  }

  private boolean find(Goal goal, int margin, int limit, int perEntry) {
    reset(goal);
    stepsPerEntry = perEntry;
    bound = goal.entries().stream().mapToInt(chart::cost).min().orElseThrow() + margin;
    for (int entry : goal.entries()) {
      outside[entry] = chart.cost(entry) <= bound ? 0 : UNREACHED;
    }
    for (int width = goal.end() - goal.start(); width > 0; width--) {
      for (int start = goal.start(); start + width <= goal.end(); start++) {
        expand(start, start + width);
        if (steps.size() > limit) {
          return false;
        }
      }
    }
    return true;
  }

  /** Finds some of the cheapest derivations, with at most so many steps for each entry. */
  void findFew(Goal goal, int perEntry) {
    find(goal, 0, Integer.MAX_VALUE, perEntry);
  }

  private void reset(Goal goal) {
    if (outside.length < chart.written()) {
      outside = new int[2 * chart.written()];
      lastStep = new int[outside.length];
      stepCounts = new int[outside.length];
    }
    for (int start = goal.start(); start < goal.end(); start++) {
      for (int end = start + 1; end <= goal.end(); end++) {
        for (int entry = chart.from(start, end); entry < chart.to(start, end); entry++) {
          outside[entry] = UNREACHED;
          lastStep[entry] = NONE;
          stepCounts[entry] = 0;
        }
      }
    }
    steps.clear();
    List.of(cells, lefts, rights, splits, earlier).forEach(IntList::clear);
  }

  private void expand(int start, int end) {
    int from = chart.from(start, end);
    int to = chart.to(start, end);
    int leastOutside = UNREACHED;
    for (int entry = from; entry < to; entry++) {
      leastOutside = Math.min(leastOutside, outside[entry]);
    }
    if (leastOutside == UNREACHED) {
      return;
    }
    cells.add(start);
    cells.add(end);
    for (int entry = to - 1; entry >= from; entry--) {
      Sign sign = chart.sign(entry);
      for (Step change : sign.changes) {
        keep(change.result(), chart.cost(entry), change, entry, NONE, 0);
      }
      if (isReached(entry)) {
        if (sign.id >= entryOfSign.length) {
          entryOfSign = Arrays.copyOf(entryOfSign, 2 * sign.id + 1);
        }
        entryOfSign[sign.id] = entry + 1;
      }
    }
    if (end - start == 1) {
      expandWord(start);
    }
    for (int split = chart.nextSplit(start, start, end);
        split < end;
        split = chart.nextSplit(start, split, end)) {
      expandSplit(start, split, end, bound - leastOutside);
    }
    for (int entry = from; entry < to; entry++) {
      if (isReached(entry)) {
        entryOfSign[chart.sign(entry).id] = 0;
      }
    }
  }

  private void expandWord(int word) {
    Set<Category> done = new HashSet<>();
    for (Candidate candidate : chart.candidates().at(word)) {
      if (candidate.level() <= chart.level() && done.add(candidate.category())) {
        keep(
            chart.signOf(word, candidate),
            candidate.cost(),
            null,
            NONE,
            NONE,
            candidate.surprisal());
      }
    }
  }

  private void expandSplit(int start, int split, int end, int mostCost) {
    if (chart.leastCost(start, split) + chart.leastCost(split, end) > mostCost) {
      return;
    }
    int rightFrom = chart.from(split, end);
    int rightTo = chart.to(split, end);
    int rightCell = chart.cell(split, end);
    for (int l = chart.from(start, split), leftTo = chart.to(start, split); l < leftTo; l++) {
      if (chart.hasPartners(l, rightCell, mostCost)) {
        for (int first = rightFrom; first < rightTo; first += Long.SIZE) {
          for (long found = chart.partners(l, first, rightTo, mostCost);
              found != 0;
              found &= found - 1) {
            expandPair(l, first + Long.numberOfTrailingZeros(found), split);
          }
        }
      }
    }
  }

  private void expandPair(int left, int right, int split) {
    int cost = chart.cost(left) + chart.cost(right);
    if (isWanted(chart.outcome(left, right), cost)) {
      for (Step step : chart.grammar().combine(chart.sign(left), chart.sign(right))) {
        keep(step.result(), cost, step, left, right, split);
      }
    }
  }

  private boolean isWanted(int outcome, int cost) {
    return outcome == Grammar.SEVERAL
        || (outcome != Grammar.NOTHING && parentOf(outcome, cost) != NONE);
  }

  /** The entry of a sign in the cell at hand, if making it at this cost stays within the bound. */
  private int parentOf(int sign, int cost) {
    int parent = sign < entryOfSign.length ? entryOfSign[sign] - 1 : NONE;
    return parent == NONE || outside[parent] + cost > bound ? NONE : parent;
  }

  private void keep(Sign result, int cost, @Nullable Step step, int left, int right, int split) {
    int parent = parentOf(result.id, cost);
    if (parent == NONE || stepCounts[parent] == stepsPerEntry) {
      return;
    }
    reach(left, outside[parent] + cost);
    reach(right, outside[parent] + cost);
    earlier.add(lastStep[parent]);
    lastStep[parent] = steps.size();
    stepCounts[parent]++;
    steps.add(step);
    lefts.add(left);
    rights.add(right);
    splits.add(split);
  }

  private void reach(int child, int totalCost) {
    if (child != NONE) {
      outside[child] = Math.min(outside[child], totalCost - chart.cost(child));
    }
  }

  boolean isReached(int entry) {
    return outside[entry] != UNREACHED;
  }

  int cellCount() {
    return cells.size() / 2;
  }

  int start(int cell) {
    return cells.get(2 * cell);
  }

  int end(int cell) {
    return cells.get(2 * cell + 1);
  }

  /** One of an entry's steps, from which {@link #next} leads to the others. */
  int first(int entry) {
    return lastStep[entry];
  }

  int next(int step) {
    return earlier.get(step);
  }

  /** The rule, or null for a word. */
  @Nullable Step step(int step) {
    return steps.get(step);
  }

  int left(int step) {
    return lefts.get(step);
  }

  int right(int step) {
    return rights.get(step);
  }

  int split(int step) {
    return splits.get(step);
  }

  int surprisal(int wordStep) {
    return splits.get(wordStep);
  }
}
