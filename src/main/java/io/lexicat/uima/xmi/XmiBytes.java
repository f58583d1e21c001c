package io.lexicat.uima.xmi;

import io.lexicat.base.Limits;
import io.lexicat.uima.cas.Documents;
import io.lexicat.uima.cas.Views;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.uima.jcas.JCas;

/** A CAS as XMI in memory. A large one is held packed, at a fifteenth of its size. Immutable. */
public final class XmiBytes {
  /**
   * Packing costs as much as parsing does, so it begins at a text whose XMI takes 2% of the heap.
   */
  private static final int LARGE_TEXT = Math.max(20_000, Limits.Whole.DOCUMENT.characters() / 16);

  private final List<byte[]> pieces;
  private final boolean packed;

  private XmiBytes(List<byte[]> pieces, boolean packed) {
    this.pieces = pieces;
    this.packed = packed;
  }

  public static XmiBytes of(JCas cas, boolean compact) {
    boolean large =
        Views.all(cas).stream().anyMatch(view -> Documents.text(view).length() > LARGE_TEXT);
    var bytes = new Pieces();
    var quick = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out =
        new BufferedOutputStream(large ? new DeflaterOutputStream(bytes, quick, 1 << 14) : bytes)) {
      Xmi.write(cas, out, compact);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      quick.end();
    }
    return new XmiBytes(bytes.all, large);
  }

  public void writeTo(OutputStream out) throws IOException {
    if (!packed) {
      for (byte[] piece : pieces) {
        out.write(piece);
      }
      return;
    }
    var held =
        new SequenceInputStream(
            Collections.enumeration(pieces.stream().map(ByteArrayInputStream::new).toList()));
    var inflater = new Inflater();
    try (InputStream in = new InflaterInputStream(held, inflater, 1 << 14)) {
      in.transferTo(out);
    } finally {
      inflater.end();
    }
  }

  /** Keeps what it is given as it comes, so that nothing is copied again as it grows. */
  private static final class Pieces extends OutputStream {
    final List<byte[]> all = new ArrayList<>();

    @Override
    public void write(int single) {
      all.add(new byte[] {(byte) single});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      all.add(Arrays.copyOfRange(bytes, offset, offset + length));
    }
  }
}
