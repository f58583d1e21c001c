package io.lexicat.parse;

import io.lexicat.parse.forest.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a chart that lead to a goal, found from the top down. A step is kept if the cheapest
 * derivation through it costs at most a margin more than the cheapest of all, so every entry that
 * is reached has a complete derivation.
 */
final class Backpointers {
  static final int NONE = -1;
  private static final int UNREACHED = Integer.MAX_VALUE / 2;

  private final Chart chart;
  private int bound;
  private int stepsPerEntry;

  // By entry: the least cost of the rest of a derivation, and its steps as a linked list.
  private int[] outside = {};
  private int[] lastStep = {};
  private int[] stepCounts = {};

  /** The reached entries of the spans that end at the place at hand. */
  private final Column reached = new Column();

  /** The reached entries, a cell at a time in the order of their ranks. */
  private final IntList entries = new IntList();

  // By cell that was reached: its span, and where its entries begin.
  private final IntList starts = new IntList();
  private final IntList ends = new IntList();
  private final IntList firstEntries = new IntList();

  /** The signs of the cell at hand, with their entries. */
  private final Column signs = new Column();

  // By step. A word's step has no children, and its split is its surprisal.
  private final List<@Nullable Step> steps = new ArrayList<>();
  private final IntList lefts = new IntList();
  private final IntList rights = new IntList();
  private final IntList splits = new IntList();
  private final IntList earlier = new IntList();

  Backpointers(Chart chart) {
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
    for (int end = goal.end(); end > goal.start(); end--) {
      reached.clear(end);
      for (int start = goal.start(); start < end; start++) {
        expand(start, end);
        if (steps.size() > limit) {
          return false;
        }
      }
    }
    firstEntries.add(entries.size());
    return true;
  }

  /** Finds some of the cheapest derivations, with about so many steps for each entry. */
  void findFew(Goal goal, int perEntry) {
    find(goal, 0, Integer.MAX_VALUE, perEntry);
  }

  private void reset(Goal goal) {
    if (outside.length < chart.written()) {
      outside = new int[2 * chart.written()];
      lastStep = new int[outside.length];
      stepCounts = new int[outside.length];
    }
    for (int end = goal.start() + 1; end <= goal.end(); end++) {
      for (int start = goal.start(); start < end; start++) {
        for (int entry = chart.from(start, end), last = chart.to(start, end);
            entry < last;
            entry++) {
          outside[entry] = UNREACHED;
        }
      }
    }
    steps.clear();
    List.of(entries, starts, ends, firstEntries, lefts, rights, splits, earlier)
        .forEach(IntList::clear);
  }

  /** The wider spans are done, so once this one has been tried as a right child, it is known. */
  private void expand(int start, int end) {
    int from = chart.from(start, end);
    int to = chart.to(start, end);
    boolean any = false;
    for (int entry = from; entry < to; entry++) {
      if (reached.rows() > 0) {
        findParents(entry, start, end);
      }
      any |= isReached(entry);
    }
    if (any) {
      starts.add(start);
      ends.add(end);
      firstEntries.add(entries.size());
      settle(from, to, start);
      if (end - start == 1) {
        expandWord(start);
      }
    }
  }

  private void findParents(int right, int split, int parentEnd) {
    SplitPointIndex splitPoints = chart.splitPoints();
    int list = chart.matches(right);
    for (int match = splitPoints.firstMatch(list), end = splitPoints.firstMatch(list + 1);
        match < end;
        match++) {
      int row = reached.find(splitPoints.result(match));
      if (row != Column.NO_ROW) {
        int group = splitPoints.group(match);
        for (int member = splitPoints.firstMember(group), last = splitPoints.firstMember(group + 1);
            member < last;
            member++) {
          int parent = reached.get(row, splitPoints.starts[member]);
          int cost = splitPoints.costs[member] + chart.cost(right);
          if (parent != Column.ABSENT && outside[parent] + cost <= bound) {
            cost += chart.spanCost(chart.sign(parent), splitPoints.starts[member], parentEnd);
            if (outside[parent] + cost <= bound) {
              keepPair(parent, cost, splitPoints.entries[member], right, split);
            }
          }
        }
      }
    }
  }

  private void keepPair(int parent, int cost, int left, int right, int split) {
    for (Step step : chart.grammar().combine(chart.sign(left), chart.sign(right))) {
      if (step.result() == chart.sign(parent)) {
        keep(parent, cost, step, left, right, split);
      }
    }
  }

