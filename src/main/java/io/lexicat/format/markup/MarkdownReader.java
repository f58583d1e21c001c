package io.lexicat.format.markup;

import io.lexicat.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Finds the prose of Markdown: all but code blocks, images, links' targets and front matter. */
final class MarkdownReader {
  private static final Parser PARSER =
      Parser.builder()
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .extensions(
              List.of(
                  TablesExtension.create(),
                  FootnotesExtension.create(),
                  TaskListItemsExtension.create(),
                  StrikethroughExtension.builder().requireTwoTildes(true).build(),
                  YamlFrontMatterExtension.create()))
          .build();

  /** The line that makes a quote one of GitHub's boxes. */
  private static final Pattern ALERT = Pattern.compile("\\[![A-Z]+\\]");

  private MarkdownReader() {}

  /** Walks without recursion, since quotes and lists can be nested to any depth. */
  static void read(String source, ProseBuilder prose) {
    Deque<Node> waiting = new ArrayDeque<>(List.of(PARSER.parse(source)));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (node.getNext() != null) {
        waiting.push(node.getNext());
      }
      if (enter(node, source, prose) && node.getFirstChild() != null) {
        waiting.push(node.getFirstChild());
      }
    }
  }

  /** Returns whether the node's children are prose. */
  private static boolean enter(Node node, String source, ProseBuilder prose) {
    if (node instanceof Block || node instanceof TableCell) {
      prose.endBlock(node instanceof Heading);
    }
    Span span = span(node);
    if (node instanceof Text text && !ALERT.matcher(text.getLiteral()).matches()) {
      prose.add(text.getLiteral(), span.begin(), span.end());
    } else if (node instanceof Code code) {
      prose.add(code.getLiteral(), span.begin(), span.end());
    } else if (node instanceof SoftLineBreak) {
      prose.space();
    } else if (node instanceof HardLineBreak
        || (node instanceof HtmlInline tag && tag.getLiteral().matches("(?i)<br\\s*/?>"))) {
      prose.lineBreak();
    } else if (node instanceof HtmlBlock) {
      HtmlReader.read(span.of(source), span.begin(), prose);
    }
    return !(node instanceof Image || node instanceof Strikethrough);
  }

  /** A node that the parser made up has its parent's place. */
  private static Span span(Node node) {
    List<SourceSpan> lines = node.getSourceSpans();
    if (lines.isEmpty()) {
      return node.getParent() == null ? new Span(0, 0) : span(node.getParent());
    }
    SourceSpan last = lines.get(lines.size() - 1);
    return new Span(lines.get(0).getInputIndex(), last.getInputIndex() + last.getLength());
  }
}
