package io.lexicat.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lexicat.base.LexicatException;
import io.lexicat.batch.input.Reading;
import io.lexicat.batch.input.Source;
import io.lexicat.batch.input.SourceDocuments;
import io.lexicat.batch.input.SourceFormat;
import io.lexicat.format.io.TextStream;
import io.lexicat.format.record.TextFields;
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
 * @param attempts how often Spark tries a task before it gives up the job
 */
record Corpus(Disks disks, Format format, String encoding, TextFields fields, int attempts)
    implements Serializable {
  /** The values of {@code --from}. */
  enum Format {
    TEXT,
    JSONL,
    JSON,
    CSV,
    HTML,
    MARKDOWN,
    JATS,
    PUBMED,
    BIOC,
    TEI,
    PARQUET
  }

  /** A file, and its path below the folder that the user named. */
  @DefaultSerializer(JavaSerializer.class)
  record Listed(URI location, String shortName) implements Serializable {}

  /** The documents, spread by their places, so that a lost partition is made again the same. */
  JavaRDD<ReadDocument> read(SparkSession session, List<String> arguments, int partitions)
      throws IOException {
    List<Listed> files = list(arguments);
    JavaRDD<ReadDocument> documents =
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

  private Iterator<ReadDocument> documents(Listed file) {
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
    SourceFormat stated = SourceFormat.named(format.name());
    var reading = new Reading(Optional.of(stated), SourceFormat.TEXT, fields);
    SourceDocuments documents =
        reading.open(
            source,
            stated.text().isPresent() ? reading.formatOf(source) : stated,
            TextStream.logged(source.name()));
    TaskContext task = TaskContext.get();
    task.addTaskCompletionListener((TaskCompletionListener) ended -> documents.close());
    return documents.stream()
        .map(one -> ReadDocument.of(one, task.attemptNumber() + 1 < attempts))
        .iterator();
  }

  private JavaRDD<ReadDocument> parquet(SparkSession session, List<Listed> files) {
    Map<String, String> names = new HashMap<>();
    files.forEach(file -> names.put(file.location().getPath(), file.shortName()));
    var table =
        session
            .read()
            .parquet(
                files.stream()
                    .map(file -> new Path(file.location()).toString())
                    .toArray(String[]::new));
    List<String> columns = List.of(table.columns());
    if (TextFields.find(fields.text(), columns) < 0) {
      throw fields.noText(files.get(0).shortName(), columns);
    }
    fields.requireNamed(files.get(0).shortName(), columns);
    var id =
        TextFields.find(fields.id(), columns) >= 0
            ? functions.col(fields.id())
            : functions.lit(null);
    return table
        .select(
            functions.col("_metadata.file_path"),
            functions.col("_metadata.row_index"),
            id.cast("string"),
            functions.col(fields.text()).cast("string"))
        .javaRDD()
        .map(
            row ->
                document(
                    row,
                    Objects.requireNonNull(names.get(URI.create(row.getString(0)).getPath()))));
  }

  private ReadDocument document(Row row, String file) {
    long number = row.getLong(1) + 1;
    String id = row.isNullAt(2) ? file + ":" + number : row.getString(2);
    String place = file + "/" + number;
    return row.isNullAt(3)
        ? ReadDocument.failed(
            id, place, file + ":" + number + ": " + fields.text() + " is null; give the row a text")
        : new ReadDocument(id, place, SourceFormat.TEXT, row.getString(3), file, 0, true);
  }
}
