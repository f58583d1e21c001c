package io.lexicat.batch.input;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.record.RecordReader;
import io.lexicat.format.record.TextRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The documents of JSON or of a table. Each one's short name is the file's, and then its number.
 */
final class RecordDocuments implements SourceDocuments {
  private final Source file;
  private final SourceFormat format;
  private final Reading reading;
  private InputStream in = InputStream.nullInputStream();
  private @Nullable Opened opened;
  private boolean ended;

  private record Opened(TextStream stream, RecordReader reader) {}

  RecordDocuments(Source file, SourceFormat format, Reading reading) {
    this.file = file;
    this.format = format;
    this.reading = reading;
  }

  @Override
  public Optional<SourceDocument> next() {
    if (ended) {
      return Optional.empty();
    }
    try {
      Opened records = opened == null ? open() : opened;
      opened = records;
      return records.reader.next().map(record -> document(record, records.stream.given()));
    } catch (LexicatException unreadable) {
      ended = true;
      Source rest = Source.faulty(file.name(), file.shortName().resolve(REST), unreadable);
      return Optional.of(new SourceDocument(rest, reading.usual(), true, 1));
    }
  }

  private Opened open() {
    try {
      in = file.opener().open();
    } catch (IOException e) {
      throw TextStream.unreadable(file.name(), e);
    }
    var stream = new TextStream(in, file.name(), file.encoding());
    return new Opened(
        stream,
        switch (format) {
          case JSONL -> RecordReader.ofJsonLines(stream, reading.fields());
          case JSON -> RecordReader.ofJson(stream, reading.fields());
          default -> RecordReader.ofTable(stream, reading.fields());
        });
  }

  private SourceDocument document(TextRecord record, long given) {
    Path shortName = file.shortName().resolve(Integer.toString(record.number()));
    String name = record.id().orElse(file.shortName() + ":" + record.number());
    // The fault names the line, which is the number only in JSON Lines.
    String place = file.name() + (format == SourceFormat.JSONL ? ":" + record.number() : "");
    Source source =
        record
            .fault()
            .map(fault -> Source.faulty(place, shortName, fault))
            .orElseGet(() -> Source.ofText(name, shortName, record.text()));
    return new SourceDocument(
        source, reading.usual(), true, Math.min(1, (double) record.end() / given));
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw TextStream.unreadable(file.name(), e);
    }
  }
}
