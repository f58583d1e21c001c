package io.lexicat.base;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/**
 * A temporary file that is written and then read. Where the system allows, it has no name, so
 * nothing stays after a kill.
 */
public final class Spool implements Closeable {
  private final SeekableByteChannel file;
  private final OutputStream out;

  public Spool() throws IOException {
    file =
        Files.newByteChannel(
            Files.createTempFile("lexicat", ".spool"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    out =
        new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
  }

  /** Closing it only flushes it. */
  public OutputStream out() {
    return out;
  }

  /** All that was written, from the start. The caller leaves it open. */
  public InputStream in() throws IOException {
    out.flush();
    return new BufferedInputStream(Channels.newInputStream(file.position(0)), 1 << 16);
  }

  public long size() throws IOException {
    out.flush();
    return file.size();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
