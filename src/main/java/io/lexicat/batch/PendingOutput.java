package io.lexicat.batch;

import io.lexicat.base.LexicatException;
import io.lexicat.base.OutputFile;
import io.lexicat.learn.Hashes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;

/** An unfinished output, under a hidden name that a later run can find. */
final class PendingOutput implements Sink {
  private final Path output;
  private final FileChannel channel;
  private long length;

  /** Keeps so many bytes of an earlier run's draft. */
  PendingOutput(Path output, long kept) throws IOException {
    this.output = output;
    OutputFile.makeFolderOf(fileOf(output));
    channel =
        FileChannel.open(
            fileOf(output),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    if (isTaken(channel)) {
      channel.close();
      throw new LexicatException(
          output + ": another run is writing this; wait for it, or give -o another path");
    }
    if (kept == 0) {
      Checkpoint.delete(output);
    }
    truncate(kept);
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    } catch (IOException noLocksOnThisDisk) {
      return false;
    }
  }

  static Path fileOf(Path output) {
    return hidden(output, "part");
  }

  /** A name is hashed, since it may be as long as a name can be. */
  static Path hidden(Path output, String extension) {
    Path file = OutputFile.resolved(output);
    return file.resolveSibling(
        "."
            + HexFormat.of().toHexDigits(Hashes.of(String.valueOf(file.getFileName())))
            + "."
            + extension);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (ByteBuffer left = ByteBuffer.wrap(bytes, offset, count); left.hasRemaining(); ) {
      length += channel.write(left, length);
    }
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public boolean truncate(long wanted) throws IOException {
    channel.truncate(wanted);
    length = wanted;
    return true;
  }

  /** The draft so far. The caller leaves it open, since closing the file would release its lock. */
  InputStream read() throws IOException {
    return new BufferedInputStream(Channels.newInputStream(channel.position(0)));
  }

  /** The bytes reach the disk before the checkpoint that counts them. */
  void save(Checkpoint checkpoint) throws IOException {
    channel.force(false);
    checkpoint.write(output);
  }

  /** Gives the draft the output's name. */
  void publish() throws IOException {
    OutputFile.publish(fileOf(output), OutputFile.resolved(output));
    Checkpoint.delete(output);
  }

  /** Removes the draft, unless a checkpoint lets a later run go on with it. */
  @Override
  public void close() throws IOException {
    try (channel) {
      if (!Checkpoint.exists(output)) {
        Files.deleteIfExists(fileOf(output));
      }
    }
  }
}
