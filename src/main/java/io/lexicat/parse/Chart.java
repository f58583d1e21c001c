package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.score.Scorer.SpanCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * A packed CKY chart (Clark and Curran 2004, section 3): for each span, the signs that derive it,
 * each with the least cost of doing so, in supertags and in the scorer's {@link SpanCosts costs of
 * spans}. It keeps no back-pointers; {@link Backpointers} finds again the few that lead to a root.
 * The arrays serve one sentence after another.
 *
 * <p>It is filled from left to right, a {@link Column} at a time and the shortest span first. A
 * finished entry is joined at once to all the entries before it that {@link SplitPointIndex}
 * matches.
 *
 * <p>Filling the chart again at a wider level repairs it: two entries are combined only if one of
 * them is new or has become cheaper. The cells end up just as a fresh start would leave them.
 */
final class Chart {
  /** The most words that a chart can span. */
  static final int MAX_WORDS = 400;

  /** A cost above that of any derivation. */
  static final int UNBOUNDED = Integer.MAX_VALUE / 4;

  /** A chart is also too large if it takes so much work for each entry allowed. */
  private static final int WORK_PER_ENTRY = 200;

  /** Or if one column has so many numbers for each. */
  private static final int COLUMN_PER_ENTRY = 20;

  private final Grammar grammar;
  private final Column column = new Column();
  private final SplitPointIndex splitPoints;
  private Candidates candidates = Candidates.NONE;
  private SpanCosts spanCosts = SpanCosts.NONE;
  private RequiredPhrases required = RequiredPhrases.NONE;
  private int length;
  private int bound;
  private int level;
  private int size;
  private long work;

  // By cell: its entries.
  private int[] from = {};
  private int[] to = {};

  // By entry. A cell that changes is written again at the end.
  private int[] ids = new int[1024];
  private int[] costs = new int[ids.length];
  private int[] levels = new int[ids.length];
  private int[] matches = new int[ids.length];
  private int written;

  /** By row of the column: how many entries have its sign. */
  private int[] rowSizes = new int[Long.SIZE];

  Chart(Grammar grammar) {
    this.grammar = grammar;
    this.splitPoints = new SplitPointIndex(grammar);
  }

  /** Sets the costs of spans, from the next {@link #reset} on. */
  void guide(SpanCosts costs) {
    spanCosts = costs;
  }

  boolean isGuided() {
    return spanCosts != SpanCosts.NONE;
  }

  /** Whether no derivation at a level can cost more than so much. */
  boolean costsAtMost(int atLevel, int cost) {
    return !isGuided() && candidates.cost(atLevel) <= cost;
  }

  /** What a binary rule adds to its children's costs. Absorbing a mark makes no new phrase. */
  int spanCost(Sign result, int start, int end) {
    return NormalForm.hasAbsorbed(result.form) ? 0 : spanCosts.of(start, end);
  }

  /** Empties the chart, to parse these words. */
  void reset(Candidates words) {
    reset(words, UNBOUNDED - 1);
  }

  /** The same, to hold only the entries that cost at most so much. */
  void reset(Candidates words, int mostCost) {
    bound = mostCost;
    grammar.trim();
    candidates = words;
    length = words.length();
    int cells = cell(0, length + 1);
    if (cells > from.length) {
      from = new int[cells];
      to = new int[cells];
    }
    Arrays.fill(from, 0, cells, 0);
    Arrays.fill(to, 0, cells, 0);
    written = 0;
    size = 0;
  }

  /**
   * Fills the chart at a level wider than the last since {@link #reset}. Returns false if it has
   * stopped at the limit, and must then be reset.
   */
  boolean fill(int newLevel, int limit) {
    if (written > 0
        && candidates.all().noneMatch(c -> c.level() > level && c.level() <= newLevel)) {
      level = newLevel;
      return true;
    }
    return fill(newLevel, limit, length);
  }

  /** The same, with no span of more than {@code widest} words. Words alone always fit. */
  boolean fill(int newLevel, int limit, int widest) {
    level = newLevel;
    work = 0;
    splitPoints.clear();
    for (int end = 1; end <= length; end++) {
      column.clear(end);
      for (Candidate candidate : candidates.at(end - 1)) {
        if (candidate.level() <= level && candidate.cost() <= bound) {
          column.offer(column.row(signOf(end - 1, candidate).id), end - 1, candidate.cost());
        }
      }
      int first = Math.max(0, end - widest);
      for (int start = end - 1; start >= first; start--) {
        if (column.next(0, start) != Column.NO_ROW && !required.forbid(start, end)) {
          close(start, end);
        }
        for (int entry = from(start, end), last = to(start, end); entry < last; entry++) {
          matches[entry] =
              start == first ? SplitPointIndex.NO_MATCHES : splitPoints.matches(start, sign(entry));
          join(entry);
        }
        if (widest > 1 && isOver(limit, end)) {
          return false;
        }
      }
      group(first, end);
    }
    return true;
  }

  void require(RequiredPhrases phrases) {
    required = phrases;
  }

  private boolean isOver(long limit, int end) {
    return size > limit
        || work > limit * WORK_PER_ENTRY
        || (long) column.rows() * end > Math.max(limit * COLUMN_PER_ENTRY, 1 << 20);
  }

