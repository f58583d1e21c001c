package io.lexicat.format;

import io.lexicat.base.LexicatException;
import io.lexicat.logic.LogicalForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The logical forms of a file in OpenCCG's XML, in its short or its long form.
 *
 * @param items a faulty one keeps its place, and says what is wrong with it
 * @param ignored the names of the features that mean nothing here
 */
public record LfFile(List<LogicalItem> items, SortedSet<String> ignored) {
  /** Reads each {@code item}, and each {@code lf} that is in none. Blank input has no items. */
  public static LfFile read(TextInput input) {
    var file = new LfFile(new ArrayList<>(), new TreeSet<>());
    if (!input.text().isBlank()) {
      XmlElement root = XmlElement.read(input);
      file.find(root, input.name());
      if (file.items.isEmpty() && !(root.is("regression") && root.children().isEmpty())) {
        throw LexicatException.at(
            input.name(),
            root.line(),
            "there is no item or lf element",
            "give logical forms as `lexicat parse --to lf` writes them");
      }
    }
    return file;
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

  private void find(XmlElement element, String file) {
    if (element.is("item") || element.is("lf")) {
      items.add(item(element, file));
    } else {
      element.children().forEach(child -> find(child, file));
    }
  }

  private LogicalItem item(XmlElement item, String file) {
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
              + (items.size() + 1)
              + ": "
              + fault.getMessage()
              + "; mend the form";
      return new LogicalItem(string, List.of(), Optional.of(problem));
    }
  }
}
