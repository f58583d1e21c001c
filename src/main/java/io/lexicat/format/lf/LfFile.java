package io.lexicat.format.lf;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.logic.LogicalForm;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * The logical forms of a file in OpenCCG's XML, in its short or its long form.
 *
 * @param items a faulty one keeps its place, and says what is wrong with it
 * @param ignored the names of the features that mean nothing here
 */
public record LfFile(List<LogicalItem> items, SortedSet<String> ignored) {
  /** Reads each {@code item}, and each {@code lf} that is in none. Blank input has no items. */
  public static LfFile read(TextInput input) {
    List<LogicalItem> items = new ArrayList<>();
    return new LfFile(items, read(new StringReader(input.text()), input.name(), items::add));
  }

  /** Hands on each item as it is read, and returns the {@link #warning}. */
  public static Optional<String> stream(TextStream input, Consumer<LogicalItem> each) {
    return new LfFile(List.of(), read(input.reader(), input.name(), each)).warning(input.name());
  }

  private static SortedSet<String> read(Reader text, String name, Consumer<LogicalItem> each) {
    SortedSet<String> ignored = new TreeSet<>();
    var count = new AtomicInteger();
    Optional<XmlElement> root;
    try {
      root =
          XmlElement.read(
              text,
              name,
              element -> element.is("item") || element.is("lf"),
              element -> each.accept(item(element, name, count.incrementAndGet(), ignored)));
    } catch (IOException e) {
      throw TextStream.unreadable(name, e);
    }
    if (count.get() == 0
        && root.filter(top -> !(top.is("regression") && top.children().isEmpty())).isPresent()) {
      throw LexicatException.at(
          name,
          root.get().line(),
          "there is no item or lf element",
          "give logical forms as `lexicat parse --to lf` writes them");
    }
    return ignored;
  }

  /** A line that names the features which were passed over, if any were. */
  public Optional<String> warning(String name) {
    return ignored.isEmpty()
        ? Optional.empty()
        : Optional.of(
            name
                + ": these features are unknown and have no effect: "
                + String.join(", ", ignored));
  }

  private static LogicalItem item(
      XmlElement item, String file, int number, SortedSet<String> ignored) {
    String string = item.get("string");
    try {
      List<XmlElement> forms = item.all().stream().filter(element -> element.is("lf")).toList();
      if (forms.size() != 1) {
        throw new IllegalArgumentException("it has " + forms.size() + " lf elements, not one");
      }
      XmlElement lf = HldsTerms.shorten(forms.get(0));
      List<LogicalForm> alternatives =
          Disjunctions.expand(lf).stream()
              .map(plain -> new LfGraphReader(ignored).read(plain, lf))
              .filter(form -> form.size() > 0)
              .toList();
      return new LogicalItem(string, alternatives, Optional.empty());
    } catch (IllegalArgumentException fault) {
      String problem =
          file
              + ":"
              + item.line()
              + ": item "
              + number
              + ": "
              + fault.getMessage()
              + "; mend the form";
      return new LogicalItem(string, List.of(), Optional.of(problem));
    }
  }
}
