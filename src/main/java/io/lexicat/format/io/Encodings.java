package io.lexicat.format.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexicat.base.LexicatException;
import io.lexicat.text.Scripts;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the encoding of a text from its bytes, and refuses bytes that are not text. */
final class Encodings {
  private static final int SAMPLE = 8192;
  private static final int HEADER = 300;
  private static final Pattern CODING = Pattern.compile("(?i)coding: *([a-z0-9][\\w-]*)");
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private record Signature(String start, String kind, String remedy) {}

  private static final String EXTRACT = "save its text as a plain text file";
  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("%PDF-", "a PDF file", "extract its text first"),
          new Signature("PK\3\4", "a zip archive or an office document", "unpack it or " + EXTRACT),
          new Signature("\320\317\21\340", "an office document", EXTRACT),
          new Signature("{\\rtf", "an RTF document", EXTRACT),
          new Signature("\37\213", "gzip inside gzip", "unpack it once"),
          new Signature("PAR1\25", "a Parquet file", "run it on Spark"),
          new Signature("\3757zXZ", "an xz file", "unpack it first"),
          new Signature("(\265/\375", "a Zstandard file", "unpack it first"),
          new Signature("\211PNG", "an image", "give a text file"),
          new Signature("\377\330\377", "an image", "give a text file"));

  private Encodings() {}

  /** The encoding of a text that starts so. UTF-8 stands for {@link #mostlyUtf8}. */
  static Charset of(byte[] bytes, String name, Optional<Charset> stated) {
    String start = new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1);
    for (Signature signature : SIGNATURES) {
      if (start.startsWith(signature.start())) {
        throw new LexicatException(
            name + ": this is " + signature.kind() + ", not plain text; " + signature.remedy());
      }
    }
    Charset charset = stated.or(() -> marked(start)).or(() -> unmarkedUtf16(bytes)).orElse(UTF_8);
    if (isBinary(new String(bytes, 0, Math.min(bytes.length, 4 * SAMPLE), charset))) {
      throw new LexicatException(name + ": this is binary data, not plain text; give a text file");
    }
    return charset;
  }

  static String mostlyUtf8(byte[] bytes, String name) {
    String text = new String(bytes, UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : notQuiteUtf8(bytes, name);
  }

  /** Reads what is not Unicode as an Emacs {@code coding:} line says, or as Japanese in EUC-JP. */
  static Optional<String> legacy(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, HEADER), ISO_8859_1);
    if (marked(start).isPresent() || strictly(bytes, UTF_8).isPresent()) {
      return Optional.empty();
    }
    Matcher declared = CODING.matcher(start);
    return Optional.of(declared)
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .filter(Charset::isSupported)
        .flatMap(name -> strictly(bytes, Charset.forName(name)))
        .or(
            () ->
                strictly(bytes, Charset.forName("EUC-JP"))
                    .filter(text -> text.codePoints().anyMatch(Scripts::isKana)));
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException other) {
      return Optional.empty();
    }
  }

  private static Optional<Charset> marked(String start) {
    return MARKED.stream()
        .filter(c -> start.startsWith(new String(BYTE_ORDER_MARK.getBytes(c), ISO_8859_1)))
        .findFirst();
  }

  /** In UTF-16, Latin letters, digits and spaces put a zero in every other byte. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (bytes.length % 2 != 0 || most < 2 || most * 8 < length) {
      return Optional.empty();
    }
    return Math.min(zeros[0], zeros[1]) * 4 > most
        ? Optional.empty()
        : Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
  }

  /** Text taken from a PDF has a few control characters; random bytes have one in ten. */
  private static boolean isBinary(String text) {
    int length = Math.min(text.length(), SAMPLE);
    long controls =
        text.chars()
            .limit(length)
            .filter(c -> c < ' ' && !Character.isWhitespace(c) && c != '\33')
            .count();
    return controls >= 8 && controls * 20 > length;
  }

  /** Reads Windows-1252, or UTF-8 into which a few Windows-1252 characters were pasted. */
  private static String notQuiteUtf8(byte[] bytes, String name) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(WINDOWS_1252.decode(ByteBuffer.wrap(new byte[] {in.get()})));
      strays++;
    }
    String mixed = out.flip().toString();
    if (mixed.chars().filter(c -> c > 0x7F).count() >= 2L * strays) {
      return mixed;
    }
    String western = new String(bytes, WINDOWS_1252);
    long high = western.chars().filter(c -> c > 0x7F).count();
    if ((high >= 16 && high * 3 > bytes.length) || hasForeignRun(bytes)) {
      throw new LexicatException(
          name
              + ": the encoding is not UTF-8, UTF-16 or Windows-1252; name it with --encoding, or save the file as UTF-8");
    }
    return western;
  }

  /**
   * Other scripts fill whole words with high bytes. Western text has no four different ones in a
   * row.
   */
  private static boolean hasForeignRun(byte[] bytes) {
    BitSet run = new BitSet();
    for (byte value : bytes) {
      if (Byte.toUnsignedInt(value) <= 0xA0) {
        run.clear();
      } else {
        run.set(Byte.toUnsignedInt(value));
        if (run.cardinality() == 4) {
          return true;
        }
      }
    }
    return false;
  }
}
