package io.lexicat.format.markup;

import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Writes MathML on one line, as it would be typed. */
record Formulas(ElementWalk walk) {
  /** What lies deeper is written as plain text. */
  private static final int DEEPEST = 100;

  void add(Element formula) {
    add(formula, 0);
  }

  private void add(Element element, int depth) {
    ProseBuilder prose = walk.prose();
    List<Element> parts = element.children();
    String name = ElementWalk.name(element);
    if (name.startsWith("annotation") || name.equals("mphantom")) {
      return;
    } else if (name.equals("mspace")) {
      prose.space();
    } else if (parts.isEmpty() || depth > DEEPEST) {
      element.nodeStream(TextNode.class).forEach(walk::add);
    } else if (name.equals("mfrac") && parts.size() == 2) {
      if (prose.endsInDigit()) {
        prose.space();
      }
      grouped(parts.get(0), depth);
      prose.insert("/");
      grouped(parts.get(1), depth);
    } else if ((name.equals("msup") || name.equals("msubsup")) && parts.size() > 1) {
      Element exponent = parts.get(parts.size() - 1);
      parts.subList(0, parts.size() - 1).forEach(part -> add(part, depth + 1));
      walk.raise(exponent);
      add(exponent, depth + 1);
      prose.script(ProseBuilder.Script.PLAIN);
    } else if (name.equals("mroot") && parts.size() == 2) {
      walk.raise(parts.get(1));
      add(parts.get(1), depth + 1);
      prose.script(ProseBuilder.Script.PLAIN);
      prose.insert("√");
      grouped(parts.get(0), depth);
    } else if (name.equals("msqrt") && parts.size() == 1) {
      prose.insert("√");
      grouped(parts.get(0), depth);
    } else if (name.equals("msqrt")) {
      joined(parts, List.of("√(", "", ")"), depth);
    } else if (name.equals("mfenced")) {
      joined(
          parts,
          List.of(
              attribute(element, "open", "("),
              attribute(element, "separators", ","),
              attribute(element, "close", ")")),
          depth);
    } else {
      joined(parts, List.of("", name.matches("mtable|mtr") ? " " : "", ""), depth);
    }
  }

  private static String attribute(Element element, String name, String usual) {
    return element.hasAttr(name) ? element.attr(name) : usual;
  }

  /** In brackets, if it has an operator. */
  private void grouped(Element part, int depth) {
    boolean bare = part.stream().noneMatch(below -> ElementWalk.name(below).matches("mo|mfrac"));
    joined(List.of(part), bare ? List.of("", "", "") : List.of("(", "", ")"), depth);
  }

  /** Takes what to write before, between and after the parts. */
  private void joined(List<Element> parts, List<String> marks, int depth) {
    for (int i = 0; i < parts.size(); i++) {
      walk.prose().insert(marks.get(Math.min(i, 1)));
      add(parts.get(i), depth + 1);
    }
    walk.prose().insert(marks.get(2));
  }
}
