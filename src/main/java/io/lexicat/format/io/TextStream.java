package io.lexicat.format.io;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Decodes a stream a block at a time, and unpacks it if it is gzipped. Every reader gets its
 * characters here, so all of them take the same encodings.
 */
public final class TextStream {
  private static final int BLOCK = 1 << 18;
  private static final Pattern HALF_A_PAIR = Pattern.compile("\\p{Cs}");

  private final String name;
  private final InputStream in;
  private final Encoding encoding;
  private final Consumer<String> warnings;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
  private @Nullable CharsetDecoder decoder;
  private byte @Nullable [] start;
  private boolean ended;
  private boolean paused;
  private long given;
  private Runnable check = () -> {};

  /** Leaves the stream open. A warning does not name it. */
  public TextStream(InputStream in, String name, Encoding encoding, Consumer<String> warnings) {
    this.name = name;
    this.encoding = encoding;
    this.warnings = warnings;
    try {
      this.in = unpacked(in);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The stream of a text that is at hand. */
  public static TextStream of(String name, String text) {
    var encoding = new Encoding(Optional.of(StandardCharsets.UTF_8));
    return new TextStream(new ByteArrayInputStream(bytesOf(text)), name, encoding, logged(name));
  }

  /** Sends a file's warnings to the log. */
  public static Consumer<String> logged(String name) {
    return warning -> LoggerFactory.getLogger(TextStream.class).warn("{}: {}", name, warning);
  }

  /**
   * The text in UTF-8. Half of a surrogate pair becomes U+FFFD, where Java would write {@code ?}.
   */
  public static byte[] bytesOf(String text) {
    return HALF_A_PAIR.matcher(text).replaceAll("\uFFFD").getBytes(StandardCharsets.UTF_8);
  }

  public static InputStream unpacked(InputStream in) throws IOException {
    var start =
        new PushbackInputStream(in, 2) {
          /**
           * Gzip asks this to learn whether another member follows, and a pipe may only be slow.
           */
          boolean patient;

          @Override
          public int available() throws IOException {
            return patient ? 1 : super.available();
          }
        };
    byte[] magic = start.readNBytes(2);
    start.unread(magic);
    start.patient = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    return start.patient ? new GZIPInputStream(start, 1 << 14) : start;
  }

  public String name() {
    return name;
  }

  /** The next characters, or nothing at the end. A byte-order mark is left out. */
  public Optional<String> next() {
    if (ended) {
      return Optional.empty();
    }
    check.run();
    try {
      fill();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    boolean first = start == null;
    CharsetDecoder known = decoder == null ? choose() : decoder;
    CharBuffer decoded = CharBuffer.allocate(2 * bytes.position() + 2);
    if (known.decode(bytes.flip(), decoded, ended).isError()) {
      throw new LexicatException(
          name + ": this is not valid " + known.charset() + "; give another --encoding");
    }
    bytes.compact();
    String text = decoded.flip().toString();
    given += text.length();
    return Optional.of(first && text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  /** Whether the last block was cut short since whoever writes the stream has no more for now. */
  public boolean isPaused() {
    return paused;
  }

  /** How many characters it has given. */
  public long given() {
    return given;
  }

  /** Refuses to read on once so many more characters have been given. */
  public void allow(int characters, String what) {
    long last = given + characters;
    check =
        () -> {
          if (given > last) {
            throw tooLong(name, what, characters);
          }
        };
  }

  /** All the text that is left. */
  public TextInput whole(Limits.Whole limit) {
    var text = new StringBuilder();
    for (Optional<String> block = next(); block.isPresent(); block = next()) {
      limit.require(text.append(block.get()).length(), name);
    }
    return new TextInput(name, text.toString());
  }

  /** The same characters, for a library that takes a reader. */
  public Reader reader() {
    return reader("");
  }

  /** Takes what has been read of the stream already. */
  public Reader reader(String taken) {
    return new Reader() {
      private CharBuffer block = CharBuffer.wrap(taken);

      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        while (!block.hasRemaining() && !ended) {
          block = CharBuffer.wrap(next().orElse(""));
        }
        return length == 0 ? 0 : block.read(CharBuffer.wrap(into, offset, length));
      }

      @Override
      public void close() {}
    };
  }

  private void fill() throws IOException {
    paused = false;
    while (bytes.hasRemaining() && !ended && !paused) {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(0, count));
      paused = count > 0 && bytes.get(bytes.position() - 1) == '\n' && mustWait();
    }
  }

  private boolean mustWait() {
    try {
      return in.available() == 0;
    } catch (IOException notSeekable) {
      return true;
    }
  }

  /** The choice stays open while the text is plain ASCII. */
  private CharsetDecoder choose() {
    // At the end a space is added, so that a last byte does not pass for the start of a character.
    byte[] block = new byte[bytes.position() + (ended ? 1 : 0)];
    Arrays.fill(block, (byte) ' ');
    bytes.get(0, block, 0, bytes.position());
    byte[] head = start == null ? block : start;
    Optional<Charset> found =
        encoding
            .stated()
            .or(() -> Encoding.unicode(block))
            .or(() -> encoding.declared().apply(head));
    Charset charset = found.orElse(Encoding.WESTERN);
    if (start == null) {
      NotText.refuse(block, charset, name);
    }
    start = head;
    if (found.isEmpty()) {
      warnings.accept(
          "this is not Unicode, so it was read as "
              + charset
              + "; name any other encoding with --encoding");
    }
    boolean open = encoding.stated().isEmpty() && charset.equals(StandardCharsets.US_ASCII);
    var fault =
        encoding.stated().isPresent() ? CodingErrorAction.REPORT : CodingErrorAction.REPLACE;
    CharsetDecoder chosen = (open ? StandardCharsets.UTF_8 : charset).newDecoder();
    decoder = open ? null : chosen;
    return chosen.onMalformedInput(fault).onUnmappableCharacter(fault);
  }

  public static LexicatException tooLong(String place, String what, int limit) {
    return new LexicatException(
        String.format(
            Locale.ROOT,
            "%s: %s is over the limit of %,d characters; split it",
            place,
            what,
            limit));
  }

  public static LexicatException unreadable(String name, IOException cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "no such file or folder; check the path";
    } else if (cause instanceof AccessDeniedException) {
      problem = "permission denied; make it readable";
    } else if (cause instanceof EOFException || cause instanceof ZipException) {
      problem = "the gzip data is damaged or cut short; fetch or pack the file again";
    } else {
      problem = "cannot be read (" + cause.getMessage() + "); check the path";
    }
    return new LexicatException(name + ": " + problem, cause);
  }
}
