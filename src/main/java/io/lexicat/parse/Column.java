package io.lexicat.parse;

import java.util.Arrays;

/**
 * The spans that end at one place: the least number offered so far for each sign and start. A sign
 * gets a row when it first comes, so that an offer is a few operations without a branch.
 */
final class Column {
  static final int ABSENT = Integer.MAX_VALUE;
  static final int NO_ROW = -1;

  private int height;
  private int rows;

  /** By sign id: its row plus one. */
  private int[] rowOfSign = {};

  private int[] signOfRow = new int[Long.SIZE];

  /** The number of a row and a start lies at {@code row * height + start}. */
  private int[] values = {};

  /** For each 64 rows and each start, a bit for each row that has a number there. */
  private long[] present = {};

  /** Empties it, for starts below {@code starts}. */
  void clear(int starts) {
    while (rows > 0) {
      rowOfSign[signOfRow[--rows]] = 0;
    }
    height = starts;
  }

  /** A sign's row, or {@link #NO_ROW}. */
  int find(int sign) {
    return sign < rowOfSign.length ? rowOfSign[sign] - 1 : NO_ROW;
  }

  /** A sign's row, which is added if need be. */
  int row(int sign) {
    int row = find(sign);
    return row == NO_ROW ? add(sign) : row;
  }

  private int add(int sign) {
    if (sign >= rowOfSign.length) {
      rowOfSign = Arrays.copyOf(rowOfSign, 2 * sign + 1);
    }
    if (rows == signOfRow.length) {
      signOfRow = Arrays.copyOf(signOfRow, 2 * rows);
    }
    if ((rows + 1) * height > values.length) {
      values = Arrays.copyOf(values, 2 * (rows + 1) * height);
    }
    Arrays.fill(values, rows * height, (rows + 1) * height, ABSENT);
    if (rows % Long.SIZE == 0) {
      int from = rows / Long.SIZE * height;
      if (from + height > present.length) {
        present = Arrays.copyOf(present, 2 * (from + height));
      }
      Arrays.fill(present, from, from + height, 0);
    }
    signOfRow[rows] = sign;
    rowOfSign[sign] = ++rows;
    return rows - 1;
  }

  void offer(int row, int start, int value) {
    offer(row, start, value, value);
  }

  /** A number above {@code most} does not make the sign present. */
  void offer(int row, int start, int value, int most) {
    int at = row * height + start;
    values[at] = Math.min(values[at], value);
    present[(row >> 6) * height + start] |= (long) (~(most - value) >>> (Integer.SIZE - 1)) << row;
  }

  /** Adds to a number. If that takes it above {@code most}, the sign is no longer present. */
  void add(int row, int start, int amount, int most) {
    values[row * height + start] += amount;
    if (get(row, start) > most) {
      present[(row >> 6) * height + start] &= ~(1L << row);
    }
  }

  int get(int row, int start) {
    return values[row * height + start];
  }

  int sign(int row) {
    return signOfRow[row];
  }

  /** The first row from this one on that is present at a start, or {@link #NO_ROW}. */
  int next(int row, int start) {
    for (int from = row; from < rows; from = (from | (Long.SIZE - 1)) + 1) {
      long bits = present[(from >> 6) * height + start] >>> from;
      if (bits != 0) {
        return from + Long.numberOfTrailingZeros(bits);
      }
    }
    return NO_ROW;
  }

  /** How many of the rows before this one are present at a start. */
  int countBefore(int row, int start) {
    int count = Long.bitCount(present[(row >> 6) * height + start] & ~(-1L << row));
    for (int block = 0; block < row >> 6; block++) {
      count += Long.bitCount(present[block * height + start]);
    }
    return count;
  }

  int rows() {
    return rows;
  }
}
