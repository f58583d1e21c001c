package io.lexicat.format.sentence;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Makes an output of the whole of a draft. It leaves both streams open. */
@FunctionalInterface
public interface Summary {
  void write(InputStream draft, OutputStream out) throws IOException;
}
