package io.lexicat.spark;

import io.lexicat.batch.FailureReport;
import io.lexicat.batch.Job;
import io.lexicat.batch.Tally;
import io.lexicat.batch.XmiJob;
import io.lexicat.uima.cas.TypeSystems;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.uima.util.TypeSystemUtil;

/** Annotates documents and writes them into a new folder. */
record Results(Disks disks, Annotation annotation, String folder) implements Serializable {
  /** The counts of some documents, and a line for each that failed. */
  private record Written(Tally tally, List<String> failures) implements Serializable {
    Written plus(Written other) {
      return new Written(
          tally.plus(other.tally),
          other.failures.isEmpty()
              ? failures
              : Stream.concat(failures.stream(), other.failures.stream()).toList());
    }
  }

  Tally parquet(SparkSession session, JavaRDD<Document> documents) {
    JavaRDD<Row> rows =
        documents.map(
            document ->
                annotation.of(
                    document,
                    cas -> Rows.of(document, cas),
                    cause -> Rows.failed(document, cause)));
    session.createDataFrame(rows, Rows.SCHEMA).write().parquet(folder);
    Row counts =
        session
            .read()
            .schema(Rows.SCHEMA)
            .parquet(folder)
            .selectExpr(
                "count(*)",
                "nvl(sum(size(sentences)), 0)",
                "nvl(sum(size(filter(sentences.status, s -> s != 'full'))), 0)",
                "count(error)")
            .head();
    return new Tally(counts.getLong(0), counts.getLong(1), counts.getLong(2), counts.getLong(3));
  }

  Tally xmi(JavaRDD<Document> documents) throws IOException {
    Written all =
        documents.mapPartitions(this::xmi).fold(new Written(Tally.NONE, List.of()), Written::plus);
    if (!all.failures().isEmpty()) {
      disks.write(
          new Path(folder),
          FailureReport.NAME,
          all.failures().stream()
              .sorted()
              .collect(Collectors.joining())
              .getBytes(StandardCharsets.UTF_8));
    }
    Path drafts = new Path(folder, Disks.DRAFTS);
    disks.of(drafts).delete(drafts, true);
    return all.tally();
  }

  private Iterator<Written> xmi(Iterator<Document> documents) throws IOException {
    byte[] types =
        TypeSystems.xml(
            TypeSystemUtil.typeSystem2TypeSystemDescription(annotation.pipeline().types()));
    var all = new Written(Tally.NONE, List.of());
    while (documents.hasNext()) {
      Document document = documents.next();
      Job.Result<byte[]> result =
          annotation.of(
              document,
              XmiJob::result,
              cause -> new Job.Result<>(new byte[0], 0, 0, List.of(cause)));
      if (result.value().length > 0) {
        String place = document.place();
        disks.write(
            new Path(folder),
            place.substring(0, place.lastIndexOf('/') + 1) + TypeSystems.FILE_NAME,
            types);
        disks.write(new Path(folder), place + ".xmi", result.value());
      }
      List<String> failures =
          result.problems().stream()
              .map(cause -> FailureReport.line(document.id(), cause))
              .toList();
      all =
          all.plus(
              new Written(
                  new Tally(1, result.sentences(), result.partial(), failures.size()), failures));
    }
    return List.of(all).iterator();
  }
}
