package io.lexicat.serve;

import io.lexicat.batch.Job;
import io.lexicat.batch.input.Reading;
import io.lexicat.format.sentence.SentenceWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The commands that the server runs. The command line supplies them, so both take the same code.
 */
public interface Commands {
  List<String> NAMES = List.of("parse", "extract", "realize", "entail");

  /** An option that a request may give, without its dashes. */
  record Option(String name, boolean isSwitch, String help) {}

  /**
   * A value of {@code to}.
   *
   * @param writer of a single parse, if the format can show one
   */
  record Format(
      String name, String extension, String mediaType, Optional<Supplier<SentenceWriter>> writer) {}

  /** A command with its options, ready for any number of inputs on any threads. */
  record Prepared(Job<?> job, Reading reading, String mediaType, Runnable close) {}

  List<Option> options(String command);

  List<Format> formats(String command);

  /** Wrong usage is a {@link io.lexicat.base.LexicatException}. */
  Prepared prepare(String command, List<String> flags);
}
