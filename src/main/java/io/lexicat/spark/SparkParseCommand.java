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

/** The {@code parse} command on Spark. */
@Command(name = "parse", description = "Parses a corpus. Parquet is written without UIMA.")
final class SparkParseCommand extends SparkCorpusCommand {
  @Parameters(arity = "1..*", paramLabel = "IN", description = INPUTS)
  private List<String> inputs = List.of();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "accurate, fast, classic or a model's path. Default: accurate.")
  private String model = Network.SHIPPED;

  @Option(names = "--statements", description = "Also extract statements.")
  private boolean statements;

  SparkParseCommand(Supplier<SparkSession> session, PrintWriter messages) {
    super(session, messages);
  }

  @Override
  public Integer call() throws IOException {
    return run(new Annotation.ByModel(model, statements), inputs);
  }
}
