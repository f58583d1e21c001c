package io.lexicat.batch.input;

import io.lexicat.base.LexicatException;
import io.lexicat.batch.input.SourceDocument.Listing;
import io.lexicat.format.document.ConlluDocuments;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.markup.ArticleSets;
import io.lexicat.format.markup.Excerpt;
import io.lexicat.format.record.RecordReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The documents of a file of records or articles. Each one's short name is the file's, and then its
 * number.
 */
final class RecordDocuments implements SourceDocuments {
  private final Source file;
  private final SourceFormat format;
  private final Reading reading;
  private final Consumer<String> warnings;
  private InputStream in = InputStream.nullInputStream();
  private @Nullable Supplier<Optional<SourceDocument>> opened;
  private int count;
  private boolean ended;

  RecordDocuments(Source file, SourceFormat format, Reading reading, Consumer<String> warnings) {
    this.file = file;
    this.format = format;
    this.reading = reading;
    this.warnings = warnings;
  }

  @Override
  public Optional<SourceDocument> next() {
    if (ended) {
      return Optional.empty();
    }
    try {
      Supplier<Optional<SourceDocument>> documents = opened == null ? open() : opened;
      opened = documents;
      Optional<SourceDocument> next = documents.get();
      ended = next.isEmpty();
      count++;
      return next;
    } catch (LexicatException unreadable) {
      ended = true;
      Source rest = Source.faulty(file.name(), file.shortName().resolve(REST), unreadable);
      return Optional.of(new SourceDocument(rest, reading.usual(), Optional.of(Listing.in(file))));
    }
  }

  private Supplier<Optional<SourceDocument>> open() {
    try {
      in = file.opener().open();
    } catch (IOException e) {
      throw TextStream.unreadable(file.name(), e);
    }
    TextStream stream = file.decoded(in, warnings);
    Supplier<Optional<SourceDocument>> documents =
        switch (format) {
          case JSONL -> records(RecordReader.ofJsonLines(stream, reading.fields()), stream);
          case JSON -> records(RecordReader.ofJson(stream, reading.fields()), stream);
          case CSV -> records(RecordReader.ofTable(stream, reading.fields()), stream);
          case CONLLU_SET -> excerpts(new ConlluDocuments(stream), stream);
          case BIOC_JSON -> excerpts(ArticleSets.ofJson(stream), stream);
          default ->
              excerpts(
                  ArticleSets.ofXml(
                      stream, format.text().flatMap(InputFormat::article).orElseThrow()),
                  stream);
        };
    return () -> {
      Optional<SourceDocument> next = documents.get();
      if (next.isEmpty() && count == 0 && stream.given() > 0) {
        warnings.accept("there is no document in it");
      }
      return next;
    };
  }

  private Supplier<Optional<SourceDocument>> records(RecordReader reader, TextStream stream) {
    return () ->
        reader
            .next()
            .map(
                record -> {
                  // The fault names the line, which is the number only in JSON Lines.
                  String place =
                      file.name() + (format == SourceFormat.JSONL ? ":" + record.number() : "");
                  Source source =
                      record
                          .fault()
                          .map(fault -> Source.faulty(place, shortName(record.number()), fault))
                          .orElseGet(() -> source(record.id(), record.number(), record.text()));
                  return document(
                      source,
                      reading.usual(),
                      new Listing(file.name(), 0, 1, record.kept()),
                      (double) record.end() / stream.given());
                });
  }

  private Supplier<Optional<SourceDocument>> excerpts(
      Supplier<Optional<Excerpt>> reader, TextStream stream) {
    return () ->
        reader
            .get()
            .map(
                one ->
                    document(
                        source(one.id(), count + 1, one.text()),
                        format,
                        new Listing(file.name(), one.offset(), one.line(), Map.of()),
                        ((double) one.offset() + one.text().length()) / stream.given()));
  }

  private SourceDocument document(Source source, SourceFormat own, Listing listing, double share) {
    return new SourceDocument(
        source, own, Optional.of(listing), Math.min(1, share), reading.fields().kept());
  }

  private Source source(Optional<String> id, int number, String text) {
    return Source.ofText(id.orElse(file.shortName() + ":" + number), shortName(number), text);
  }

  private Path shortName(int number) {
    return file.shortName().resolve(Integer.toString(number));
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
