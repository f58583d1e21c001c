package io.lexicat.format.io;

import io.lexicat.base.LexicatException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Refuses a file that is not text, and says what it is. */
final class NotText {
  private static final int SAMPLE = 8192;

  /** By the file's first bytes. */
  private static final Map<String, String> KINDS =
      Map.of(
          "%PDF-", "a PDF file, not plain text; extract its text first",
          "PK\3\4",
              "a zip archive or an office document, not plain text; unpack it or save its text",
          "\320\317\21\340", "an office document, not plain text; save its text as a text file",
          "{\\rtf", "an RTF document, not plain text; save its text as a text file",
          "\37\213", "gzip inside gzip, not plain text; unpack it once",
          "PAR1\25", "a Parquet file, not plain text; run it on Spark",
          "\3757zXZ", "an xz file, not plain text; unpack it first",
          "(\265/\375", "a Zstandard file, not plain text; unpack it first",
          "\211PNG", "an image, not plain text; give a text file",
          "\377\330\377", "an image, not plain text; give a text file");

  private NotText() {}

  static void refuse(byte[] start, Charset charset, String name) {
    String signature = new String(start, 0, Math.min(start.length, 8), StandardCharsets.ISO_8859_1);
    for (Map.Entry<String, String> kind : KINDS.entrySet()) {
      if (signature.startsWith(kind.getKey())) {
        throw new LexicatException(name + ": this is " + kind.getValue());
      }
    }
    // Text taken from a PDF has a few control characters; random bytes have one in ten.
    String text = new String(start, 0, Math.min(start.length, SAMPLE), charset);
    long controls =
        text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c) && c != '\33').count();
    if (controls >= 8 && controls * 20 > text.length()) {
      throw new LexicatException(name + ": this is binary data, not plain text; give a text file");
    }
  }
}
