package io.lexicat.format.document;

import io.lexicat.format.io.TextInput;
import io.lexicat.format.markup.ArticleFormat;
import io.lexicat.format.markup.Prose;
import java.util.List;
import java.util.Optional;

/** The text formats that hold sentences to analyse. */
public enum InputFormat {
  /** Running text. */
  TEXT,
  /** A raw sentence on each line. */
  LINES,
  /** A sentence on each line, with spaces between its tokens. */
  TOKENS,
  /** A sentence on each line, as {@code word|POS}. */
  TAGGED,
  /** A sentence on each line, as {@code word|POS|category}. */
  STAGGED,
  /** A word and its supertags on each line, and a blank line after each sentence. */
  TSV,
  /** CoNLL-U. The taggers see its words, lemmas and XPOS tags, and the rest is kept. */
  CONLLU,
  HTML,
  MARKDOWN,
  JATS,
  PUBMED,
  BIOC,
  TEI;

  /** Whether the text is only a part of the file, which must be read whole. */
  public boolean isMarkup() {
    return this == HTML || this == MARKDOWN || article().isPresent();
  }

  public Optional<ArticleFormat> article() {
    return switch (this) {
      case JATS -> Optional.of(ArticleFormat.JATS);
      case PUBMED -> Optional.of(ArticleFormat.PUBMED);
      case BIOC -> Optional.of(ArticleFormat.BIOC);
      case TEI -> Optional.of(ArticleFormat.TEI);
      default -> Optional.empty();
    };
  }

  /** Reads the input, or throws a {@code LexicatException} that names the malformed line. */
  public InputDocument read(TextInput input) {
    return switch (this) {
      case TEXT -> new InputDocument(input.text(), List.of());
      case LINES -> LineReader.lines(input);
      case TOKENS -> LineReader.tokens(input);
      case TAGGED -> TaggedReader.tagged(input);
      case STAGGED -> TaggedReader.stagged(input);
      case TSV -> TsvReader.read(input);
      case CONLLU -> ConlluReader.read(input);
      case HTML -> InputDocument.of(Prose.ofHtml(input));
      case MARKDOWN -> InputDocument.of(Prose.ofMarkdown(input));
      case BIOC -> InputDocument.of(Prose.ofBioc(input));
      case JATS, PUBMED, TEI -> InputDocument.of(article().orElseThrow().read(input));
    };
  }
}
