package io.lexicat.batch;

import java.io.CharArrayWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.io.Writer;

/** Writes characters to a {@code Writer}. */
@FunctionalInterface
interface Utf8 {
  void writeTo(Writer out) throws IOException;

  static byte[] of(Utf8 text) throws IOException {
    var out = new CharArrayWriter();
    text.writeTo(out);
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }
}
