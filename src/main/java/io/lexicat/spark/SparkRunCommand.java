package io.lexicat.spark;

import io.lexicat.base.LexicatException;
import io.lexicat.batch.Tally;
import io.lexicat.batch.job.Annotating;
import io.lexicat.format.record.TextFields;
import io.lexicat.uima.run.Descriptor;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code run} command on Spark. */
@Command(name = "run", description = "Runs a UIMA pipeline over a corpus.")
final class SparkRunCommand implements Callable<Integer> {
  private static final int PARTITIONS_A_CORE = 8;

  private final Supplier<SparkSession> session;
  private final PrintWriter messages;

  /** The values of {@code --to}. */
  enum Output {
    XMI,
    PARQUET
  }

  @Parameters(
      index = "0",
      paramLabel = "PIPELINE",
      description = "A descriptor's path on the driver, or a shipped one's name.")
  private String pipeline = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "IN",
      description = "Files, folders or globs that every executor can read.")
  private List<String> inputs = List.of();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "text, html, markdown or jats (a document a file); jsonl, json, csv or parquet. Default: text.")
  private Corpus.Format from = Corpus.Format.TEXT;

  @Option(names = "--to", paramLabel = "FORMAT", description = "xmi or parquet. Default: xmi.")
  private Output to = Output.XMI;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      required = true,
      description = "A new folder that every executor can write.")
  private String output = "";

  @Option(
      names = {"-P", "--param"},
      paramLabel = "[KEY/]NAME=VALUE",
      description = "Sets a parameter of the pipeline.")
  private List<String> parameters = List.of();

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
      names = "--language",
      paramLabel = "CODE",
      description = "The documents' language. Default: en.")
  private String language = Annotating.ENGLISH;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "How many tasks share the documents. Default: 8 for each core.")
  private int partitions;

  SparkRunCommand(Supplier<SparkSession> session, PrintWriter messages) {
    this.session = session;
    this.messages = messages;
  }

  @Override
  public Integer call() throws IOException {
    Descriptor descriptor = Descriptor.load(pipeline);
    parameters.forEach(descriptor.parameters()::set);
    if (!descriptor.mayBeCopied() || descriptor.startsFromForms()) {
      throw new LexicatException(
          pipeline
              + ": on Spark a pipeline must start from text, and allow several copies of each component; use `lexicat run`");
    }
    var annotation = new Annotation(descriptor.selfContained(), language);
    SparkSession spark = session.get();
    // Files that were sent can be found only now.
    annotation.start().close();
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
                TextFields.of(textField, idField),
                attempts(spark))
            .read(
                spark,
                inputs,
                partitions > 0
                    ? partitions
                    : PARTITIONS_A_CORE * spark.sparkContext().defaultParallelism());
    var results = new Results(disks, annotation, folder.toString());
    Tally tally = to == Output.XMI ? results.xmi(documents) : results.parquet(spark, documents);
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
