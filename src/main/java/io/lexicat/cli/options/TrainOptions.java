package io.lexicat.cli.options;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.Folders;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.hypertag.GoldSentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command that trains one model is told. */
public final class TrainOptions {
  @Parameters(
      paramLabel = "IN",
      arity = "1..*",
      description =
          "Files or folders of Penn trees or AUTO; for a tagger, stagged text, columns or profiles too.")
  public List<Path> corpus = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MODEL",
      required = true,
      description = "The model file to write.")
  private Path output = Path.of("");

  @Option(
      names = "--hyphens",
      paramLabel = "HOW",
      description = "Words that Penn trees split at hyphens: joined, split or mixed (default).")
  public Hyphens hyphens = Hyphens.MIXED;

  @Mixin public EncodingOption encoding = new EncodingOption();

  public List<TreebankSentence> treebank(Progress progress) {
    return Treebanks.read(corpus, encoding.charset(), hyphens, progress);
  }

  public List<TreebankSentence> treebankWithMade(Progress progress) {
    return Treebanks.readWithMade(corpus, encoding.charset(), hyphens, progress);
  }

  public TaggedCorpus reader(Progress progress) {
    return TaggedCorpus.of(encoding.charset(), hyphens, progress);
  }

  public List<GoldSentence> logicalForms(Workers workers, Progress progress) {
    return Treebanks.withLogicalForms(treebank(progress), workers);
  }

  /** The model file. Ask for it first, so that no training is spent on a place that is no use. */
  public Path output() throws IOException {
    return writable(output, corpus);
  }

  /** The same, for a command that also reads some models. */
  public Path output(List<String> models) throws IOException {
    for (String model : models) {
      if (Files.exists(output)
          && Files.exists(Path.of(model))
          && Files.isSameFile(Path.of(model), output)) {
        throw new LexicatException(output + ": this model is an input; name another file to write");
      }
    }
    return output();
  }

  /** Refuses a folder, a file of the corpus, and a file that cannot be made or replaced. */
  public static Path writable(Path output, List<Path> corpus) throws IOException {
    if (Files.isDirectory(output)) {
      throw new LexicatException(output + ": this is a folder; name a file to write");
    }
    for (Path file : Files.exists(output) ? Folders.files(corpus) : List.<Path>of()) {
      if (Files.isSameFile(file, output)) {
        throw new LexicatException(output + ": this is training data; name another file to write");
      }
    }
    return writable(output);
  }

  /** Refuses a file that cannot be made or replaced. */
  public static Path writable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new LexicatException(file + ": cannot write in " + folder + "; choose another folder");
    }
    return file;
  }
}
