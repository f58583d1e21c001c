package io.lexicat.format.corpus;

/** Where a column file has its words and its tags, counted from 1. */
public record Columns(int word, int tag) {
  static final Columns PLAIN = new Columns(1, 2);
  static final Columns MEANING_BANK = new Columns(1, 5);
  static final Columns CONLLU = new Columns(2, 4);

  public Columns {
    if (word < 1 || tag < 1 || word == tag) {
      throw new IllegalArgumentException("give two different columns, counted from 1");
    }
  }
}
