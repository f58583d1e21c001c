package io.lexicat.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.lexicat.base.Faults;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.batch.input.Source;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.batch.input.SourceFormat;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipException;

/**
 * A document on its way to an executor. Kryo cannot write a record by itself.
 *
 * @param id its name, as a local run would give it
 * @param place where it is among the inputs, which no other document shares
 * @param text its text, or why it could not be read
 * @param file its file, if that holds others
 * @param offset where its markup begins there
 */
@DefaultSerializer(JavaSerializer.class)
record ReadDocument(
    String id,
    String place,
    SourceFormat format,
    String text,
    String file,
    int offset,
    boolean readable)
    implements Serializable {
  /**
   * Takes whether Spark would run this task again, which it is then left to do for a failed read.
   */
  static ReadDocument of(SourceDocument document, boolean mayRetry) {
    String place = document.source().shortName().toString();
    try {
      if (document.format().text().isEmpty()) {
        throw new LexicatException(
            document.name() + ": XMI is not read on Spark; use `lexicat run`");
      }
      String text = document.source().text(Limits.Whole.MARKUP).text();
      return new ReadDocument(
          document.id(),
          place,
          document.format(),
          text,
          document.listing().map(SourceDocument.Listing::file).orElse(""),
          document.listing().map(SourceDocument.Listing::offset).orElse(0),
          true);
    } catch (LexicatException unreadable) {
      if (mayRetry && mayPass(unreadable)) {
        throw unreadable;
      }
      return failed(document.id(), place, Faults.describe(unreadable));
    }
  }

  static ReadDocument failed(String id, String place, String cause) {
    return new ReadDocument(id, place, SourceFormat.TEXT, cause, "", 0, false);
  }

  /** Whether the fault is the disk's or the network's, and not the file's own. */
  private static boolean mayPass(LexicatException fault) {
    return fault.getCause() instanceof IOException cause
        && !(cause instanceof ZipException || cause instanceof JsonProcessingException);
  }

  SourceDocument document() {
    return new SourceDocument(
        Source.ofText(id, Path.of(place), text),
        format,
        Optional.of(new SourceDocument.Listing(file, offset, 1, Map.of())));
  }
}
