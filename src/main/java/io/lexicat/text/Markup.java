package io.lexicat.text;

import java.util.ArrayDeque;
import java.util.Deque;

/** Builds XML or HTML. All text and every attribute's value is escaped here, and nowhere else. */
public final class Markup {
  public static final String XML_DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element, with its attributes' names and values in turn. */
  public Markup open(String name, Object... attributes) {
    start(name, attributes).append('>');
    open.push(name);
    return this;
  }

  public Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** Adds an element with nothing in it. */
  public Markup empty(String name, Object... attributes) {
    start(name, attributes).append("/>");
    return this;
  }

  /** Adds an element that holds only text. */
  public Markup element(String name, String text, Object... attributes) {
    return open(name, attributes).text(text).close();
  }

  /** Adds what was built apart. */
  public Markup add(Markup more) {
    out.append(more.out);
    return this;
  }

  /** Adds text. A character that XML cannot hold becomes U+FFFD. */
  public Markup text(String text) {
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isAllowed(c) ? c : 0xFFFD);
              }
            });
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }

  /** A coordinate, to a tenth. */
  public static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  private StringBuilder start(String name, Object... attributes) {
    out.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(
          attributes[i + 1] instanceof Double value ? number(value) : attributes[i + 1].toString());
      out.append('"');
    }
    return out;
  }

  private static boolean isAllowed(int c) {
    return c == '\n'
        || c == '\t'
        || (c >= ' ' && c < 0xD800)
        || (c >= 0xE000 && c < 0xFFFE)
        || c > 0xFFFF;
  }
}
