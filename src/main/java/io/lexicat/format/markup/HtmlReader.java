package io.lexicat.format.markup;

import io.lexicat.format.io.TextInput;
import io.lexicat.format.markup.ElementWalk.Kind;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;

/** Finds the prose of a web page: what a browser shows, less code, menus and controls. */
final class HtmlReader {
  private static final Set<String> SKIPPED =
      Set.of(
          "script",
          "style",
          "noscript",
          "template",
          "svg",
          "iframe",
          "object",
          "rt",
          "rp",
          "del",
          "s");
  private static final Set<String> SKIPPED_BLOCKS =
      Set.of("head", "nav", "button", "select", "textarea", "audio", "video");
  private static final Set<String> BLOCKS =
      Set.of(
          "address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer form header hr legend li main ol p section summary table td th tr ul"
              .split(" "));
  private static final Pattern HEADING = Pattern.compile("h[1-6]|title");
  private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*:\\s*none");

  private static final Pattern CLOSED = Pattern.compile("(?i)</html\\s*>");

  /** Programs are in {@code code}, or are marked for a highlighter. */
  private static final String CODE =
      "pre:has(code), pre[lang], pre[class~=(?i)code|lang|highlight|prettyprint|brush], [class~=(?i)highlight|code] > pre";

  private HtmlReader() {}

  /** A whole file. One that says that it is XML must have its end. */
  static void read(TextInput input, ProseBuilder prose) {
    Xml.requireFewTags(input);
    String html = input.text();
    boolean xml =
        html.stripLeading().startsWith("<?xml") || input.name().matches("(?is).*\\.xhtml(\\.gz)?");
    if (xml && html.contains("<html") && !CLOSED.matcher(html).find()) {
      throw Xml.cutShort(input.name(), input.lines().size(), "html");
    }
    read(html, 0, prose);
  }

  /** Any element may close itself, as in XHTML. */
  private static Document parse(String html) {
    Parser parser = Parser.htmlParser().setTrackPosition(true);
    parser.tagSet().onNewTag(tag -> tag.set(Tag.SelfClose));
    return Jsoup.parse(html, parser);
  }

  /** Whether an opening tag starts something that is more than a style of text. */
  static boolean changesText(String tag) {
    Element element = parse("<body>" + tag).body().firstElementChild();
    return element != null
        && EnumSet.of(Kind.RAISED, Kind.LOWERED, Kind.FORMULA, Kind.SKIPPED)
            .contains(kind(element));
  }

  /** Reads an element that stands inside a paragraph of something else. */
  static void readInline(String html, int offset, ProseBuilder prose) {
    parse(html).body().children().filter(new ElementWalk(prose, offset, HtmlReader::kind));
  }

  /** Takes where the HTML starts in the source. */
  static void read(String html, int offset, ProseBuilder prose) {
    Document page = parse(html);
    var walk = new ElementWalk(prose, offset, HtmlReader::kind);
    // The title mostly repeats the main heading, with the site's name.
    if (page.selectFirst("h1") == null) {
      page.head().getElementsByTag("title").filter(walk);
    }
    page.body().filter(walk);
  }

  private static Kind kind(Element element) {
    String name = element.normalName();
    if (SKIPPED.contains(name) || isHidden(element)) {
      return Kind.SKIPPED;
    } else if (name.equals("pre")) {
      return element.is(CODE) ? Kind.SKIPPED_BLOCK : Kind.PREFORMATTED;
    } else if (name.equals("button") && element.parent() != null && element.parent().nameIs("p")) {
      return Kind.INLINE;
    } else if (SKIPPED_BLOCKS.contains(name) || element.attr("role").equals("navigation")) {
      return Kind.SKIPPED_BLOCK;
    } else if (HEADING.matcher(name).matches()) {
      return Kind.HEADING;
    }
    return BLOCKS.contains(name)
        ? Kind.BLOCK
        : name.equals("br") ? Kind.LINE_BREAK : ElementWalk.common(element);
  }

  /** A page may hide its MathML, and show a drawing of it that a screen reader is told to pass. */
  private static boolean isHidden(Element element) {
    if (element.attr("aria-hidden").equals("true")
        && holdsFormula(element.previousElementSibling())) {
      return true;
    }
    return (element.hasAttr("hidden") || HIDDEN.matcher(element.attr("style")).find())
        && !holdsFormula(element);
  }

  private static boolean holdsFormula(@Nullable Element element) {
    return element != null && element.childrenSize() == 1 && element.child(0).nameIs("math");
  }
}
