package io.lexicat.batch.input;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.format.io.TextStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * The XMI files in a zip archive. INCEpTION exports a document as one, and a project as one that
 * holds another for each document.
 */
public final class Archive implements SourceDocuments {
  private static final int DEEPEST = 3;

  private final Source file;
  private final Deque<Opened> open = new ArrayDeque<>();
  private boolean begun;
  private boolean found;

  private record Opened(ZipInputStream in, String prefix) {}

  Archive(Source file) {
    this.file = file;
  }

  static boolean isZip(Source source) {
    try {
      return !source.once()
          && Arrays.equals(source.read(in -> in.readNBytes(4)), new byte[] {'P', 'K', 3, 4});
    } catch (LexicatException reportedInItsTurn) {
      return false;
    }
  }

  /** Gives the entries whose paths pass a test, up to any damage. */
  public static void forEach(Source file, Predicate<String> wanted, Consumer<Source> each) {
    try (var archive = new Archive(file)) {
      for (var entry = archive.find(wanted); entry.isPresent(); entry = archive.find(wanted)) {
        each.accept(entry.get());
      }
    } catch (IOException reportedInItsTurn) {
      // The documents are read later, and meet the same damage.
    }
  }

  @Override
  public Optional<SourceDocument> next() {
    Optional<Source> entry;
    try {
      entry = find(path -> SourceFormat.ofFile(path).equals(Optional.of(SourceFormat.XMI)));
      if (entry.isEmpty() && !found) {
        entry = fault("there is no XMI file in this archive; unpack it, or export UIMA CAS XMI");
      }
    } catch (IOException e) {
      close();
      entry = fault("the archive cannot be read (" + e.getMessage() + "); fetch or pack it again");
    }
    found = true;
    return entry.map(
        source ->
            new SourceDocument(
                source, SourceFormat.XMI, Optional.of(SourceDocument.Listing.in(file))));
  }

  private Optional<Source> fault(String problem) {
    var fault = new LexicatException(file.name() + ": " + problem);
    return Optional.of(Source.faulty(file.name(), file.shortName().resolve(REST), fault));
  }

  private Optional<Source> find(Predicate<String> wanted) throws IOException {
    if (!begun) {
      begun = true;
      open.push(opened(file.opener().open(), ""));
    }
    while (!open.isEmpty()) {
      Opened archive = open.element();
      ZipEntry entry = archive.in.getNextEntry();
      if (entry == null) {
        open.pop().in.close();
      } else if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX")) {
        String path = archive.prefix + harmless(entry.getName());
        if (wanted.test(path)) {
          byte[] bytes = archive.in.readNBytes(Limits.Whole.FILE.characters() + 1);
          return Optional.of(source(path, bytes));
        } else if (path.toLowerCase(Locale.ROOT).endsWith(".zip") && open.size() < DEEPEST) {
          open.push(opened(unclosed(archive.in), path + "/"));
        }
      }
    }
    return Optional.empty();
  }

  /** An entry that does not say that its name is UTF-8 may have any bytes in it. */
  private static Opened opened(InputStream in, String prefix) {
    return new Opened(new ZipInputStream(in, StandardCharsets.ISO_8859_1), prefix);
  }

  private static InputStream unclosed(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public void close() {}
    };
  }

  /** A path that stays below any folder. */
  private static String harmless(String name) {
    return Stream.of(name.split("[/\\\\]"))
        .filter(part -> !part.isEmpty() && !part.equals("."))
        .map(part -> part.equals("..") ? "__" : part.replaceAll("[\\p{Cc}:]", "_"))
        .collect(Collectors.joining("/"));
  }

  private Source source(String path, byte[] bytes) {
    return new Source(
        file.name() + "/" + path,
        file.shortName().resolve(path),
        Optional.empty(),
        Optional.empty(),
        false,
        () -> new ByteArrayInputStream(bytes));
  }

  @Override
  public void close() {
    try {
      while (!open.isEmpty()) {
        open.pop().in.close();
      }
    } catch (IOException e) {
      throw TextStream.unreadable(file.name(), e);
    }
  }
}
