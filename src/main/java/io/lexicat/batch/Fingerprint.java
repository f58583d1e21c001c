package io.lexicat.batch;

import io.lexicat.base.LexicatException;
import io.lexicat.batch.input.Source;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** A fingerprint of some settings and of the contents of some files. */
public final class Fingerprint {
  private final CRC32C first = new CRC32C();
  private final CRC32 second = new CRC32();

  public Fingerprint add(String text) {
    byte[] bytes = (text.length() + ":" + text).getBytes(StandardCharsets.UTF_8);
    return add(bytes, bytes.length);
  }

  public Fingerprint add(Path file) {
    return add(Source.ofFile(file, file, Optional.empty()));
  }

  /** A source that cannot be read counts by the reason. */
  Fingerprint add(Source source) {
    try {
      long length =
          source.read(
              in -> {
                byte[] block = new byte[1 << 14];
                long total = 0;
                for (int count = in.read(block); count >= 0; count = in.read(block)) {
                  add(block, count);
                  total += count;
                }
                return total;
              });
      return add(Long.toString(length));
    } catch (LexicatException unreadable) {
      return add(String.valueOf(unreadable.getMessage()));
    }
  }

  /** Two checksums of different polynomials, which miss a change once in 2^64 times. */
  public long value() {
    return (first.getValue() << Integer.SIZE) | second.getValue();
  }

  private Fingerprint add(byte[] bytes, int length) {
    first.update(bytes, 0, length);
    second.update(bytes, 0, length);
    return this;
  }
}
