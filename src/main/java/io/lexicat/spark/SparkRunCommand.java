package io.lexicat.spark;

import io.lexicat.base.LexicatException;
import io.lexicat.text.Language;
import io.lexicat.uima.run.Descriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code run} command on Spark. */
@Command(name = "run", description = "Runs a UIMA pipeline over a corpus.")
final class SparkRunCommand extends SparkCorpusCommand {
  @Parameters(
      index = "0",
      paramLabel = "PIPELINE",
      description = "A descriptor's path on the driver, or a shipped one's name.")
  private String pipeline = "";

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "IN", description = INPUTS)
  private List<String> inputs = List.of();

  @Option(
      names = {"-P", "--param"},
      paramLabel = "[KEY/]NAME=VALUE",
      description = "Sets a parameter of the pipeline.")
  private List<String> parameters = List.of();

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The documents' language. Default: en.")
  private String language = Language.usual().code();

  SparkRunCommand(Supplier<SparkSession> session, PrintWriter messages) {
    super(session, messages);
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
    return run(new Annotation.ByPipeline(descriptor.selfContained(), language), inputs);
  }
}
