package io.lexicat.format.markup;

import io.lexicat.base.Limits;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.footnotes.FootnotesExtension;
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
                  StrikethroughExtension.builder().requireTwoTildes(true).build()))
          .build();

  /** The line that makes a quote one of GitHub's boxes. */
  private static final Pattern ALERT = Pattern.compile("\\[![A-Z]+\\]");

  private static final Pattern FRONT_MATTER =
      Pattern.compile(
          "(?s)(?:---[ \\t]*+\\R(.*?)\\R(?:---|\\.\\.\\.)|\\+\\+\\+[ \\t]*+\\R(.*?)\\R\\+\\+\\+)[ \\t]*+(?=\\R|\\z)");

  private static final Pattern KEY =
      Pattern.compile("(?:[\\w.$-]++(?: [\\w.-]++){0,2}|\"[^\"]*+\")\\s*+:(?:\\s.*)?");

  /** In nodes of Markdown. It bounds the search for a closing tag. */
  private static final int LONGEST_ELEMENT = 500;

  private static final Pattern UNDER_KEY = Pattern.compile("[\\s\\]}].*|-(?:\\s.*)?");
  private static final Pattern OPENING_TAG = Pattern.compile("(?s)<([a-zA-Z][\\w-]*+).*(?<!/)>");

  private MarkdownReader() {}

  /** Walks without recursion, since quotes and lists can be nested to any depth. */
  static void read(TextInput input, ProseBuilder prose) {
    long marks = input.text().chars().filter(c -> "\n\r*_[<>|`~-+#\\&".indexOf(c) >= 0).count();
    Limits.Whole.MARKS.require(marks, input.name());
    String source = withoutFrontMatter(input.text());
    Deque<Node> waiting = new ArrayDeque<>(List.of(PARSER.parse(source)));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      Optional<Node> closing = node instanceof HtmlInline tag ? closing(tag) : Optional.empty();
      Optional.ofNullable(closing.orElse(node).getNext()).ifPresent(waiting::push);
      if (closing.isPresent()) {
        HtmlReader.readInline(written(node, closing.get(), source), span(node).begin(), prose);
      } else if (enter(node, source, prose) && node.getFirstChild() != null) {
        waiting.push(node.getFirstChild());
      }
    }
  }

  /** Between two rules there may be prose too. Front matter is told by its keys, and blanked. */
  private static String withoutFrontMatter(String source) {
    Matcher block = FRONT_MATTER.matcher(source);
    if (!block.lookingAt()) {
      return source;
    }
    List<String> lines =
        Objects.requireNonNullElse(block.group(1), "")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
    boolean keys =
        lines.isEmpty()
            ? block.group(1) == null
            : KEY.matcher(lines.get(0)).matches()
                && lines.stream().allMatch(KEY.asMatchPredicate().or(UNDER_KEY.asMatchPredicate()));
    return keys ? " ".repeat(block.end()) + source.substring(block.end()) : source;
  }

  /** The end of an element that changes its text, as {@code sup} and {@code del} do. */
  private static Optional<Node> closing(HtmlInline tag) {
    Matcher opening = OPENING_TAG.matcher(tag.getLiteral());
    if (!opening.matches() || !HtmlReader.changesText(tag.getLiteral())) {
      return Optional.empty();
    }
    String end = "</" + opening.group(1) + ">";
    return Stream.iterate(tag.getNext(), Objects::nonNull, Node::getNext)
        .limit(LONGEST_ELEMENT)
        .filter(
            next -> next instanceof HtmlInline other && other.getLiteral().equalsIgnoreCase(end))
        .findFirst();
  }

  /** The source of some siblings, with spaces for the marks of the quotes and lists they are in. */
  private static String written(Node first, Node last, String source) {
    int begin = span(first).begin();
    var text = new StringBuilder();
    for (Node node = first; node != last.getNext(); node = node.getNext()) {
      for (SourceSpan line : node.getSourceSpans()) {
        int gap = line.getInputIndex() - begin - text.length();
        text.append(gap > 0 ? "\n" + " ".repeat(gap - 1) : "")
            .append(source, line.getInputIndex(), line.getInputIndex() + line.getLength());
      }
    }
    return text.toString();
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
      HtmlReader.read(written(node, node, source), span.begin(), prose);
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
