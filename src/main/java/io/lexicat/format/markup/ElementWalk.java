package io.lexicat.format.markup;

import java.util.function.Function;
import org.jsoup.nodes.CDataNode;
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
  /** What an element is to the prose. */
  enum Kind {
    INLINE,
    BLOCK,
    HEADING,
    LINE_BREAK,
    CITATION,
    /** No prose, though it may stand inside a sentence. */
    SKIPPED,
    /** No prose, and no sentence runs across it. */
    SKIPPED_BLOCK
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode text) {
      int opening = node instanceof CDataNode ? "<![CDATA[".length() : 0;
      Range range = node.sourceRange();
      int end = offset + Math.max(0, range.endPos());
      prose.add(
          text.getWholeText(),
          Math.min(end, offset + Math.max(0, range.startPos()) + opening),
          end);
    } else if (node instanceof Element element) {
      Kind kind = kinds.apply(element);
      switch (kind) {
        case BLOCK, SKIPPED_BLOCK -> prose.endBlock(false);
        case HEADING -> prose.endBlock(true);
        case LINE_BREAK -> prose.lineBreak();
        case CITATION -> prose.citation();
        case INLINE -> {
          if (isRaisedNumber(element)) {
            prose.raise(true);
          }
        }
        case SKIPPED -> {}
      }
      if (kind != Kind.INLINE && kind != Kind.BLOCK && kind != Kind.HEADING) {
        return FilterResult.SKIP_ENTIRELY;
      }
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element && kinds.apply(element) != Kind.INLINE) {
      prose.endBlock(false);
    } else if (node instanceof Element element && element.nameIs("sup")) {
      prose.raise(false);
    }
    return FilterResult.CONTINUE;
  }

  private static boolean isRaisedNumber(Element element) {
    return element.nameIs("sup") && element.text().matches("[-−–]?\\d[\\d,–-]*");
  }
}
