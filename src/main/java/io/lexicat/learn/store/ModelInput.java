package io.lexicat.learn.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lexicat.base.LexicatException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The contents of a model file. No declared size is believed beyond the bytes that are there. */
public final class ModelInput {
  private final ByteBuffer buffer;
  private final String source;

  ModelInput(ByteBuffer buffer, String source) {
    this.buffer = buffer;
    this.source = source;
  }

  /** What messages call the model. */
  public String source() {
    return source;
  }

  /** Refuses the file unless {@code holds}; {@code part} names what was being checked. */
  public void require(boolean holds, String part) {
    if (!holds) {
      throw damaged("bad " + part + " before byte " + buffer.position());
    }
  }

  /** The constant with a name that was read. */
  public <E extends Enum<E>> E constant(Class<E> type, String name) {
    return EnumSet.allOf(type).stream()
        .filter(value -> value.name().equals(name))
        .findFirst()
        .orElseThrow(() -> damaged("it names an unknown " + type.getSimpleName()));
  }

  public int readInt() {
    return take(Integer.BYTES).getInt();
  }

  public double readDouble() {
    return take(Double.BYTES).getDouble();
  }

  public String readString() {
    return new String(readBytes(), UTF_8);
  }

  public List<String> readStrings() {
    List<String> values = new ArrayList<>();
    for (int left = readLength(Integer.BYTES); left > 0; left--) {
      values.add(readString());
    }
    return List.copyOf(values);
  }

  public byte[] readBytes() {
    byte[] values = new byte[readLength(Byte.BYTES)];
    take(values.length).get(values);
    return values;
  }

  /** Reads a number of bytes, and then those bytes in zlib's format, with Huffman codes alone. */
  public byte[] readPacked() {
    int length = readInt();
    ByteBuffer packed = take(readLength(Byte.BYTES));
    require(length >= 0 && length / Byte.SIZE <= packed.remaining(), "packed length");
    byte[] values = new byte[length];
    var inflater = new Inflater();
    try {
      inflater.setInput(packed);
      require(inflater.inflate(values) == length, "packed length");
      return values;
    } catch (DataFormatException e) {
      throw damaged("its packed weights do not unpack");
    } finally {
      inflater.end();
    }
  }

  public short[] readShorts() {
    short[] values = new short[readLength(Short.BYTES)];
    take(values.length * Short.BYTES).asShortBuffer().get(values);
    return values;
  }

  public int[] readInts() {
    int[] values = new int[readLength(Integer.BYTES)];
    take(values.length * Integer.BYTES).asIntBuffer().get(values);
    return values;
  }

  public long[] readLongs() {
    long[] values = new long[readLength(Long.BYTES)];
    take(values.length * Long.BYTES).asLongBuffer().get(values);
    return values;
  }

  public float[] readFloats() {
    float[] values = new float[readLength(Float.BYTES)];
    take(values.length * Float.BYTES).asFloatBuffer().get(values);
    return values;
  }

  int remaining() {
    return buffer.remaining();
  }

  /** The error that refuses the file. */
  public LexicatException damaged(String problem) {
    return new LexicatException(
        source + ": the model is damaged (" + problem + "); restore the file or train it again");
  }

  private int readLength(int width) {
    int length = readInt();
    if (length < 0 || length > buffer.remaining() / width) {
      throw damaged("it ends before the " + length + " items due at byte " + buffer.position());
    }
    return length;
  }

  private ByteBuffer take(int size) {
    int start = buffer.position();
    if (size > buffer.remaining()) {
      throw damaged("it is cut short at byte " + buffer.limit());
    }
    return buffer.position(start + size).slice(start, size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
