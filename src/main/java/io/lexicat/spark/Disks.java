package io.lexicat.spark;

import io.lexicat.base.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/** The file systems that the driver and the executors share. */
record Disks(SerializableConfiguration configuration) implements Serializable {
  static final String DRAFTS = "_temporary";

  /** Hadoop's usual local one leaves a checksum file beside each file. */
  FileSystem of(Path path) throws IOException {
    FileSystem disk = path.getFileSystem(configuration.value());
    return disk instanceof LocalFileSystem local ? local.getRawFileSystem() : disk;
  }

  /** A name is taken as it is, though it may hold a colon. */
  static Path below(Path folder, String name) {
    return new Path(folder, new Path(null, null, "./" + name));
  }

  /**
   * Writes a file so that it appears whole. A task that runs again finds its file and leaves it.
   */
  void write(Path folder, String name, OutputFile.Contents contents) throws IOException {
    FileSystem disk = of(folder);
    Path file = below(folder, name);
    if (!disk.exists(file)) {
      Path draft = new Path(folder, DRAFTS + "/" + UUID.randomUUID());
      try (OutputStream out = disk.create(draft)) {
        contents.writeTo(out);
      }
      disk.mkdirs(file.getParent());
      if (!disk.rename(draft, file) && !disk.exists(file)) {
        throw new IOException("cannot write " + file);
      }
    }
  }
}
