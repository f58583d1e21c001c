package io.lexicat.network;

import java.util.List;

/** Gives a row of numbers to a sentence's start, to each of its words, and to its end. */
interface Encoder {
  Matrix encode(List<String> words);

  /**
   * The same for each of several sentences, which may be quicker. No result depends on another
   * sentence.
   */
  default List<Matrix> encodeAll(List<List<String>> sentences) {
    return sentences.stream().map(this::encode).toList();
  }

  /** Starts the runtime, or throws a {@link MissingRuntimeException}. */
  void open();
}
