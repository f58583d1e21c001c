package io.lexicat.render;

import io.lexicat.drs.Box;
import io.lexicat.drs.Condition;
import io.lexicat.drs.Nltk;
import io.lexicat.drs.Term;
import io.lexicat.text.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a box of logic, in text or in HTML. */
public final class BoxDrawing {
  /** A page without a script needs a rule for each word that can be marked. */
  private static final int MARKED_WORDS = 120;

  static final String STYLE =
      """
  .box { border: 1px solid #555; width: max-content; margin: .2rem 0; font: 13px/1.5 monospace }
  .box > div { padding: 0 .4rem } .referents { border-bottom: 1px solid #555; min-height: 1.5em }
  .boxes { display: flex; align-items: center; gap: .4rem }
  """
          + IntStream.range(0, MARKED_WORDS)
              .mapToObj(word -> ".logic:has(.c" + word + ":hover) .w" + word)
              .collect(Collectors.joining(",", "", " { background: #fde68a }\n"));

  private BoxDrawing() {}

  /** What stands before the last box of a condition that has any. */
  public static String connective(Condition condition) {
    return condition instanceof Condition.Or
        ? "∨"
        : condition instanceof Condition.Implies ? "⇒" : "¬";
  }

  public static String referents(Box box) {
    return box.referents().stream().map(Term::name).collect(Collectors.joining(" "));
  }

  public static String text(Box box) {
    return String.join("\n", lines(box)) + "\n";
  }

  private static List<String> lines(Box box) {
    List<String> inner =
        box.conditions().stream().flatMap(condition -> lines(condition).stream()).toList();
    int width =
        Stream.concat(Stream.of(referents(box)), inner.stream())
            .mapToInt(String::length)
            .max()
            .orElse(0);
    UnaryOperator<String> framed = line -> "│ " + line + " ".repeat(width - line.length()) + " │";
    String rule = "─".repeat(width + 2);
    List<String> lines =
        new ArrayList<>(List.of("┌" + rule + "┐", framed.apply(referents(box)), "├" + rule + "┤"));
    inner.forEach(line -> lines.add(framed.apply(line)));
    lines.add("└" + rule + "┘");
    return lines;
  }

  /** Boxes stand side by side, with their connective before the last. */
  private static List<String> lines(Condition condition) {
    List<List<String>> boxes = condition.boxes().stream().map(BoxDrawing::lines).toList();
    if (boxes.isEmpty()) {
      return List.of(Nltk.condition(condition));
    }
    BiFunction<List<String>, Integer, String> row =
        (lines, at) -> at < lines.size() ? lines.get(at) : " ".repeat(lines.get(0).length());
    return IntStream.range(0, boxes.stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            at ->
                (boxes.size() > 1 ? row.apply(boxes.get(0), at) + " " : "")
                    + (at == 1 ? connective(condition) : " ")
                    + " "
                    + row.apply(boxes.get(boxes.size() - 1), at))
        .toList();
  }

  /** The words, and the box under them. Pointing at a condition marks its word. */
  static void html(Box box, List<String> words, Markup page) {
    page.open("div", "class", "logic").open("p");
    IntStream.range(0, words.size())
        .forEach(word -> page.element("bdi", words.get(word), "class", "w" + word).text(" "));
    page.close();
    html(box, page);
    page.close();
  }

  private static void html(Box box, Markup page) {
    page.open("div", "class", "box").element("div", referents(box), "class", "referents");
    for (Condition condition : box.conditions()) {
      List<Box> boxes = condition.boxes();
      if (boxes.isEmpty()) {
        page.element("div", Nltk.condition(condition), "class", "c" + condition.word());
        continue;
      }
      page.open("div", "class", "boxes");
      for (int i = 0; i < boxes.size(); i++) {
        page.text(i + 1 == boxes.size() ? connective(condition) : "");
        html(boxes.get(i), page);
      }
      page.close();
    }
    page.close();
  }
}
