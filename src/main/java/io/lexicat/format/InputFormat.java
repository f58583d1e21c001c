package io.lexicat.format;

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
  /** CoNLL-U, of which the words, lemmas and XPOS tags are read. */
  CONLLU;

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
    };
  }
}
