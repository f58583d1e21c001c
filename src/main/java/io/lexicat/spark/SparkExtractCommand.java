package io.lexicat.spark;

import io.lexicat.network.Network;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code extract} command on Spark. */
@Command(
    name = "extract",
    description = "Writes a corpus's documents and a table of their statements, in Parquet.")
final class SparkExtractCommand extends SparkCorpusCommand {
  @Parameters(arity = "1..*", paramLabel = "IN", description = INPUTS)
  private List<String> inputs = List.of();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "accurate, fast, classic or a model's path. Default: accurate.")
  private String model = Network.SHIPPED;

  @Option(
      names = "--merge",
      description = "Also write a table with one row for each distinct statement.")
  private boolean merge;

  SparkExtractCommand(Supplier<SparkSession> session, PrintWriter messages) {
    super(session, messages);
  }

  @Override
  public Integer call() throws IOException {
    return run(
        new Annotation.ByModel(model, true),
        inputs,
        Output.PARQUET,
        (spark, documents, results) -> results.tables(spark, documents, merge));
  }
}
