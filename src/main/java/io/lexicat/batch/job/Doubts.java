package io.lexicat.batch.job;

import io.lexicat.batch.Tally;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.format.document.InputDocument;
import io.lexicat.format.io.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Collects the warnings about one document as it is read. */
final class Doubts {
  private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(\\?xml|!DOCTYPE|html)\\b");

  /** Short names with tabs between them, and then a line with tabs too. */
  private static final Pattern TABLE =
      Pattern.compile(
          "[^\\t\\r\\n.]{1,40}+(?:\\t[^\\t\\r\\n.]{1,40}+){1,200}+\\R[^\\t\\r\\n]++\\t");

  final SourceDocument document;
  private final Annotating task;
  private final List<String> warnings = new ArrayList<>();
  private boolean begun;

  Doubts(SourceDocument document, Annotating task) {
    this.document = document;
    this.task = task;
  }

  void add(String warning) {
    warnings.add(warning);
  }

  /** Takes all of the input, and what was read of it. */
  void checkWhole(TextInput input, InputDocument read) {
    if (read.text().isBlank() && !input.text().isBlank()) {
      add("there is no sentence in it; check its format, or name that with --from");
    }
  }

  /** Takes each passage's text in turn. */
  void check(String text) {
    long damaged = text.chars().filter(c -> c == '\uFFFD').count();
    if (damaged > 0) {
      add(
          Tally.counted(damaged, "damaged character")
              + ", such as half of a surrogate pair, read as U+FFFD");
    }
    if (begun) {
      return;
    }
    begun = true;
    boolean plain = document.format() == SourceFormat.TEXT;
    if (plain && MARKUP.matcher(text).lookingAt()) {
      add("this looks like markup, and its tags are read as words; name its format with --from");
    } else if (plain && !document.listed() && TABLE.matcher(text).lookingAt()) {
      add("this looks like a table, and all its cells are read as prose; give --from csv");
    } else if (!task.isPipeline()) {
      // A pipeline's annotators say this themselves.
      task.language().doubt(text).ifPresent(this::add);
    }
  }

  /** Those since the last call. */
  List<String> take() {
    List<String> taken = List.copyOf(warnings);
    warnings.clear();
    return taken;
  }
}
