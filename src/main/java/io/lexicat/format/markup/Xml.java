package io.lexicat.format.markup;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.format.io.TextInput;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;

/** Parses XML with each node's place in the source. No DTD and no external entity is loaded. */
final class Xml {
  private Xml() {}

  static Parser parser() {
    return Parser.xmlParser().setTrackPosition(true);
  }

  static Document parse(TextInput input) {
    requireFewTags(input);
    Document xml = Jsoup.parse(input.text(), parser());
    Element root = xml.lastElementChild();
    if (root != null && isOpen(root)) {
      throw cutShort(input.name(), input.lines().size(), root.tagName());
    }
    return xml;
  }

  /** Whether the text ended before the element did. */
  static boolean isOpen(Element element) {
    Range end = element.endSourceRange();
    return !end.isTracked() || end.isImplicit();
  }

  static LexicatException cutShort(String name, int line, String element) {
    return LexicatException.at(
        name, line, "the file ends here, before </" + element + ">", "fetch or export it again");
  }

  static void requireFewTags(TextInput input) {
    Limits.Whole.MARKS.require(
        input.text().chars().filter(c -> c == '<' || c == '=').count(), input.name());
  }
}
