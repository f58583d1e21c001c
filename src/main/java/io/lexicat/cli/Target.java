package io.lexicat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexicat.base.OutputFile;
import io.lexicat.uima.cas.Xmi;
import io.lexicat.uima.cas.XmiFiles;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.uima.jcas.JCas;

/**
 * One output, and the documents that go into it.
 *
 * @param file its path, or nothing for standard output
 */
record Target(Optional<Path> file, List<Source> sources) {
  /** Writes the characters of an output. */
  @FunctionalInterface
  interface Text {
    void writeTo(Writer out) throws IOException;
  }

  void writeText(Console console, Text text) throws IOException {
    write(
        console,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          text.writeTo(out);
          out.flush();
        });
  }

  void writeXmi(Console console, JCas cas, XmiFiles files) {
    try {
      if (file.isPresent()) {
        files.write(cas, file.get());
      } else {
        write(console, out -> Xmi.write(cas, out));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void write(Console console, OutputFile.Contents contents) throws IOException {
    if (file.isPresent()) {
      OutputFile.write(file.get(), contents);
    } else {
      OutputStream out = new BufferedOutputStream(console.out(), 1 << 16);
      contents.writeTo(out);
      out.flush();
    }
  }
}
