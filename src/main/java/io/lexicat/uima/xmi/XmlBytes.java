package io.lexicat.uima.xmi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the pieces of an XML document as UTF-8, through a buffer of its own. */
final class XmlBytes {
  /** The most bytes that one number or one character becomes. */
  private static final int LONGEST_PIECE = 16;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  XmlBytes(OutputStream out) {
    this.out = out;
  }

  static byte[] of(String markup) {
    return markup.getBytes(StandardCharsets.UTF_8);
  }

  void markup(byte[] bytes) throws IOException {
    if (size + bytes.length > buffer.length) {
      flush();
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
  }

  void markup(char ascii) throws IOException {
    makeRoom();
    buffer[size++] = (byte) ascii;
  }

  void number(int value) throws IOException {
    if (value < 0) {
      markup(of(Integer.toString(value)));
      return;
    }
    makeRoom();
    int digits = 1;
    for (long power = 10; power <= value; power *= 10) {
      digits++;
    }
    size += digits;
    for (int at = size - 1, rest = value; at >= size - digits; at--, rest /= 10) {
      buffer[at] = (byte) ('0' + rest % 10);
    }
  }

  /**
   * Writes an attribute's value. Forbidden characters become what {@link XmlCharacterFilter} makes
   * of them.
   */
  void text(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c <= '~' && c != '"' && c != '&' && c != '<' && c != '>') {
        markup(c);
      } else {
        int point = text.codePointAt(i);
        i += Character.charCount(point) - 1;
        markup(of(escaped(XmlCharacterFilter.allowed(point))));
      }
    }
  }

  private static String escaped(int c) {
    return switch (c) {
      case '"' -> "&quot;";
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      // A reader would turn a tab or a line end into a space.
      default ->
          Character.isISOControl(c) || c == '\u2028' ? "&#" + c + ";" : Character.toString(c);
    };
  }

  private void makeRoom() throws IOException {
    if (size + LONGEST_PIECE > buffer.length) {
      flush();
    }
  }

  void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
