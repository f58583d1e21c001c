package io.lexicat.format.markup;

import io.lexicat.format.io.TextInput;
import io.lexicat.text.DerivedText;
import io.lexicat.text.Span;
import java.util.List;

/**
 * What a marked-up document says, with a blank line between its blocks.
 *
 * @param text the prose, with the way back to the source
 */
public record Prose(DerivedText text, List<Block> blocks) {
  /** A heading, or else a paragraph, an item of a list or a cell. */
  public record Block(Span span, boolean heading) {}

  /** Reads a web page. */
  public static Prose ofHtml(String source) {
    var prose = new ProseBuilder(source);
    HtmlReader.read(source, 0, prose);
    return prose.build();
  }

  /** Reads CommonMark, with GitHub's tables and front matter. */
  public static Prose ofMarkdown(String source) {
    var prose = new ProseBuilder(source);
    MarkdownReader.read(source, prose);
    return prose.build();
  }

  /** Reads an article in the Journal Article Tag Suite, as PubMed Central gives them. */
  public static Prose ofJats(TextInput input) {
    var prose = new ProseBuilder(input.text());
    JatsReader.read(input, prose);
    return prose.build();
  }
}
