package io.lexicat.format.document;

import io.lexicat.base.Limits;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.markup.Excerpt;
import io.lexicat.text.Language;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts CoNLL-U into its documents, each of which starts with {@code # newdoc}. */
public final class ConlluDocuments implements Supplier<Optional<Excerpt>> {
  private static final Pattern NEW = Pattern.compile("#\\s*+newdoc\\b(?:\\s*+id\\s*+=(.*))?.*");

  private final String name;
  private final Passages passages;
  private final Deque<TextInput.Line> ahead = new ArrayDeque<>();
  private long offset;

  public ConlluDocuments(TextStream stream) {
    name = stream.name();
    passages =
        new Passages(
            stream, InputFormat.CONLLU, Language.usual(), 1 << 16, Limits.SENTENCE_CHARACTERS);
  }

  /** How many documents some lines start, up to two. */
  public static long count(Stream<String> lines) {
    return lines.filter(NEW.asMatchPredicate()).limit(2).count();
  }

  @Override
  public Optional<Excerpt> get() {
    var text = new StringBuilder();
    Optional<String> id = Optional.empty();
    boolean hasWords = false;
    int first = hasLine() ? ahead.element().number() : 0;
    while (hasLine()) {
      String line = ahead.element().text();
      Matcher begins = NEW.matcher(line);
      if (begins.matches() && hasWords) {
        break;
      } else if (begins.matches()) {
        id = Optional.ofNullable(begins.group(1)).map(String::strip).filter(one -> !one.isEmpty());
      }
      hasWords |= !line.isBlank() && !line.startsWith("#");
      Limits.Whole.FILE.require(
          text.append(ahead.remove().text()).append('\n').length(), name + ":" + first);
    }
    var found = new Excerpt(id, text.toString(), (int) Math.min(Integer.MAX_VALUE, offset), first);
    offset += text.length();
    return Optional.of(found).filter(any -> !text.isEmpty());
  }

  private boolean hasLine() {
    if (ahead.isEmpty()) {
      passages.next().ifPresent(passage -> ahead.addAll(passage.lines()));
    }
    return !ahead.isEmpty();
  }
}
