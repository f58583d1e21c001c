package io.lexicat.format.lf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Spells out the choices of {@code one-of} and {@code opt}. */
final class Disjunctions {
  /** The most plain forms that one item may stand for. */
  static final int MAX_ALTERNATIVES = 1024;

  private Disjunctions() {}

  /**
   * Every element without a disjunction that an element stands for.
   *
   * @throws IllegalArgumentException if there are too many or none
   */
  static List<XmlElement> expand(XmlElement element) {
    List<XmlElement> expanded = new ArrayList<>();
    for (List<XmlElement> children : sequences(element.children())) {
      expanded.add(element.with(children));
    }
    return expanded;
  }

  private static List<List<XmlElement>> sequences(List<XmlElement> siblings) {
    List<List<XmlElement>> sequences = List.of(List.of());
    for (XmlElement sibling : siblings) {
      List<List<XmlElement>> choices = choices(sibling);
      if ((long) sequences.size() * choices.size() > MAX_ALTERNATIVES) {
        throw new IllegalArgumentException(
            "those of its choices that cannot be packed make more than "
                + MAX_ALTERNATIVES
                + " forms");
      }
      sequences =
          sequences.stream()
              .flatMap(
                  before ->
                      choices.stream()
                          .map(choice -> Stream.concat(before.stream(), choice.stream()).toList()))
              .toList();
    }
    return sequences;
  }

  /** What may stand in an element's place. */
  private static List<List<XmlElement>> choices(XmlElement element) {
    List<List<XmlElement>> choices = new ArrayList<>();
    if (element.is("one-of")) {
      if (element.children().isEmpty()) {
        throw new IllegalArgumentException(
            "the one-of on line " + element.line() + " offers no choice");
      }
      element.children().forEach(child -> choices.addAll(choices(child)));
    } else if (element.is("opt")) {
      choices.addAll(sequences(element.children()));
      choices.add(List.of());
    } else {
      for (XmlElement expanded : expand(element)) {
        choices.add(List.of(expanded));
      }
    }
    return choices;
  }

  /** How many plain elements an element stands for. It stops counting above the limit. */
  static int count(XmlElement element) {
    long count = element.is("one-of") ? 0 : 1;
    for (XmlElement child : element.children()) {
      count =
          Math.min(
              MAX_ALTERNATIVES + 1,
              element.is("one-of") ? count + count(child) : count * count(child));
    }
    return (int) count + (element.is("opt") ? 1 : 0);
  }
}
