package io.lexicat.network;

import java.util.List;

/** Gives a row of numbers to a sentence's start, to each of its words, and to its end. */
interface Encoder {
  Matrix encode(List<String> words);

  /** Starts the runtime, or throws a {@link MissingRuntimeException}. */
  void open();
}
