package io.lexicat.format.markup;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.markup.ElementWalk.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Finds the prose of a JATS article: its title, abstract, body, captions and notes. */
final class JatsReader {
  private static final String PARTS =
      "title-group, abstract, trans-abstract, body, back, floats-group";
  private static final Set<String> SKIPPED =
      Set.of(
          "disp-formula",
          "tex-math",
          "mml:annotation",
          "object-id",
          "alt-text",
          "alt-title",
          "label",
          "graphic",
          "inline-graphic");
  private static final Set<String> SKIPPED_BLOCKS =
      Set.of(
          "ref-list", "table", "array", "code", "preformat", "permissions", "glossary", "sec-meta");
  private static final Set<String> HEADINGS = Set.of("title", "article-title", "subtitle");
  private static final Set<String> BLOCKS =
      Set.of("p", "sec", "caption", "list-item", "term", "fn", "attrib", "verse-line", "speaker");

  /** What floats may stand in the middle of a paragraph, even of a sentence. */
  private static final Set<String> FLOATS = Set.of("fig", "table-wrap", "boxed-text", "fn");

  private static final Pattern NUMBERS = Pattern.compile("[\\[(]?[\\d,–\\s-]*+[\\])]?");

  private JatsReader() {}

  /** The parser loads no DTD and no external entity. */
  static void read(TextInput input, ProseBuilder prose) {
    Document xml = Jsoup.parse(input.text(), Parser.xmlParser().setTrackPosition(true));
    List<Element> parts =
        xml.select(PARTS).stream()
            .filter(part -> part.parents().stream().noneMatch(above -> above.is(PARTS)))
            .toList();
    if (parts.isEmpty() && xml.selectFirst("article") == null && !input.text().isBlank()) {
      throw new LexicatException(
          input.name() + ": there is no JATS article here; name the file's format with --from");
    }
    parts.forEach(part -> read(part, prose));
  }

  /** A float inside a paragraph is read after the rest of its part. */
  private static void read(Element top, ProseBuilder prose) {
    List<Element> floats = new ArrayList<>();
    top.filter(
        new ElementWalk(
            prose,
            0,
            element -> {
              boolean inParagraph = element.parent() != null && element.parent().nameIs("p");
              if (inParagraph && !element.equals(top) && FLOATS.contains(element.normalName())) {
                floats.add(element);
                return Kind.SKIPPED;
              }
              return kind(element);
            }));
    prose.endBlock(false);
    floats.forEach(element -> read(element, prose));
  }

  private static Kind kind(Element element) {
    String name = element.normalName();
    if (name.equals("xref") && NUMBERS.matcher(element.text()).matches()) {
      return Set.of("bibr", "fn", "aff", "table-fn").contains(element.attr("ref-type"))
          ? Kind.CITATION
          : Kind.INLINE;
    } else if (SKIPPED.contains(name) || SKIPPED_BLOCKS.contains(name)) {
      return SKIPPED.contains(name) ? Kind.SKIPPED : Kind.SKIPPED_BLOCK;
    } else if (HEADINGS.contains(name)) {
      return Kind.HEADING;
    }
    return BLOCKS.contains(name)
        ? Kind.BLOCK
        : name.equals("break") ? Kind.LINE_BREAK : Kind.INLINE;
  }
}
