package io.lexicat.format.markup;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/**
 * Adds the text under an element of HTML or XML to the prose.
 *
 * @param offset where the parsed text starts in the source
 */
record ElementWalk(ProseBuilder prose, int offset, Function<Element, ElementWalk.Kind> kinds)
    implements NodeFilter {
  private static final Pattern NUMBER = Pattern.compile("[-−–]?\\d[\\d,–-]*");
  private static final Pattern CDATA = Pattern.compile("(?s)\\[CDATA\\[(.*)\\]\\]");
  private static final Pattern CITED =
      Pattern.compile("(?!.*\\b(?:1[89]|20)\\d\\d\\b)[\\[(]?[\\d,–\\s-]*+[\\])]?");

  /** What an element is to the prose. */
  enum Kind {
    INLINE,
    RAISED,
    LOWERED,
    /** MathML. */
    FORMULA,
    BLOCK,
    /** A block whose line ends count. */
    PREFORMATTED,
    HEADING,
    LINE_BREAK,
    CITATION,
    /** No prose, though it may stand inside a sentence. */
    SKIPPED,
    /** No prose, and no sentence runs across it. */
    SKIPPED_BLOCK
  }

  /** The name without its namespace's prefix. */
  static String name(Element element) {
    return element.normalName().substring(element.normalName().indexOf(':') + 1);
  }

  /** Whether a citation is only a number. One by year is a part of its sentence. */
  static boolean citesByNumber(Element citation) {
    return CITED.matcher(citation.text()).matches();
  }

  /** The kind of an element that HTML and the formats of articles have alike. */
  static Kind common(Element element) {
    return switch (name(element)) {
      case "sup" -> Kind.RAISED;
      case "sub" -> Kind.LOWERED;
      case "math" -> element.attr("display").equals("block") ? Kind.SKIPPED : Kind.FORMULA;
      case "strike" -> Kind.SKIPPED;
      default -> Kind.INLINE;
    };
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode text) {
      add(text);
    } else if (node instanceof Comment comment && CDATA.matcher(comment.getData()).matches()) {
      // The parser of HTML takes XHTML's section for a comment.
      String text = CDATA.matcher(comment.getData()).replaceFirst("$1");
      int end = offset + comment.sourceRange().endPos() - "]]>".length();
      prose.add(text, Math.max(0, end - text.length()), end);
    } else if (node instanceof Element element) {
      Kind kind = kinds.apply(element);
      switch (kind) {
        case BLOCK, SKIPPED_BLOCK -> prose.endBlock(false);
        case PREFORMATTED -> {
          prose.endBlock(false);
          prose.keepLines(true);
        }
        case HEADING -> prose.endBlock(true);
        case LINE_BREAK -> prose.lineBreak();
        case CITATION -> prose.citation();
        case RAISED -> raise(element);
        case LOWERED ->
            prose.script(
                prose.endsInDigit() ? ProseBuilder.Script.LOWERED : ProseBuilder.Script.PLAIN);
        case FORMULA -> new Formulas(this).add(element);
        case INLINE, SKIPPED -> {}
      }
      return switch (kind) {
        case FORMULA, LINE_BREAK, CITATION, SKIPPED, SKIPPED_BLOCK -> FilterResult.SKIP_ENTIRELY;
        default -> FilterResult.CONTINUE;
      };
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    switch (node instanceof Element element ? kinds.apply(element) : Kind.INLINE) {
      case BLOCK, HEADING -> prose.endBlock(false);
      case PREFORMATTED -> {
        prose.endBlock(false);
        prose.keepLines(false);
      }
      case RAISED, LOWERED -> prose.script(ProseBuilder.Script.PLAIN);
      default -> {}
    }
    return FilterResult.CONTINUE;
  }

  void add(TextNode text) {
    int opening = text instanceof CDataNode ? "<![CDATA[".length() : 0;
    Range range = text.sourceRange();
    int end = offset + Math.max(0, range.endPos());
    prose.add(
        text.getWholeText(), Math.min(end, offset + Math.max(0, range.startPos()) + opening), end);
  }

  /** Keeps an exponent apart from its base: 10⁶ and 10^n, but 2nd and Ca2+. */
  void raise(Element raised) {
    String text = raised.text().replace(" ", "");
    if (NUMBER.matcher(text).matches()) {
      prose.script(ProseBuilder.Script.RAISED);
    } else if (prose.endsInDigit()
        && text.matches("(?i)(?!(?:st|nd|rd|th)$)[-−–+]?[\\p{L}\\d].*")) {
      prose.insert("^");
    }
  }
}
