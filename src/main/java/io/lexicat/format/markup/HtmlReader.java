package io.lexicat.format.markup;

import io.lexicat.format.markup.ElementWalk.Kind;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Finds the prose of a web page: what a browser shows, less code, menus and controls. */
final class HtmlReader {
  private static final Set<String> SKIPPED =
      Set.of(
          "script",
          "style",
          "noscript",
          "template",
          "svg",
          "math",
          "iframe",
          "object",
          "rt",
          "rp",
          "del");
  private static final Set<String> SKIPPED_BLOCKS =
      Set.of("head", "nav", "pre", "button", "select", "textarea", "audio", "video");
  private static final Set<String> BLOCKS =
      Set.of(
          "address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer form header hr legend li main ol p section summary table td th tr ul"
              .split(" "));
  private static final Pattern HEADING = Pattern.compile("h[1-6]|title");
  private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*:\\s*none");

  private HtmlReader() {}

  /** Takes where the HTML starts in the source. */
  static void read(String html, int offset, ProseBuilder prose) {
    Document page = Jsoup.parse(html, Parser.htmlParser().setTrackPosition(true));
    var walk = new ElementWalk(prose, offset, HtmlReader::kind);
    // The title mostly repeats the main heading, with the site's name.
    if (page.selectFirst("h1") == null) {
      page.head().getElementsByTag("title").filter(walk);
    }
    page.body().filter(walk);
  }

  private static Kind kind(Element element) {
    String name = element.normalName();
    if (SKIPPED.contains(name)
        || element.hasAttr("hidden")
        || HIDDEN.matcher(element.attr("style")).find()) {
      return Kind.SKIPPED;
    } else if (name.equals("button") && element.parent() != null && element.parent().nameIs("p")) {
      return Kind.INLINE;
    } else if (SKIPPED_BLOCKS.contains(name) || element.attr("role").equals("navigation")) {
      return Kind.SKIPPED_BLOCK;
    } else if (HEADING.matcher(name).matches()) {
      return Kind.HEADING;
    }
    return BLOCKS.contains(name) ? Kind.BLOCK : name.equals("br") ? Kind.LINE_BREAK : Kind.INLINE;
  }
}
