package io.lexicat.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.lexicat.base.FileNames;
import io.lexicat.batch.FailureReport;
import io.lexicat.batch.Job;
import io.lexicat.batch.Tally;
import io.lexicat.batch.job.XmiJob;
import io.lexicat.uima.xmi.TypeSystems;
import io.lexicat.uima.xmi.XmiBytes;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.TaskCompletionListener;
import org.apache.uima.util.TypeSystemUtil;

/** Annotates documents and writes them into a new folder. A task ends with its collection. */
record Results(Disks disks, Annotation annotation, String folder) implements Serializable {
  /** The counts of some documents, and a line for each that failed. */
  @DefaultSerializer(JavaSerializer.class)
  private record Written(Tally tally, List<String> failures) implements Serializable {
    static final Written NONE = new Written(Tally.NONE, List.of());

    Written plus(Written other) {
      return new Written(
          tally.plus(other.tally),
          other.failures.isEmpty()
              ? failures
              : Stream.concat(failures.stream(), other.failures.stream()).toList());
    }
  }

  Tally parquet(SparkSession session, JavaRDD<ReadDocument> documents) {
    session
        .createDataFrame(documents.mapPartitions(this::rows), Rows.SCHEMA)
        .write()
        .parquet(folder);
    Row counts =
        session
            .read()
            .schema(Rows.SCHEMA)
            .parquet(folder)
            .selectExpr(
                "count(*)",
                "nvl(sum(size(sentences)), 0)",
                "nvl(sum(size(filter(sentences.status, s -> s = 'partial'))), 0)",
                "nvl(sum(size(filter(sentences.status, s -> s = 'skipped'))), 0)",
                "count(error)")
            .head();
    return new Tally(
        counts.getLong(0),
        counts.getLong(1),
        counts.getLong(2),
        counts.getLong(3),
        counts.getLong(4));
  }

  /** Writes a folder of documents, one of statements, and perhaps one of merged statements. */
  Tally tables(SparkSession session, JavaRDD<ReadDocument> documents, boolean merge) {
    Tally tally = new Results(disks, annotation, folder + "/documents").parquet(session, documents);
    StatementTables.flat(session.read().schema(Rows.SCHEMA).parquet(folder + "/documents"))
        .write()
        .parquet(folder + "/statements");
    if (merge) {
      StatementTables.merged(session.read().parquet(folder + "/statements"))
          .write()
          .parquet(folder + "/merged");
    }
    return tally;
  }

  private Iterator<Row> rows(Iterator<ReadDocument> documents) {
    if (!documents.hasNext()) {
      return Collections.emptyIterator();
    }
    Annotation.Running running = annotation.start(false);
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> running.close());
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return documents.hasNext();
      }

      @Override
      public Row next() {
        ReadDocument document = documents.next();
        Row row =
            running.of(
                document,
                (whole, warnings) -> Rows.of(document, running.sentences(whole, warnings)),
                cause -> Rows.failed(document, cause));
        if (!documents.hasNext()) {
          running.complete();
        }
        return row;
      }
    };
  }

  Tally xmi(JavaRDD<ReadDocument> documents) throws IOException {
    Written all = documents.mapPartitions(this::xmi).fold(Written.NONE, Written::plus);
    if (!all.failures().isEmpty()) {
      byte[] lines =
          all.failures().stream()
              .sorted()
              .collect(Collectors.joining())
              .getBytes(StandardCharsets.UTF_8);
      disks.write(new Path(folder), FailureReport.NAME, out -> out.write(lines));
    }
    Path drafts = new Path(folder, Disks.DRAFTS);
    disks.of(drafts).delete(drafts, true);
    return all.tally();
  }

  private Iterator<Written> xmi(Iterator<ReadDocument> documents) throws IOException {
    if (!documents.hasNext()) {
      return Collections.emptyIterator();
    }
    Written all = Written.NONE;
    try (Annotation.Running running = annotation.start(true)) {
      byte[] types =
          TypeSystems.xml(
              TypeSystemUtil.typeSystem2TypeSystemDescription(
                  running.cas().orElseThrow().pipeline().types()));
      while (documents.hasNext()) {
        all = all.plus(xmi(documents.next(), running, types));
      }
      running.complete();
    }
    return List.of(all).iterator();
  }

  private Written xmi(ReadDocument document, Annotation.Running running, byte[] types)
      throws IOException {
    List<String> causes = new ArrayList<>();
    List<Job.Result<XmiBytes>> results =
        running.of(
            document,
            (whole, warnings) ->
                running
                    .cas()
                    .orElseThrow()
                    .run(whole, false, warnings, cas -> XmiJob.result(cas, running.lean())),
            cause -> {
              causes.add(cause);
              return List.of();
            });
    int name = document.place().lastIndexOf('/') + 1;
    String above = document.place().substring(0, name);
    String first = FileNames.fitted(document.place().substring(name), ".xmi");
    Tally tally = Tally.DOCUMENT;
    for (int i = 0; i < results.size(); i++) {
      Job.Result<XmiBytes> result = results.get(i);
      disks.write(new Path(folder), above + TypeSystems.FILE_NAME, out -> out.write(types));
      disks.write(
          new Path(folder),
          above + (i == 0 ? first : XmiJob.nameOf(first, i + 1)),
          result.value()::writeTo);
      tally = tally.plus(result.sentences());
      causes.addAll(result.problems());
    }
    return new Written(
        causes.stream().map(cause -> Tally.FAILURE).reduce(tally, Tally::plus),
        causes.stream().map(cause -> FailureReport.line(document.id(), cause)).toList());
  }
}
