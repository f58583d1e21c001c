package io.lexicat.format.document;

import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.text.Language;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * Cuts a stream of any length into passages that can be read apart: none ends inside a sentence.
 */
public final class Passages {
  private final TextStream stream;
  private final InputFormat format;
  private final Language language;
  private final int size;
  private final int limit;
  private final StringBuilder pending = new StringBuilder();
  private int line = 1;
  private boolean ended;

  /**
   * @param size about how many characters a passage should have
   * @param limit the most characters that may stand between two places to cut
   */
  public Passages(TextStream stream, InputFormat format, Language language, int size, int limit) {
    this.language = language;
    this.stream = stream;
    this.format = format;
    this.size = size;
    this.limit = limit;
  }

  /** The next passage, or nothing at the end. */
  public Optional<TextInput> next() {
    int window = size;
    while (true) {
      if (ended && pending.length() <= window) {
        return pending.isEmpty() ? Optional.empty() : Optional.of(take(pending.length()));
      }
      boolean full = pending.length() > window;
      int cut = full || stream.isPaused() ? lastBreak(Math.min(window, pending.length())) : 0;
      cut = cut == 0 && full && format == InputFormat.TEXT ? lastSentence(window) : cut;
      if (cut > 0) {
        return Optional.of(take(cut));
      } else if (full && window >= limit) {
        throw TextStream.tooLong(stream.name() + ":" + line, "a sentence or line", limit);
      } else if (full) {
        window = Math.min(limit, 2 * window);
      } else {
        Optional<String> block = stream.next();
        block.ifPresent(pending::append);
        ended = block.isEmpty();
      }
    }
  }

  private TextInput take(int length) {
    var passage = new TextInput(stream.name(), pending.substring(0, length), line);
    pending.delete(0, length);
    line += passage.lineEnds();
    return passage;
  }

  /** The place after the last line end or, where a sentence has several lines, blank line. */
  private int lastBreak(int end) {
    boolean paragraphs =
        format == InputFormat.TEXT || format == InputFormat.TSV || format == InputFormat.CONLLU;
    for (int at = end; at > 0; at--) {
      if (endsLine(at - 1) && (!paragraphs || followsBlankLine(at))) {
        return at;
      }
    }
    return 0;
  }

  private boolean endsLine(int i) {
    char c = pending.charAt(i);
    return c == '\n'
        || (c == '\r'
            && i + 2 < pending.length()
            && pending.charAt(i + 1) != '\n'
            && !(pending.charAt(i + 1) == '\r' && pending.charAt(i + 2) == '\n'));
  }

  /** A page break may stand inside a sentence, so the blank line must not touch one. */
  private boolean followsBlankLine(int at) {
    int ends = 0;
    int i = at - 1;
    for (; i >= 0 && " \t\r\n".indexOf(pending.charAt(i)) >= 0; i--) {
      ends += endsLine(i) ? 1 : 0;
    }
    boolean pageBreak =
        (i >= 0 && pending.charAt(i) == '\f')
            || (at < pending.length()
                && Character.isWhitespace(pending.charAt(at))
                && format == InputFormat.TEXT);
    return (ends > 1 && !pageBreak) || (i < 0 && at >= size);
  }

  /** The window may end inside its last sentence, and the one before may run on into that. */
  private int lastSentence(int window) {
    List<List<Span>> sentences = language.segmenter().segment(pending.substring(0, window));
    if (sentences.isEmpty()) {
      return window;
    }
    return sentences.get(Math.max(0, sentences.size() - 2)).get(0).begin();
  }
}
