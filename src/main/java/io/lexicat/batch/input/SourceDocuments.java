package io.lexicat.batch.input;

import java.util.Optional;
import java.util.stream.Stream;

/** The documents of one file, which is open until this is closed. */
public interface SourceDocuments extends AutoCloseable {
  /** The last part of the short name of what could not be read of a file. */
  String REST = "rest";

  /** A bad record gives a document that cannot be read, and so does the rest of a bad file. */
  Optional<SourceDocument> next();

  @Override
  default void close() {}

  default Stream<SourceDocument> stream() {
    return Stream.generate(this::next).takeWhile(Optional::isPresent).map(Optional::orElseThrow);
  }
}
