package io.lexicat.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A text that was made of another, as prose is of HTML, with the way back. Immutable. */
public final class DerivedText {
  private static final int WIDTH = 4;

  private final String text;

  // For each run in turn: its begin and end in the text, and its begin and end in the source.
  private final int[] runs;

  /**
   * A stretch of the text, and its source. If they are of one length, they agree character by
   * character.
   */
  public record Run(Span span, Span source) {}

  private DerivedText(String text, int[] runs) {
    this.text = text;
    this.runs = runs;
  }

  public String text() {
    return text;
  }

  /** The same text, with its source moved by so many characters. */
  public DerivedText shifted(int offset) {
    int[] moved = runs.clone();
    Arrays.setAll(moved, i -> runs[i] + (i % WIDTH < 2 ? 0 : offset));
    return new DerivedText(text, moved);
  }

  public List<Run> runs() {
    return IntStream.range(0, runs.length / WIDTH).mapToObj(this::run).toList();
  }

  /** The stretch of the source that a span's first and last characters came from. */
  public Span inSource(Span span) {
    if (runs.length == 0) {
      return span;
    }
    int begin = sourceOf(span.begin()).begin();
    return new Span(
        begin, span.end() > span.begin() ? Math.max(begin, sourceOf(span.end() - 1).end()) : begin);
  }

  private Span sourceOf(int offset) {
    int low = 0;
    for (int high = runs.length / WIDTH - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (runs[WIDTH * middle] <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    Run run = run(low);
    int at = run.source.begin() + offset - run.span.begin();
    return isParallel(runs, WIDTH * low) && at < run.source.end() && offset >= run.span.begin()
        ? new Span(at, at + 1)
        : run.source;
  }

  private Run run(int number) {
    int at = WIDTH * number;
    return new Run(new Span(runs[at], runs[at + 1]), new Span(runs[at + 2], runs[at + 3]));
  }

  private static boolean isParallel(int[] runs, int at) {
    return runs[at + 1] - runs[at] == runs[at + 3] - runs[at + 2];
  }

  /** Puts the text together from left to right. */
  public static final class Builder {
    private final StringBuilder text = new StringBuilder();
    private int[] runs = new int[16 * WIDTH];
    private int size;

    /** Adds characters that stand for a stretch of the source. */
    public void add(CharSequence piece, int sourceBegin, int sourceEnd) {
      if (piece.isEmpty()) {
        return;
      }
      boolean goesOn =
          size > 0
              && piece.length() == sourceEnd - sourceBegin
              && isParallel(runs, size - WIDTH)
              && runs[size - WIDTH + 1] == text.length()
              && runs[size - 1] == sourceBegin;
      if (!goesOn) {
        runs = size == runs.length ? Arrays.copyOf(runs, 2 * size) : runs;
        runs[size] = text.length();
        runs[size + 2] = sourceBegin;
        size += WIDTH;
      }
      text.append(piece);
      runs[size - WIDTH + 1] = text.length();
      runs[size - 1] = sourceEnd;
    }

    /** Adds white space that has no source. */
    public void separate(String space) {
      text.append(space);
    }

    public int length() {
      return text.length();
    }

    public DerivedText build() {
      return new DerivedText(text.toString(), Arrays.copyOf(runs, size));
    }
  }
}