  /** Follows a cell's unary steps down, and lists its reached entries. */
  private void settle(int from, int to, int start) {
    signs.clear(1);
    for (int entry = from; entry < to; entry++) {
      if (isReached(entry)) {
        signs.row(chart.sign(entry).id);
      }
    }
    int first = entries.size();
    for (int entry = from; entry < to; entry++) {
      if (isReached(entry) || leadsToReached(chart.sign(entry))) {
        insert(entry, first);
      }
    }
    for (int i = entries.size() - 1; i >= first; i--) {
      int entry = entries.get(i);
      for (Step change : chart.sign(entry).changes) {
        keepIfWanted(change.result(), start, chart.cost(entry), change, entry, 0);
      }
      if (isReached(entry)) {
        reached.offer(reached.row(chart.sign(entry).id), start, entry);
        lastStep[entry] = NONE;
        stepCounts[entry] = 0;
      }
    }
  }

  private boolean leadsToReached(Sign sign) {
    for (int changed : sign.descendants) {
      if (signs.find(changed) != Column.NO_ROW) {
        return true;
      }
    }
    return false;
  }

  private void insert(int entry, int first) {
    int place = entries.size();
    entries.add(entry);
    for (; place > first && rank(entries.get(place - 1)) > rank(entry); place--) {
      entries.set(place, entries.get(place - 1));
    }
    entries.set(place, entry);
  }

  private long rank(int entry) {
    return chart.sign(entry).rank;
  }

  private void expandWord(int word) {
    signs.clear(1);
    for (Candidate candidate : chart.candidates().at(word)) {
      if (candidate.level() <= chart.level() && candidate.cost() <= bound) {
        Sign sign = chart.signOf(word, candidate);
        if (signs.find(sign.id) == Column.NO_ROW) {
          signs.row(sign.id);
          keepIfWanted(sign, word, candidate.cost(), null, NONE, candidate.surprisal());
        }
      }
    }
  }

  private void keepIfWanted(
      Sign result, int start, int cost, @Nullable Step step, int child, int split) {
    int row = reached.find(result.id);
    int parent = row == Column.NO_ROW ? Column.ABSENT : reached.get(row, start);
    if (parent != Column.ABSENT && outside[parent] + cost <= bound) {
      keep(parent, cost, step, child, NONE, split);
    }
  }

  /** The steps at one split come in any order, so they are all kept or none, and sorted. */
  private void keep(int parent, int cost, @Nullable Step step, int left, int right, int split) {
    int before = lastStep[parent];
    if (stepCounts[parent] >= stepsPerEntry && !(right != NONE && isAt(before, split))) {
      return;
    }
    reach(left, outside[parent] + cost);
    reach(right, outside[parent] + cost);
    int after = NONE;
    while (right != NONE && isAt(before, split) && comesAfter(before, left, right)) {
      after = before;
      before = earlier.get(before);
    }
    if (after == NONE) {
      lastStep[parent] = steps.size();
    } else {
      earlier.set(after, steps.size());
    }
    earlier.add(before);
    stepCounts[parent]++;
    steps.add(step);
    lefts.add(left);
    rights.add(right);
    splits.add(split);
  }

  private boolean isAt(int step, int split) {
    return step != NONE && rights.get(step) != NONE && splits.get(step) == split;
  }

  private boolean comesAfter(int step, int left, int right) {
    return lefts.get(step) == left
        ? rank(rights.get(step)) > rank(right)
        : rank(lefts.get(step)) > rank(left);
  }

  private void reach(int child, int totalCost) {
    if (child != NONE) {
      outside[child] = Math.min(outside[child], totalCost - chart.cost(child));
    }
  }

  boolean isReached(int entry) {
    return outside[entry] != UNREACHED;
  }

  /** The cells that were reached, the narrowest first, and of those the last. */
  int[] cells() {
    long[] order = new long[starts.size()];
    for (int cell = 0; cell < order.length; cell++) {
      order[cell] =
          (long) ((end(cell) - start(cell)) * Chart.MAX_WORDS - start(cell)) << Integer.SIZE | cell;
    }
    Arrays.sort(order);
    int[] cells = new int[order.length];
    Arrays.setAll(cells, i -> (int) order[i]);
    return cells;
  }

  int start(int cell) {
    return starts.get(cell);
  }

  int end(int cell) {
    return ends.get(cell);
  }

  /** Where a cell's entries begin in the list of {@link #entry}. Not all of them are reached. */
  int firstEntry(int cell) {
    return firstEntries.get(cell);
  }

  int entry(int index) {
    return entries.get(index);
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
