package io.lexicat.batch;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Where the bytes of one output go. */
interface Sink extends Closeable {
  void write(byte[] bytes, int offset, int count) throws IOException;

  long length();

  default OutputStream stream() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int count) throws IOException {
        Sink.this.write(bytes, offset, count);
      }
    };
  }

  /** Takes back what was written after so many bytes, and returns whether it could. */
  boolean truncate(long length) throws IOException;

  /** A stream, which gets each part at once and can take nothing back. */
  static Sink of(OutputStream out, boolean closes) {
    return new Sink() {
      private long length;

      @Override
      public void write(byte[] bytes, int offset, int count) throws IOException {
        out.write(bytes, offset, count);
        out.flush();
        length += count;
      }

      @Override
      public long length() {
        return length;
      }

      @Override
      public boolean truncate(long wanted) {
        return false;
      }

      @Override
      public void close() throws IOException {
        if (closes) {
          out.close();
        }
      }
    };
  }
}