  /** Offers the column all that an entry makes with the entries that end where it starts. */
  private void join(int right) {
    int cost = costs[right];
    int[] starts = splitPoints.starts;
    int[] leftCosts = levels[right] == level ? splitPoints.costs : splitPoints.freshCosts;
    for (int match = splitPoints.firstMatch(matches[right]),
            end = splitPoints.firstMatch(matches[right] + 1);
        match < end;
        match++) {
      int group = splitPoints.group(match);
      if (splitPoints.leastCost(group) + cost <= bound) {
        int row = column.row(splitPoints.result(match));
        int first = splitPoints.firstMember(group);
        int last = splitPoints.firstMember(group + 1);
        work += last - first;
        for (int member = first; member < last; member++) {
          column.offer(row, starts[member], leftCosts[member] + cost, bound);
        }
      }
    }
  }

  /** Applies the unary rules to what a span has been offered, and makes its entries. */
  private void close(int start, int end) {
    int cell = cell(start, end);
    if (isGuided() && end - start > 1) {
      for (int row = column.next(0, start);
          row != Column.NO_ROW;
          row = column.next(row + 1, start)) {
        column.add(row, start, spanCost(grammar.sign(column.sign(row)), start, end), bound);
      }
    }
    for (int entry = from[cell]; entry < to[cell]; entry++) {
      column.offer(column.row(ids[entry]), start, costs[entry]);
    }
    for (int row = column.next(0, start); row != Column.NO_ROW; row = column.next(row + 1, start)) {
      for (int changed : grammar.sign(column.sign(row)).descendants) {
        column.offer(column.row(changed), start, column.get(row, start));
      }
    }
    if (written + column.rows() > ids.length) {
      ids = Arrays.copyOf(ids, 2 * (written + column.rows()));
      costs = Arrays.copyOf(costs, ids.length);
      levels = Arrays.copyOf(levels, ids.length);
      matches = Arrays.copyOf(matches, ids.length);
    }
    int first = written;
    for (int row = column.next(0, start); row != Column.NO_ROW; row = column.next(row + 1, start)) {
      ids[written] = column.sign(row);
      costs[written] = column.get(row, start);
      levels[written++] = level;
    }
    for (int old = from[cell]; old < to[cell]; old++) {
      int row = column.find(ids[old]);
      if (column.get(row, start) == costs[old]) {
        levels[first + column.countBefore(row, start)] = levels[old];
      }
    }
    size += written - first - (to[cell] - from[cell]);
    from[cell] = first;
    to[cell] = written;
  }

  /** Hands a finished column to the index of split points. */
  private void group(int first, int end) {
    if (end == length) {
      return;
    }
    for (int start = first; start < end; start++) {
      for (int entry = from(start, end), last = to(start, end); entry < last; entry++) {
        int row = column.row(ids[entry]);
        if (row >= rowSizes.length) {
          rowSizes = Arrays.copyOf(rowSizes, 2 * row);
        }
        rowSizes[row]++;
      }
    }
    if (column.rows() > rowSizes.length) {
      rowSizes = Arrays.copyOf(rowSizes, 2 * column.rows());
    }
    splitPoints.open(end, column, rowSizes);
    for (int start = first; start < end; start++) {
      for (int entry = from(start, end), last = to(start, end); entry < last; entry++) {
        int row = column.find(ids[entry]);
        splitPoints.set(
            end, row, --rowSizes[row], entry, start, costs[entry], levels[entry] == level);
      }
    }
  }

  private int cell(int start, int end) {
    return end * (end - 1) / 2 + start;
  }

  /** The entries of a span whose category is accepted, in the order of their signs' ranks. */
  List<Integer> entries(int start, int end, Predicate<Category> accepted) {
    List<Integer> entries = new ArrayList<>();
    for (int entry = from(start, end); entry < to(start, end); entry++) {
      if (accepted.test(sign(entry).category)) {
        entries.add(entry);
      }
    }
    entries.sort(Comparator.comparingLong(entry -> sign(entry).rank));
    return entries;
  }

  /** The first entry of a span. Their order depends on how the chart was filled. */
  int from(int start, int end) {
    return from[cell(start, end)];
  }

  /** One past the last entry of a span. */
  int to(int start, int end) {
    return to[cell(start, end)];
  }

  /** One past the last entry of any span. */
  int written() {
    return written;
  }

  Sign sign(int entry) {
    return grammar.sign(ids[entry]);
  }

  int cost(int entry) {
    return costs[entry];
  }

  /** An entry's list of matches in the {@link #splitPoints}. */
  int matches(int entry) {
    return matches[entry];
  }

  SplitPointIndex splitPoints() {
    return splitPoints;
  }

  Sign signOf(int word, Candidate candidate) {
    return grammar.sign(candidate.category(), candidates.form(word, candidate.category()));
  }

  Grammar grammar() {
    return grammar;
  }

  Candidates candidates() {
    return candidates;
  }

  int level() {
    return level;
  }

  /** The number of entries. */
  int size() {
    return size;
  }
}
