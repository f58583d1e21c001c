package io.lexicat.spark;

import io.lexicat.base.LexicatException;
import io.lexicat.base.OutputFile;
import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.train.TaggerTraining;
import io.lexicat.train.TaggingMethod;
import io.lexicat.train.TrainingCorpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code train} command on Spark. */
@Command(
    name = "train",
    description =
        "Trains a model, with its gradient summed on Spark. The corpus and the model are files of the driver.")
final class SparkTrainCommand implements Callable<Integer> {
  private final Supplier<SparkSession> session;

  /** The models whose examples can be dealt out. */
  enum Kind {
    PARSER,
    CRF
  }

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "parser, or crf for a supertagger by pseudo-likelihood.")
  private Kind kind = Kind.PARSER;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "IN",
      description = "Files or folders to train on.")
  private List<Path> corpus = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MODEL",
      required = true,
      description = "The model file to write. It must be new.")
  private Path output = Path.of("");

  SparkTrainCommand(Supplier<SparkSession> session) {
    this.session = session;
  }

  @Override
  public Integer call() throws IOException {
    if (Files.exists(output)) {
      throw new LexicatException(output + ": this exists; name a new file to write");
    }
    OutputFile.makeFolderOf(output);
    var workers =
        new Workers(
            Workers.onAllCores().threads(),
            Optional.of(
                new SparkCluster(JavaSparkContext.fromSparkContext(session.get().sparkContext()))));
    if (kind == Kind.PARSER) {
      TaggerTraining.parser(
              Treebanks.readWithMade(corpus, Optional.empty(), Hyphens.MIXED, Progress.SILENT),
              TaggerTraining.CATEGORY_CUTOFF,
              workers,
              Progress.SILENT)
          .save(output);
    } else {
      var sentences =
          TrainingCorpus.of(
              TaggedCorpus.of(Optional.empty(), Hyphens.MIXED, Progress.SILENT)
                  .withMade(true)
                  .read(corpus, TaggerModel.CCG),
              Optional.empty(),
              Optional.empty());
      Taggers.save(
          new TaggingMethod(Optional.of("crf-pseudo"), OptionalInt.empty(), false)
              .train(sentences, workers, Progress.SILENT),
          output);
    }
    return ExitCode.OK;
  }
}
