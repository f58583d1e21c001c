package io.lexicat.batch;

import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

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
