package io.lexicat.format.markup;

import io.lexicat.base.Limits;
import io.lexicat.format.io.TextStream;
import java.io.FilterReader;
import java.io.IOException;
import java.util.Optional;

/** Gives a parser a stream, and keeps what it has read since the last excerpt. */
final class SourceWindow extends FilterReader {
  private final TextStream stream;
  private final StringBuilder kept = new StringBuilder();
  private long offset;
  private int line = 1;

  SourceWindow(TextStream stream) {
    super(stream.reader());
    this.stream = stream;
  }

  @Override
  public int read(char[] into, int start, int length) throws IOException {
    int count = in.read(into, start, length);
    kept.append(into, start, Math.max(0, count));
    Limits.Whole.MARKUP.require(kept.length(), stream.name() + ":" + line);
    if (offset + kept.length() > Integer.MAX_VALUE) {
      throw TextStream.tooLong(stream.name(), "the file", Integer.MAX_VALUE);
    }
    return count;
  }

  /** Takes offsets into the whole text, and forgets all that lies before the end. */
  Excerpt take(long begin, long end, Optional<String> id) {
    forget((int) (begin - offset));
    var taken =
        new Excerpt(
            id.filter(one -> !one.isBlank()),
            kept.substring(0, (int) (end - begin)),
            (int) begin,
            line);
    forget(taken.text().length());
    return taken;
  }

  private void forget(int length) {
    line += (int) kept.chars().limit(length).filter(c -> c == '\n').count();
    kept.delete(0, length);
    offset += length;
  }

  int lastLine() {
    return line + (int) kept.toString().stripTrailing().chars().filter(c -> c == '\n').count();
  }

  /** Whether there was text, and nothing was taken of it. */
  boolean hasOnlyOtherText() {
    return offset == 0 && !kept.toString().isBlank();
  }
}
