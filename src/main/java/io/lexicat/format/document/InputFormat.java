package io.lexicat.format.document;

import io.lexicat.format.io.TextInput;
import io.lexicat.format.markup.Prose;
import java.util.List;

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
  JATS;

  /** Whether the text is only a part of the file, which must be read whole. */
  public boolean isMarkup() {
    return this == HTML || this == MARKDOWN || this == JATS;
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
      case HTML -> InputDocument.of(Prose.ofHtml(input.text()));
      case MARKDOWN -> InputDocument.of(Prose.ofMarkdown(input.text()));
      case JATS -> InputDocument.of(Prose.ofJats(input));
    };
  }
}
