package io.lexicat.format.record;

import io.lexicat.base.Limits;
import io.lexicat.format.io.TextStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The lines of a stream, of which some may be put back. */
final class Lines {
  private final TextStream stream;
  private final Deque<Line> putBack = new ArrayDeque<>();
  private String block;
  private int at;
  private int number;
  private String lastEnd = "";

  /**
   * A line without its end. Of one that is over the limit it holds only enough to show that.
   *
   * @param before the end of the line before it
   * @param end the offset after it
   */
  record Line(int number, String before, String text, long end) {}

  /** Takes what has been read of the stream already. */
  Lines(TextStream stream, String start) {
    this.stream = stream;
    this.block = start;
  }

  void putBack(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      putBack.push(lines.get(i));
    }
  }

  Optional<Line> next() {
    if (!putBack.isEmpty()) {
      return Optional.of(putBack.pop());
    }
    var text = new StringBuilder();
    while (at < block.length() || readMore()) {
      char c = block.charAt(at++);
      if (c == '\n' && text.isEmpty() && lastEnd.equals("\r")) {
        lastEnd = "\r\n";
      } else if (c == '\n' || c == '\r') {
        return Optional.of(line(text, String.valueOf(c)));
      } else if (text.length() <= Limits.RECORD_CHARACTERS) {
        text.append(c);
      }
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(line(text, ""));
  }

  private Line line(StringBuilder text, String end) {
    var line = new Line(++number, lastEnd, text.toString(), stream.given() - block.length() + at);
    lastEnd = end;
    return line;
  }

  private boolean readMore() {
    for (Optional<String> more = stream.next(); more.isPresent(); more = stream.next()) {
      block = more.get();
      at = 0;
      if (!block.isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
