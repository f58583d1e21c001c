package io.lexicat.learn.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.lexicat.base.LexicatException;
import io.lexicat.base.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/**
 * One kind of model file, and the models of that kind which have been loaded. Keep an instance in a
 * constant, and each model is loaded once for the JVM. Thread-safe.
 *
 * <p>A file holds a magic number, its own length, a CRC-32C of all that follows, the kind, the
 * format version, and the model. Numbers are little-endian.
 *
 * @param <T> the immutable model
 */
public final class ModelFormat<T> {
  private static final byte[] MAGIC = "LEXICAT\0".getBytes(US_ASCII);
  private static final int HEADER = MAGIC.length + 2 * Integer.BYTES;
  private static final int MAX_BYTES = 1 << 30;
  private static final int BELIEVED_BYTES = 1 << 27;

  /** The names of the models that come with Lexicat. */
  public static final List<String> SHIPPED =
      List.of(
          "accurate",
          "fast",
          "pos",
          "en",
          "en-policies",
          "parser",
          "roles",
          "references",
          "hypertagger",
          "realizer",
          "ltag",
          "ltag-policies",
          "erg",
          "jacy",
          "segmenter");

  private final String kind;
  private final int version;
  private final Reader<T> reader;
  private final ConcurrentMap<String, Loaded<T>> loaded = new ConcurrentHashMap<>();

  /** Reads a model that was written in the given format version, the current one or an older. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(ModelInput in, int version);
  }

  private record Loaded<T>(String stamp, int checksum, T model) {}

  /** Takes the kind's name, such as {@code tagger}, and the version that is written, from 1. */
  public ModelFormat(String kind, int version, Reader<T> reader) {
    this.kind = kind;
    this.version = version;
    this.reader = reader;
  }

  /**
   * Returns the model with a shipped name such as {@code en}, at a path, or at a {@code file:} or
   * {@code classpath:} location. A file is read again only if it has changed.
   */
  public T load(String location) {
    return find(location).model();
  }

  /** The checksum in a model's file, by which another model can name it. */
  public int checksumOf(String location) {
    return find(location).checksum();
  }

  /** Whether there is a model at the location, and its file says that it is of this kind. */
  public boolean isKindOf(String location) {
    var expected = new ModelOutput();
    expected.writeString(kind);
    byte[] name = expected.toBytes();
    try (InputStream in = ModelSource.find(location).open()) {
      byte[] start = in.readNBytes(HEADER + name.length);
      return start.length == HEADER + name.length
          && Arrays.equals(start, HEADER, start.length, name, 0, name.length);
    } catch (IOException | LexicatException unreadable) {
      return false;
    }
  }

  /** Whether a model of this name comes with Lexicat. */
  public static boolean isShipped(String name) {
    return ModelSource.shipped(name) != null;
  }

  /** Whether a file starts as a model does. */
  public static boolean isModel(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** The lengths and checksums of the shipped models, which change when any of them does. */
  public static String shippedHeaders() {
    var headers = new StringBuilder();
    for (String name : SHIPPED) {
      try (InputStream in = ModelSource.find(name).open()) {
        headers.append(HexFormat.of().formatHex(in.readNBytes(HEADER)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return headers.toString();
  }

  private Loaded<T> find(String location) {
    ModelSource source = ModelSource.find(location);
    return loaded.compute(
        source.identity(),
        (identity, old) -> old != null && old.stamp().equals(source.stamp()) ? old : read(source));
  }

  /** Writes a model file, which appears whole or not at all. */
  public void save(Path file, Consumer<ModelOutput> contents) {
    ModelOutput out = new ModelOutput();
    out.writeString(kind);
    out.writeInt(version);
    contents.accept(out);
    byte[] body = out.toBytes();
    ModelOutput header = new ModelOutput();
    header.writeInt(HEADER + body.length);
    header.writeInt(checksum(body));
    OutputFile.write(
        file,
        stream -> {
          stream.write(MAGIC);
          stream.write(header.toBytes());
          stream.write(body);
        });
  }

  private Loaded<T> read(ModelSource source) {
    try (InputStream stream = source.open()) {
      Body body = checkedBody(stream, source.name());
      T model = parse(new ModelInput(body.bytes(), source.name()), source.name());
      return new Loaded<>(source.stamp(), body.checksum(), model);
    } catch (IOException e) {
      throw new LexicatException(
          source.name() + ": cannot read the model (" + e + "); check its permissions", e);
    }
  }

  private record Body(ByteBuffer bytes, int checksum) {}

  private static Body checkedBody(InputStream stream, String name) throws IOException {
    byte[] start = stream.readNBytes(HEADER);
    if (start.length < MAGIC.length
        || !Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw new LexicatException(
          name + ": not a Lexicat model; give a shipped name or a file made by `lexicat train`");
    }
    ModelInput header = new ModelInput(ByteBuffer.wrap(start).position(MAGIC.length), name);
    int length = header.readInt();
    int checksum = header.readInt();
    header.require(length >= HEADER && length <= MAX_BYTES, "length");
    byte[] body = readUpTo(stream, length - HEADER);
    if (HEADER + body.length < length) {
      throw header.damaged("it is cut short at byte " + (HEADER + body.length) + " of " + length);
    }
    if (stream.read() >= 0) {
      throw header.damaged("it goes on after its end at byte " + length);
    }
    if (checksum(body) != checksum) {
      throw header.damaged("its checksum is wrong");
    }
    return new Body(ByteBuffer.wrap(body), checksum);
  }

  /** A modest length is believed, which saves gathering the bytes in pieces. */
  private static byte[] readUpTo(InputStream stream, int length) throws IOException {
    if (length > BELIEVED_BYTES) {
      return stream.readNBytes(length);
    }
    byte[] bytes = new byte[length];
    int count = stream.readNBytes(bytes, 0, length);
    return count == length ? bytes : Arrays.copyOf(bytes, count);
  }

  private T parse(ModelInput in, String name) {
    String foundKind = in.readString();
    int foundVersion = in.readInt();
    in.require(foundKind.matches("[a-z -]{1,40}") && foundVersion > 0, "kind or version");
    if (!foundKind.equals(kind)) {
      throw new LexicatException(
          name + ": this is a " + foundKind + " model; give a " + kind + " model here");
    }
    if (foundVersion > version) {
      throw new LexicatException(
          name
              + ": the model has format version "
              + foundVersion
              + " and this Lexicat reads up to "
              + version
              + "; upgrade Lexicat or train the model again");
    }
    T model = reader.read(in, foundVersion);
    in.require(in.remaining() == 0, "end of the model");
    return model;
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
