package io.lexicat.format.markup;

import io.lexicat.text.Characters;
import io.lexicat.text.DerivedText;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.parser.Parser;

/** Collects prose a block at a time, and finds each of its characters in the source. */
final class ProseBuilder {
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};?");

  /** Stands for a numbered citation until its block ends. */
  private static final String CITED = "\uFFFC";

  private static final String RUN = CITED + "(?:[ ,;–-]{0,4}" + CITED + ")*+";

  /** Citations go with the marks between them, the brackets round them and the space before. */
  private static final Pattern CITATIONS =
      Pattern.compile(" ?(?:\\[ ?" + RUN + " ?\\]|\\( ?" + RUN + " ?\\)|" + RUN + ")");

  /** How digits are written. Otherwise 10⁶ would read 106. */
  enum Script {
    PLAIN("0123456789-−–"),
    RAISED("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻"),
    LOWERED("₀₁₂₃₄₅₆₇₈₉₋₋₋");

    private final String digits;

    Script(String digits) {
      this.digits = digits;
    }

    char of(char plain) {
      int at = this == PLAIN ? -1 : PLAIN.digits.indexOf(plain);
      return at < 0 ? plain : digits.charAt(at);
    }
  }

  private final String source;
  private final DerivedText.Builder prose = new DerivedText.Builder();
  private final List<Prose.Block> blocks = new ArrayList<>();

  // The open block: its characters, and the source of each.
  private final StringBuilder open = new StringBuilder();
  private final List<Span> sources = new ArrayList<>();
  private boolean heading;
  private Script script = Script.PLAIN;
  private boolean keepsLines;

  ProseBuilder(String source) {
    this.source = source;
  }

  /**
   * Adds what a parser read in a stretch of the source. That may also hold entities, escapes,
   * delimiters and the marks of Markdown's quotes.
   */
  void add(String text, int begin, int end) {
    Matcher entity = ENTITY.matcher(source);
    int at = begin;
    int done = 0;
    while (done < text.length() && at < end) {
      String meant =
          source.charAt(at) == '&' && entity.region(at, end).lookingAt()
              ? Parser.unescapeEntities(entity.group(), false)
              : "";
      if (!meant.isEmpty()
          && text.startsWith(meant, done)
          && !text.startsWith(entity.group(), done)) {
        addAll(meant, new Span(at, entity.end()));
        done += meant.length();
        at = entity.end();
      } else {
        if (keepsLines && source.charAt(at) == '\n' && text.charAt(done) == '\n') {
          lineBreak();
          done++;
        } else if (source.charAt(at) == text.charAt(done)
            || (isCollapsed(text.charAt(done))
                && (isCollapsed(source.charAt(at)) || source.charAt(at) == '>'))) {
          add(text.charAt(done++), new Span(at, at + 1));
        }
        at++;
      }
    }
    addAll(text.substring(done), new Span(begin, end));
  }

  /** Separates two words, where the source has no space between them. */
  void space() {
    insert(" ");
  }

  /** Adds characters that the source only implies. */
  void insert(String text) {
    int end = sources.isEmpty() ? 0 : sources.get(sources.size() - 1).end();
    addAll(text, new Span(end, end));
  }

  /** Adds a character, or a part of one, that the source writes as an escape or as itself. */
  void add(char c, int begin, int end) {
    add(c, new Span(begin, end));
  }

  boolean endsInDigit() {
    return !open.isEmpty() && Character.isDigit(open.charAt(open.length() - 1));
  }

  void keepLines(boolean wanted) {
    keepsLines = wanted;
  }

  /** Ends a line. The segmenter judges whether a sentence ends there; after two, one does. */
  void lineBreak() {
    space();
    if (!open.isEmpty() && open.charAt(open.length() - 1) == '\n') {
      endBlock(heading);
    } else if (!open.isEmpty()) {
      open.setCharAt(open.length() - 1, '\n');
    }
  }

  void script(Script wanted) {
    script = wanted;
  }

  void citation() {
    addAll(CITED, new Span(0, 0));
  }

  /** Ends the open block, and says whether the next is a heading. */
  void endBlock(boolean headingFollows) {
    var dropped = new BitSet();
    CITATIONS.matcher(open).results().forEach(found -> dropped.set(found.start(), found.end()));
    int[] kept = IntStream.range(0, open.length()).filter(i -> !dropped.get(i)).toArray();
    int first = 0;
    int last = kept.length;
    while (first < last && Characters.isBlank(open.charAt(kept[first]))) {
      first++;
    }
    while (first < last && Characters.isBlank(open.charAt(kept[last - 1]))) {
      last--;
    }
    if (first < last) {
      prose.separate(blocks.isEmpty() ? "" : "\n\n");
      int begin = prose.length();
      for (int i = first; i < last; i++) {
        Span from = sources.get(kept[i]);
        prose.add(open.subSequence(kept[i], kept[i] + 1), from.begin(), from.end());
      }
      blocks.add(new Prose.Block(new Span(begin, prose.length()), heading));
    }
    open.setLength(0);
    sources.clear();
    heading = headingFollows;
  }

  Prose build() {
    endBlock(false);
    return new Prose(prose.build(), List.copyOf(blocks), Map.of());
  }

  private void addAll(String text, Span from) {
    text.chars().forEach(c -> add((char) c, from));
  }

  private void add(char c, Span from) {
    boolean invisibleOperator = c >= '\u2061' && c <= '\u2064';
    if (isCollapsed(c)
        ? !open.isEmpty() && !isCollapsed(open.charAt(open.length() - 1))
        : !invisibleOperator) {
      open.append(isCollapsed(c) ? ' ' : script.of(c));
      sources.add(from);
    }
  }

  private static boolean isCollapsed(char c) {
    return c <= ' ' && c != '\33';
  }
}
