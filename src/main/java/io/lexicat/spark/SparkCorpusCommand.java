package io.lexicat.spark;

import io.lexicat.base.LexicatException;
import io.lexicat.batch.Tally;
import io.lexicat.format.record.TextFields;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** The options and the run of the commands that annotate a corpus on Spark. */
abstract class SparkCorpusCommand implements Callable<Integer> {
  static final String INPUTS = "Files, folders or globs that every executor can read.";

  private static final int PARTITIONS_A_CORE = 8;

  private final Supplier<SparkSession> session;
  private final PrintWriter messages;

  /** The values of {@code --to}. */
  enum Output {
    XMI,
    PARQUET
  }

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "text, html, markdown, jats, pubmed, bioc, tei, jsonl, json, csv or parquet. Default: text.")
  private Corpus.Format from = Corpus.Format.TEXT;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "xmi or parquet. Default: xmi, but extract writes only parquet.")
  private @Nullable Output to;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      required = true,
      description = "A new folder that every executor can write.")
  private String output = "";

  @Option(
      names = "--text-field",
      paramLabel = "NAME",
      description = "The field or column of the text. Default: text.")
  private @Nullable String textField;

  @Option(
      names = "--id-field",
      paramLabel = "NAME",
      description = "The field or column of the document's name. Default: id.")
  private @Nullable String idField;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The files' encoding. Default: as the bytes show.")
  private @Nullable Charset encoding;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "How many tasks share the documents. Default: 8 for each core.")
  private int partitions;

  SparkCorpusCommand(Supplier<SparkSession> session, PrintWriter messages) {
    this.session = session;
    this.messages = messages;
  }

  /** Annotates the documents and writes them. */
  interface Writing {
    Tally write(SparkSession spark, JavaRDD<ReadDocument> documents, Results results)
        throws IOException;
  }

  /** Returns the exit code. */
  final int run(Annotation annotation, List<String> inputs) throws IOException {
    return to == Output.PARQUET
        ? run(
            annotation,
            inputs,
            Output.PARQUET,
            (spark, documents, results) -> results.parquet(spark, documents))
        : run(
            annotation, inputs, Output.XMI, (spark, documents, results) -> results.xmi(documents));
  }

  final int run(Annotation annotation, List<String> inputs, Output format, Writing writing)
      throws IOException {
    if (to != null && to != format) {
      throw new LexicatException(
          "a table of statements is Parquet; for XMI, use parse --statements");
    }
    SparkSession spark = session.get();
    // Files that were sent can be found only now.
    annotation.start(format == Output.XMI).close();
    var disks =
        new Disks(new SerializableConfiguration(spark.sparkContext().hadoopConfiguration()));
    Path folder = disks.of(new Path(output)).makeQualified(new Path(output));
    if (disks.of(folder).exists(folder)) {
      throw new LexicatException(output + ": this exists; name a new folder to write");
    }
    JavaRDD<ReadDocument> documents =
        new Corpus(
                disks,
                from,
                encoding == null ? "" : encoding.name(),
                TextFields.of(textField, idField, List.of()),
                attempts(spark))
            .read(
                spark,
                inputs,
                partitions > 0
                    ? partitions
                    : PARTITIONS_A_CORE * spark.sparkContext().defaultParallelism());
    var results = new Results(disks, annotation, folder.toString());
    Tally tally = writing.write(spark, documents, results);
    messages.println(tally);
    return tally.failures() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /** A local master says it in its name, as {@code local[2,4]} does, and otherwise tries once. */
  private static int attempts(SparkSession spark) {
    Matcher local =
        Pattern.compile("local(?:\\[[^,]*(?:,\\s*(\\d+))?\\])?")
            .matcher(spark.sparkContext().master());
    return local.matches()
        ? Integer.parseInt(Objects.requireNonNullElse(local.group(1), "1"))
        : spark.sparkContext().getConf().getInt("spark.task.maxFailures", 4);
  }
}
