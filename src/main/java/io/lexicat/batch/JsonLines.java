package io.lexicat.batch;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.format.InputFormat;
import io.lexicat.format.JsonDocument;
import io.lexicat.format.Passages;
import io.lexicat.format.TextInput;
import io.lexicat.format.TextStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents in files of JSON Lines.
 *
 * @param applies tells those files from the ones that are one document
 */
public record JsonLines(Predicate<Source> applies, String idField, String textField) {
  private static final Pattern NAME = Pattern.compile("(?is).*\\.(jsonl|ndjson)(\\.gz)?");
  private static final int PASSAGE = 1 << 18;

  public static boolean isNamedSo(Source source) {
    return NAME.matcher(source.name()).matches();
  }

  void documents(Source source, Consumer<Source> each) {
    if (!applies.test(source)) {
      each.accept(source);
      return;
    }
    try (Documents documents = open(source)) {
      Stream.generate(documents::next)
          .takeWhile(Optional::isPresent)
          .map(Optional::orElseThrow)
          .forEach(each);
    }
  }

  public Documents open(Source file) {
    return new Documents(this, file);
  }

  /** The documents of one file. Each one's short name is the file's, and then its line's number. */
  public static final class Documents implements AutoCloseable {
    private final JsonLines fields;
    private final Source file;
    private InputStream in = InputStream.nullInputStream();
    private @Nullable Passages passages;
    private Iterator<TextInput.Line> lines = Collections.emptyIterator();
    private boolean ended;

    private Documents(JsonLines fields, Source file) {
      this.fields = fields;
      this.file = file;
    }

    /** A bad line gives a document that cannot be read, and so does the rest of a bad file. */
    public Optional<Source> next() {
      try {
        while (!lines.hasNext() && !ended) {
          Optional<TextInput> passage = passages().next();
          ended = passage.isEmpty();
          lines =
              passage.stream()
                  .flatMap(text -> text.lines().stream())
                  .filter(line -> !line.text().isBlank())
                  .toList()
                  .iterator();
        }
      } catch (LexicatException unreadable) {
        ended = true;
        return Optional.of(
            Source.faulty(file.name(), file.shortName().resolve("rest"), unreadable));
      }
      return lines.hasNext() ? Optional.of(document(lines.next())) : Optional.empty();
    }

    private Passages passages() {
      if (passages == null) {
        try {
          in = file.opener().open();
        } catch (IOException e) {
          throw TextStream.unreadable(file.name(), e);
        }
        passages =
            new Passages(
                new TextStream(in, file.name(), file.encoding()),
                InputFormat.LINES,
                PASSAGE,
                Limits.DOCUMENT_CHARACTERS);
      }
      return passages;
    }

    private Source document(TextInput.Line line) {
      String place = file.name() + ":" + line.number();
      Path shortName = file.shortName().resolve(Integer.toString(line.number()));
      String unnamed = file.shortName() + ":" + line.number();
      try {
        JsonDocument document =
            JsonDocument.parse(line.text(), place, fields.idField(), fields.textField());
        return Source.ofText(document.id().orElse(unnamed), shortName, document.text());
      } catch (LexicatException malformed) {
        return Source.faulty(place, shortName, malformed);
      }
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
}
