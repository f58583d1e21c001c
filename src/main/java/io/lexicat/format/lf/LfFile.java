package io.lexicat.format.lf;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.io.TextStream;
import io.lexicat.logic.LogicalForm;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Reads logical forms: OpenCCG's XML, in its short or its long form, or JSON. A faulty item keeps
 * its place, and says what is wrong with it.
 */
public final class LfFile {
  private LfFile() {}

  /** Reads each {@code item}, and each {@code lf} that is in none. Blank input has no items. */
  public static List<LogicalItem> read(TextInput input) {
    List<LogicalItem> items = new ArrayList<>();
    read(new StringReader(input.text()), input.name(), items::add);
    return items;
  }

  /** Hands on each item as it is read. */
  public static void stream(TextStream input, Consumer<LogicalItem> each) {
    read(input.reader(), input.name(), each);
  }

  private static void read(Reader input, String name, Consumer<LogicalItem> each) {
    var count = new AtomicInteger();
    Consumer<XmlElement> items =
        element -> each.accept(item(element, name, count.incrementAndGet()));
    Optional<XmlElement> root;
    try {
      var text = new PushbackReader(input);
      int skipped = 0;
      int first = text.read();
      for (; first >= 0 && Character.isWhitespace(first); first = text.read()) {
        skipped += first == '\n' ? 1 : 0;
      }
      if (first < 0) {
        return;
      }
      text.unread(first);
      if (first == '{' || first == '[') {
        JsonForms.read(text, name, skipped, items);
        return;
      } else if (first != '<') {
        throw LexicatException.at(
            name,
            skipped + 1,
            "this is neither XML nor JSON, which begin with <, { or [",
            "give logical forms as `lexicat parse --to lf` writes them");
      }
      root =
          XmlElement.read(
              text, name, skipped, element -> element.is("item") || element.is("lf"), items);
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
          Disjunctions.expand(Packing.of(lf)).stream()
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
