package io.lexicat.format.document;

import java.util.List;

/** A sentence with its Universal Dependencies. */
public record UdSentence(List<Word> words) {

  /**
   * A syntactic word. A column that the file leaves open is {@code _}.
   *
   * @param head the position of its head, from 1; 0 for the root
   */
  public record Word(
      String form,
      String lemma,
      String upos,
      String xpos,
      String features,
      int head,
      String relation) {}
}
