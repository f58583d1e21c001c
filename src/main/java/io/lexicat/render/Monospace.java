package io.lexicat.render;

import io.lexicat.text.Markup;
import java.util.stream.Stream;

/** Pictures are set in a monospaced font, so that text can be measured without the font. */
final class Monospace {
  static final String FAMILY = "DejaVu Sans Mono, Menlo, Consolas, monospace";

  private static final double ADVANCE = 0.62;

  private Monospace() {}

  /** A width that the text stays within. Other scripts and emoji come from wider fonts. */
  static double width(String text, double size) {
    return size
        * text.codePoints()
            .mapToDouble(c -> c < 0x530 || (c >= 0x2010 && c <= 0x2027) ? ADVANCE : 1.3)
            .sum();
  }

  /** Starts a picture that a screen reader calls by the given name. */
  static Markup picture(Markup out, String name, double width, double height, Object... more) {
    Stream<Object> own =
        Stream.of(
            "xmlns",
            "http://www.w3.org/2000/svg",
            "role",
            "img",
            "aria-label",
            name,
            "width",
            width,
            "height",
            height,
            "viewBox",
            "0 0 " + Markup.number(width) + " " + Markup.number(height),
            "font-family",
            FAMILY);
    return out.open("svg", Stream.concat(own, Stream.of(more)).toArray());
  }
}
