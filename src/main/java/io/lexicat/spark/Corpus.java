package io.lexicat.spark;

import io.lexicat.base.LexicatException;
import io.lexicat.batch.JsonLines;
import io.lexicat.batch.Source;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.util.TaskCompletionListener;
import scala.Tuple2;

/**
 * Reads documents on the executors. Only the files' names pass through the driver.
 *
 * @param encoding the name of the files' encoding, or the empty string to detect it
 */
record Corpus(Disks disks, Format format, String encoding, String idField, String textField)
    implements Serializable {
  /** The values of {@code --from}. */
  enum Format {
    TEXT,
    JSONL,
    PARQUET
  }

  /** A file, and its path below the folder that the user named. */
  record Listed(URI location, String shortName) implements Serializable {}

  /** The documents, spread by their places, so that a lost partition is made again the same. */
  JavaRDD<Document> read(SparkSession session, List<String> arguments, int partitions)
      throws IOException {
    List<Listed> files = list(arguments);
    JavaRDD<Document> documents =
        format == Format.PARQUET
            ? parquet(session, files)
            : JavaSparkContext.fromSparkContext(session.sparkContext())
                .parallelize(files, Math.max(1, Math.min(files.size(), partitions)))
                .flatMap(this::documents);
    return documents
        .mapToPair(document -> new Tuple2<>(document.place(), document))
        .partitionBy(new HashPartitioner(partitions))
        .values();
  }

  private List<Listed> list(List<String> arguments) throws IOException {
    SortedMap<String, Listed> files = new TreeMap<>();
    for (String argument : arguments) {
      Path pattern = new Path(argument);
      FileStatus[] matches = disks.of(pattern).globStatus(pattern);
      if (matches == null || matches.length == 0) {
        throw new LexicatException(argument + ": no such file or folder; check the path");
      }
      for (FileStatus match : matches) {
        add(
            match,
            match.isDirectory() && matches.length == 1 ? "" : match.getPath().getName(),
            files);
      }
    }
    return List.copyOf(files.values());
  }

  private void add(FileStatus found, String shortName, SortedMap<String, Listed> files)
      throws IOException {
    Path path = found.getPath();
    if (found.isDirectory()) {
      for (FileStatus entry : disks.of(path).listStatus(path)) {
        String name = entry.getPath().getName();
        if (!name.startsWith(".")
            && !(name.startsWith("_") && (format != Format.TEXT || name.equals("_SUCCESS")))) {
          add(entry, shortName.isEmpty() ? name : shortName + "/" + name, files);
        }
      }
      return;
    }
    Listed rival =
        files.put(shortName.toLowerCase(Locale.ROOT), new Listed(path.toUri(), shortName));
    if (rival != null && !rival.location().equals(path.toUri())) {
      throw new LexicatException(
          "both "
              + rival.location()
              + " and "
              + path
              + " are called "
              + shortName
              + "; name a folder above them, or rename one");
    }
  }

  private Iterator<Document> documents(Listed file) {
    Path path = new Path(file.location());
    Optional<Charset> charset =
        Optional.of(encoding).filter(name -> !name.isEmpty()).map(Charset::forName);
    var source =
        new Source(
            file.shortName(),
            java.nio.file.Path.of(file.shortName()),
            Optional.empty(),
            charset,
            false,
            () -> disks.of(path).open(path));
    if (format == Format.TEXT) {
      return List.of(Document.of(source, file.shortName())).iterator();
    }
    var lines = new JsonLines(any -> true, idField, textField);
    JsonLines.Documents documents = lines.open(source);
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> documents.close());
    return Stream.generate(documents::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .map(one -> Document.of(one, one.name()))
        .iterator();
  }

  private JavaRDD<Document> parquet(SparkSession session, List<Listed> files) {
    Map<String, String> names = new HashMap<>();
    files.forEach(file -> names.put(file.location().getPath(), file.shortName()));
    var table =
        session
            .read()
            .parquet(
                files.stream()
                    .map(file -> new Path(file.location()).toString())
                    .toArray(String[]::new));
    var id =
        List.of(table.columns()).contains(idField) ? functions.col(idField) : functions.lit(null);
    return table
        .select(
            functions.col("_metadata.file_path"),
            functions.col("_metadata.row_index"),
            id.cast("string"),
            functions.col(textField).cast("string"))
        .javaRDD()
        .map(
            row ->
                document(
                    row,
                    Objects.requireNonNull(names.get(URI.create(row.getString(0)).getPath()))));
  }

  private Document document(Row row, String file) {
    long number = row.getLong(1) + 1;
    String id = row.isNullAt(2) ? file + ":" + number : row.getString(2);
    return row.isNullAt(3)
        ? new Document(
            id,
            file + "/" + number,
            file + ":" + number + ": " + textField + " is null; give the row a text",
            false)
        : Document.of(
            Source.ofText(id, java.nio.file.Path.of(file, Long.toString(number)), row.getString(3)),
            id);
  }
}
