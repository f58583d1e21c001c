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
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream a block at a time, and unpacks it if it is gzipped. Every reader gets its
 * characters here, so all of them take the same encodings.
 */
public final class TextStream {
  private static final int BLOCK = 1 << 18;
  private static final Pattern HALF_A_PAIR = Pattern.compile("\\p{Cs}");

  private final String name;
  private final InputStream in;
  private final Optional<Charset> stated;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
  private @Nullable CharsetDecoder decoder;
  private boolean begun;
  private boolean ended;
  private boolean paused;
  private long given;

  /** Leaves the stream open. The encoding is found from the bytes, unless one is stated. */
  public TextStream(InputStream in, String name, Optional<Charset> stated) {
    this.name = name;
    this.stated = stated;
    try {
      this.in = unpacked(in);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The stream of a text that is at hand. */
  public static TextStream of(String name, String text) {
    return new TextStream(
        new ByteArrayInputStream(bytesOf(text)), name, Optional.of(StandardCharsets.UTF_8));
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
    try {
      fill();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    boolean first = !begun;
    begun = true;
    if (first) {
      Charset charset = Encodings.of(Arrays.copyOf(bytes.array(), bytes.position()), name, stated);
      if (stated.isPresent() || !charset.equals(StandardCharsets.UTF_8)) {
        decoder =
            charset
                .newDecoder()
                .onMalformedInput(
                    stated.isPresent() ? CodingErrorAction.REPORT : CodingErrorAction.REPLACE);
      }
    }
    bytes.flip();
    String text = decoder == null ? Encodings.mostlyUtf8(wholeCharacters(), name) : decode(decoder);
    bytes.compact();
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

  /** All the text that is left. */
  public TextInput whole(Limits.Whole limit) {
    var text = new StringBuilder();
    for (Optional<String> block = next(); block.isPresent(); block = next()) {
      limit.require(text.append(block.get()).length(), name);
    }
    return new TextInput(name, text.toString());
  }

  /** The same characters, for a library that takes a reader. White space at the start stays. */
  public Reader reader() {
    return new Reader() {
      private CharBuffer block = CharBuffer.allocate(0);

      @Override
      public int read(char[] into, int offset, int length) {
        while (!block.hasRemaining()) {
          Optional<String> more = next();
          if (more.isEmpty()) {
            return -1;
          }
          block = CharBuffer.wrap(more.get());
        }
        int count = Math.min(length, block.remaining());
        block.get(into, offset, count);
        return count;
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

  /** Takes the bytes, but for the start of a character that the block's end has cut. */
  private byte[] wholeCharacters() {
    int end = bytes.limit();
    for (int back = 1; !ended && back <= 3 && back <= end && bytes.get(end - back) < 0; back++) {
      if ((bytes.get(end - back) & 0xC0) == 0xC0) {
        end -= back;
        break;
      }
    }
    byte[] taken = new byte[end];
    bytes.get(taken);
    return taken;
  }

  private String decode(CharsetDecoder known) {
    CharBuffer text = CharBuffer.allocate((int) (bytes.remaining() * known.maxCharsPerByte()) + 2);
    if (known.decode(bytes, text, ended).isError()) {
      throw new LexicatException(
          name + ": this is not valid " + known.charset() + "; give another --encoding");
    }
    return text.flip().toString();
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
