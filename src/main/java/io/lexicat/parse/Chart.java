package io.lexicat.parse;

import io.lexicat.ccg.Category;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A packed CKY chart: for each span, the signs that derive it, each with the least cost in
 * supertags of doing so. It keeps no back-pointers; {@link Skeleton} finds again the few that lead
 * to a root. The arrays serve one sentence after another.
 *
 * <p>Filling the chart again at a wider level repairs it: two entries are combined only if one of
 * them is new or has become cheaper. The cells end up just as a fresh start would leave them.
 */
final class Chart {
  /** The most words that a chart can span. */
  static final int MAX_WORDS = 400;

  /** A chart is also too large if it has this many pairs of neighbours for each entry allowed. */
  private static final int PAIRS_PER_ENTRY = 300;

  private static final int UNBOUNDED = Integer.MAX_VALUE / 2;
  private static final int BLOCKS = MAX_WORDS / Long.SIZE + 1;

  private final Grammar grammar;
  private final Cell open = new Cell();
  private Candidates candidates = new Candidates(List.of());
  private int length;
  private int bound;
  private int level;
  private int size;
  private long pairs;

  // By cell: its entries, the union of what they offer, their least cost, and the level that last
  // changed it.
  private int[] from = {};
  private int[] to = {};
  private long[] cellOffers = {};
  private int[] cellCosts = {};
  private int[] cellLevels = {};

  // Bit sets: by start, the ends of the cells that are not empty, and by end, their starts.
  private final long[] ends = new long[(MAX_WORDS + 1) * BLOCKS];
  private final long[] starts = new long[(MAX_WORDS + 1) * BLOCKS];

  // By entry. A cell that changes is written again at the end.
  private Sign[] signs = new Sign[1024];
  private long[] offers = new long[signs.length];
  private int[] ids = new int[signs.length];
  private int[] costs = new int[signs.length];
  private int[] levels = new int[signs.length];
  private int written;

  Chart(Grammar grammar) {
    this.grammar = grammar;
  }

  /** Empties the chart, to parse these words. */
  void reset(Candidates words) {
    reset(words, UNBOUNDED);
  }

  /** The same, to hold only the entries that cost at most so much. */
  void reset(Candidates words, int mostCost) {
    bound = mostCost;
    grammar.trim();
    candidates = words;
    length = words.length();
    int cells = cell(length, 0);
    if (cells + 1 > from.length) {
      from = new int[cells + 1];
      to = new int[from.length];
      cellOffers = new long[from.length];
      cellCosts = new int[from.length];
      cellLevels = new int[from.length];
    }
    Arrays.fill(from, 0, cells + 1, 0);
    Arrays.fill(to, 0, cells + 1, 0);
    Arrays.fill(ends, 0, (length + 1) * BLOCKS, 0);
    Arrays.fill(starts, 0, (length + 1) * BLOCKS, 0);
    written = 0;
    size = 0;
  }

