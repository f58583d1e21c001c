package io.lexicat.batch.job;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Writes characters to a {@code Writer}. */
@FunctionalInterface
interface Utf8 {
  void writeTo(Writer out) throws IOException;

  /** Leaves the stream open. */
  static void write(Utf8 text, OutputStream out) throws IOException {
    var writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    text.writeTo(writer);
    writer.flush();
  }
}
