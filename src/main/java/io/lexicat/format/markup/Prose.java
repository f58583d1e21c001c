package io.lexicat.format.markup;

import io.lexicat.format.io.Encoding;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.DerivedText;
import io.lexicat.text.Span;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;

/**
 * What a marked-up document says, with a blank line between its blocks.
 *
 * @param text the prose, with the way back to the source
 * @param fields what an article says of itself, such as its year
 */
public record Prose(DerivedText text, List<Block> blocks, Map<String, String> fields) {
  /** A heading, or else a paragraph, an item of a list or a cell. */
  public record Block(Span span, boolean heading) {}

  /** Reads a web page. */
  public static Prose ofHtml(TextInput input) {
    var prose = new ProseBuilder(input.text());
    HtmlReader.read(input, prose);
    return prose.build();
  }

  /** Reads CommonMark, with GitHub's tables and front matter. */
  public static Prose ofMarkdown(TextInput input) {
    var prose = new ProseBuilder(input.text());
    MarkdownReader.read(input, prose);
    return prose.build();
  }

  /** Reads a BioC document in XML or in JSON. */
  public static Prose ofBioc(TextInput input) {
    return input.text().startsWith("{") ? BiocJson.read(input) : ArticleFormat.BIOC.read(input);
  }

  /** The encoding that the start of some HTML or XML declares, other than Unicode. */
  public static Optional<Charset> declaredEncoding(byte[] start) {
    try {
      // Browsers read Latin-1 and ASCII as Windows-1252, and pages rely on that.
      return Optional.of(Jsoup.parse(new ByteArrayInputStream(start), null, "").charset())
          .filter(charset -> !charset.name().startsWith("UTF"))
          .map(
              charset ->
                  StandardCharsets.ISO_8859_1.contains(charset) ? Encoding.WESTERN : charset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Prose with(Map<String, String> given) {
    return new Prose(text, blocks, Map.copyOf(given));
  }

  /** The same, where so many characters of a file stood before its source. */
  public Prose shifted(int offset) {
    return new Prose(text.shifted(offset), blocks, fields);
  }
}
