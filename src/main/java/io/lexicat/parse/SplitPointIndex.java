package io.lexicat.parse;

import io.lexicat.parse.forest.IntList;
import io.lexicat.parse.forest.LongIndex;
import java.util.Arrays;

/**
 * What can join at each place between words. The chart's entries that end there are grouped by
 * sign. A sign that starts there is tried against the groups once, however many spans it has, and
 * its <em>matches</em> are the groups that it combines with.
 */
final class SplitPointIndex {
  /** The matches of a sign that has none. */
  static final int NO_MATCHES = 0;

  private final Grammar grammar;

  // By place: its first group, and the union of what its groups seek.
  private final int[] firstGroup = new int[Chart.MAX_WORDS + 2];
  private final long[] placeSeeks = new long[Chart.MAX_WORDS + 1];

  // By group. Its members end where the next group's begin.
  private int groups;
  private int[] groupSigns = new int[256];
  private long[] groupSeeks = new long[groupSigns.length];
  private int[] leastCosts = new int[groupSigns.length];
  private int[] firstMember = new int[groupSigns.length + 1];

  // By member. Its fresh cost is out of any bound unless the entry is new or has become cheaper.
  int[] entries = new int[1024];
  int[] starts = new int[entries.length];
  int[] costs = new int[entries.length];
  int[] freshCosts = new int[entries.length];

  // By place and sign: the number of a list of matches, which ends where the next begins.
  private final LongIndex lists = new LongIndex();
  private final IntList firstMatch = new IntList();

  // By match.
  private final IntList matchGroups = new IntList();
  private final IntList matchResults = new IntList();

  SplitPointIndex(Grammar grammar) {
    this.grammar = grammar;
  }

  void clear() {
    groups = 0;
    lists.clear();
    firstMatch.clear();
    matchGroups.clear();
    matchResults.clear();
    lists.add(-1);
    firstMatch.add(0);
    firstMatch.add(0);
  }

  /** Starts the next place, with a group for each row of the column, of the size given. */
  void open(int place, Column column, int[] sizes) {
    int end = groups + column.rows();
    if (end > groupSigns.length) {
      groupSigns = Arrays.copyOf(groupSigns, 2 * end);
      groupSeeks = Arrays.copyOf(groupSeeks, 2 * end);
      leastCosts = Arrays.copyOf(leastCosts, 2 * end);
      firstMember = Arrays.copyOf(firstMember, 2 * end + 1);
    }
    firstGroup[place] = groups;
    firstGroup[place + 1] = end;
    long seeks = 0;
    for (int row = 0; groups < end; row++, groups++) {
      groupSigns[groups] = column.sign(row);
      groupSeeks[groups] = grammar.sign(column.sign(row)).seeks;
      leastCosts[groups] = Chart.UNBOUNDED;
      firstMember[groups + 1] = firstMember[groups] + sizes[row];
      seeks |= groupSeeks[groups];
    }
    placeSeeks[place] = seeks;
    if (firstMember[end] > entries.length) {
      entries = Arrays.copyOf(entries, 2 * firstMember[end]);
      starts = Arrays.copyOf(starts, entries.length);
      costs = Arrays.copyOf(costs, entries.length);
      freshCosts = Arrays.copyOf(freshCosts, entries.length);
    }
  }

  /** Makes an entry the member with this index in the group of a row. */
  void set(int place, int row, int index, int entry, int start, int cost, boolean isFresh) {
    int group = firstGroup[place] + row;
    int member = firstMember[group] + index;
    entries[member] = entry;
    starts[member] = start;
    costs[member] = cost;
    freshCosts[member] = isFresh ? cost : Chart.UNBOUNDED;
    leastCosts[group] = Math.min(leastCosts[group], cost);
  }

  /** The list of matches of a sign that starts at a place. */
  int matches(int place, Sign right) {
    if ((placeSeeks[place] & right.offers) == 0) {
      return NO_MATCHES;
    }
    int list = lists.add((long) place << Integer.SIZE | right.id);
    if (list + 1 == firstMatch.size()) {
      for (int first = firstGroup[place]; first < firstGroup[place + 1]; first += Long.SIZE) {
        for (long found = seeking(right.offers, first, firstGroup[place + 1]);
            found != 0;
            found &= found - 1) {
          match(first + Long.numberOfTrailingZeros(found), right);
        }
      }
      firstMatch.add(matchGroups.size());
    }
    return list;
  }

  /** A bit for each of the 64 groups from {@code first} on that may match. It has no branch. */
  private long seeking(long offers, int first, int end) {
    long found = 0;
    for (int group = Math.min(end, first + Long.SIZE) - 1; group >= first; group--) {
      long met = groupSeeks[group] & offers;
      found = (found << 1) | ((met | -met) >>> (Long.SIZE - 1));
    }
    return found;
  }

  private void match(int group, Sign right) {
    int outcome = grammar.outcome(groupSigns[group], right);
    if (outcome == Grammar.SEVERAL) {
      int first = matchGroups.size();
      for (Step step : grammar.combine(grammar.sign(groupSigns[group]), right)) {
        if (matchResults.indexOf(step.result().id, first) < 0) {
          matchGroups.add(group);
          matchResults.add(step.result().id);
        }
      }
    } else if (outcome != Grammar.NOTHING) {
      matchGroups.add(group);
      matchResults.add(outcome);
    }
  }

  int firstMatch(int list) {
    return firstMatch.get(list);
  }

  int group(int match) {
    return matchGroups.get(match);
  }

  /** The id of the sign that a match makes. */
  int result(int match) {
    return matchResults.get(match);
  }

  int firstMember(int group) {
    return firstMember[group];
  }

  int leastCost(int group) {
    return leastCosts[group];
  }
}
