package io.lexicat.learn.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Collects the contents of a model file, for {@link ModelInput} to read in the same order. */
public final class ModelOutput {
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);

  ModelOutput() {}

  public void writeInt(int value) {
    reserve(Integer.BYTES).putInt(value);
  }

  public void writeDouble(double value) {
    reserve(Double.BYTES).putDouble(value);
  }

  public void writeString(String value) {
    writeBytes(value.getBytes(UTF_8));
  }

  public void writeStrings(List<String> values) {
    writeInt(values.size());
    values.forEach(this::writeString);
  }

  public void writeBytes(byte[] values) {
    array(values.length, Byte.BYTES).put(values);
  }

  public void writeShorts(short[] values) {
    array(values.length, Short.BYTES).asShortBuffer().put(values);
  }

  public void writeInts(int[] values) {
    array(values.length, Integer.BYTES).asIntBuffer().put(values);
  }

  public void writeLongs(long[] values) {
    array(values.length, Long.BYTES).asLongBuffer().put(values);
  }

  public void writeFloats(float[] values) {
    array(values.length, Float.BYTES).asFloatBuffer().put(values);
  }

  byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private ByteBuffer array(int length, int width) {
    writeInt(length);
    return reserve(Math.multiplyExact(length, width));
  }

  private ByteBuffer reserve(int size) {
    int start = buffer.position();
    int end = Math.addExact(start, size);
    if (end > buffer.capacity()) {
      buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), Math.max(end, 2 * start)));
    }
    return buffer.position(end).slice(start, size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