  /**
   * Fills the chart at a level wider than the last since {@link #reset}. Returns false if it has
   * stopped at the limit, with only the shorter spans done.
   */
  boolean fill(int newLevel, int limit) {
    level = newLevel;
    pairs = 0;
    for (int word = 0; word < length; word++) {
      reopen(word, word + 1);
      for (Candidate candidate : candidates.at(word)) {
        if (candidate.level() <= level && candidate.cost() <= bound) {
          open.offer(signOf(word, candidate), candidate.cost());
        }
      }
      close(word, word + 1);
    }
    for (int width = 2; width <= length; width++) {
      for (int start = 0, end = width; end <= length; start++, end++) {
        int split = nextSplit(start, start, end);
        if (split < end) {
          reopen(start, end);
          for (; split < end; split = nextSplit(start, split, end)) {
            combine(cell(start, split), cell(split, end));
          }
          close(start, end);
          if (size > limit || pairs > (long) limit * PAIRS_PER_ENTRY) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The next place after {@code split} with entries on both sides of it, or else {@code end}. */
  int nextSplit(int start, int split, int end) {
    long ahead = -1L << (split + 1);
    for (int block = (split + 1) / Long.SIZE; block <= end / Long.SIZE; block++) {
      long both = ends[start * BLOCKS + block] & starts[end * BLOCKS + block] & ahead;
      if (both != 0) {
        return block * Long.SIZE + Long.numberOfTrailingZeros(both);
      }
      ahead = -1L;
    }
    return end;
  }

  private void combine(int left, int right) {
    int rightFrom = from[right];
    int rightTo = to[right];
    pairs += (long) (to[left] - from[left]) * (rightTo - rightFrom);
    boolean rightChanged = cellLevels[right] == level;
    if ((!rightChanged && cellLevels[left] != level)
        || cellCosts[left] + cellCosts[right] > bound) {
      return;
    }
    for (int l = from[left]; l < to[left]; l++) {
      boolean changed = levels[l] == level;
      if ((changed || rightChanged) && hasPartners(l, right, bound)) {
        for (int first = rightFrom; first < rightTo; first += Long.SIZE) {
          for (long found = partners(l, first, rightTo, bound); found != 0; found &= found - 1) {
            int r = first + Long.numberOfTrailingZeros(found);
            if (changed || levels[r] == level) {
              offer(l, r);
            }
          }
        }
      }
    }
  }

  /** False if no entry of the cell on its right can combine with an entry, at this cost in all. */
  boolean hasPartners(int left, int cell, int mostCost) {
    return (signs[left].seeks & cellOffers[cell]) != 0 && costs[left] + cellCosts[cell] <= mostCost;
  }

  /**
   * A bit for each of the 64 entries from {@code first} on that may. The test has no branch, since
   * no processor could foresee it.
   */
  long partners(int left, int first, int end, int mostCost) {
    long seeks = signs[left].seeks;
    int tooDear = mostCost - costs[left] + 1;
    long found = 0;
    for (int r = Math.min(end, first + Long.SIZE) - 1; r >= first; r--) {
      long met = seeks & offers[r];
      found = (found << 1) | (((met | -met) & (costs[r] - tooDear)) >>> (Long.SIZE - 1));
    }
    return found;
  }

  private void offer(int left, int right) {
    int cost = costs[left] + costs[right];
    int outcome = grammar.outcome(signs[left], ids[right]);
    if (outcome == Grammar.SEVERAL) {
      for (Step step : grammar.combine(signs[left], signs[right])) {
        open.offer(step.result(), cost);
      }
    } else if (outcome != Grammar.NOTHING && open.lacks(outcome, cost)) {
      open.offer(grammar.sign(outcome), cost);
    }
  }

  private void reopen(int start, int end) {
    open.clear();
    int cell = cell(start, end);
    for (int entry = from[cell]; entry < to[cell]; entry++) {
      open.restore(signs[entry], costs[entry]);
    }
  }

  private void close(int start, int end) {
    if (!open.anyImproved()) {
      return;
    }
    if (written + open.size() > signs.length) {
      signs = Arrays.copyOf(signs, 2 * (written + open.size()));
      offers = Arrays.copyOf(offers, signs.length);
      ids = Arrays.copyOf(ids, signs.length);
      costs = Arrays.copyOf(costs, signs.length);
      levels = Arrays.copyOf(levels, signs.length);
    }
    open.sort();
    int cell = cell(start, end);
    size += open.size() - (to[cell] - from[cell]);
    from[cell] = written;
    long offered = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < open.size(); i++, written++) {
      Sign sign = open.sign(i);
      signs[written] = sign;
      ids[written] = sign.id;
      offers[written] = sign.offers;
      costs[written] = open.cost(sign);
      levels[written] = open.improved(sign) ? level : -1;
      offered |= sign.offers;
      least = Math.min(least, costs[written]);
    }
    to[cell] = written;
    cellOffers[cell] = offered;
    cellCosts[cell] = least;
    cellLevels[cell] = level;
    ends[start * BLOCKS + end / Long.SIZE] |= 1L << end;
    starts[end * BLOCKS + start / Long.SIZE] |= 1L << start;
  }

  int cell(int start, int end) {
    return start * length + end;
  }

  /** The entries of a span whose category is accepted. */
  List<Integer> entries(int start, int end, Predicate<Category> accepted) {
    return IntStream.range(from(start, end), to(start, end))
        .filter(entry -> accepted.test(signs[entry].category))
        .boxed()
        .toList();
  }

  /** The first entry of a span. */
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

  /** The {@link Grammar#outcome outcome} of two entries. */
  int outcome(int left, int right) {
    return grammar.outcome(signs[left], ids[right]);
  }

  /** The least cost of the entries of a span that has some. */
  int leastCost(int start, int end) {
    return cellCosts[cell(start, end)];
  }

  Sign sign(int entry) {
    return signs[entry];
  }

  int cost(int entry) {
    return costs[entry];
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
