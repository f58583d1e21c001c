package io.lexicat.format.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.code.externalsorting.ExternalSort;
import io.lexicat.base.Spool;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lines that are added in any order and read in sorted order. They need not fit in memory. */
final class SortedLines implements Closeable {
  private static final int MOST_FILES = 1024;

  private final Spool given = new Spool();
  private final Spool sorted = new Spool();
  private final long memory;
  private boolean isSorted;

  /** Takes about how many bytes of the heap it may use. */
  SortedLines(long memory) throws IOException {
    this.memory = memory;
  }

  void add(String line) throws IOException {
    given.out().write((line + "\n").getBytes(UTF_8));
  }

  void addAll(InputStream lines) throws IOException {
    lines.transferTo(given.out());
  }

  /** Each call starts again. The caller leaves the result open. */
  Stream<String> lines() throws IOException {
    if (!isSorted) {
      isSorted = true;
      Comparator<String> order = Comparator.naturalOrder();
      long size = given.size();
      List<File> runs =
          ExternalSort.sortInBatch(
              reader(given),
              size,
              order,
              MOST_FILES,
              memory,
              UTF_8,
              null,
              /* distinct= */ false,
              0,
              /* usegzip= */ false,
              /* parallel= */ false);
      ExternalSort.mergeSortedFiles(
          runs,
          new BufferedWriter(new OutputStreamWriter(sorted.out(), UTF_8)),
          order,
          UTF_8,
          /* distinct= */ false,
          /* usegzip= */ false);
    }
    return reader(sorted).lines();
  }

  private static BufferedReader reader(Spool spool) throws IOException {
    return new BufferedReader(new InputStreamReader(spool.in(), UTF_8));
  }

  @Override
  public void close() throws IOException {
    try (sorted) {
      given.close();
    }
  }
}
