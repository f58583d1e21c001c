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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * The logical forms of a file in OpenCCG's XML, in its short or its long form.
 *
 * @param items a faulty one keeps its place, and says what is wrong with it
 */
public record LfFile(List<LogicalItem> items) {
  /** Reads each {@code item}, and each {@code lf} that is in none. Blank input has no items. */
  public static LfFile read(TextInput input) {
    List<LogicalItem> items = new ArrayList<>();
    read(new StringReader(input.text()), input.name(), items::add);
    return new LfFile(items);
  }

  /** Hands on each item as it is read. */
  public static void stream(TextStream input, Consumer<LogicalItem> each) {
    read(input.reader(), input.name(), each);
  }

  private static void read(Reader text, String name, Consumer<LogicalItem> each) {
    var count = new AtomicInteger();
    Optional<XmlElement> root;
    try {
      root =
          XmlElement.read(
              text,
              name,
              element -> element.is("item") || element.is("lf"),
              element -> each.accept(item(element, name, count.incrementAndGet())));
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
  }

  private static LogicalItem item(XmlElement item, String file, int number) {
    String string = item.get("string");
    try {
      List<XmlElement> forms = item.all().stream().filter(element -> element.is("lf")).toList();
      if (forms.size() != 1) {
        throw new IllegalArgumentException("it has " + forms.size() + " lf elements, not one");
      }
      XmlElement lf = HldsTerms.shorten(forms.get(0));
      List<LogicalForm> alternatives =
          Disjunctions.expand(lf).stream()
              .map(plain -> new LfGraphReader().read(plain, lf))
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
