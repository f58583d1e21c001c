package io.lexicat.train;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.TreebankSentence;
import io.lexicat.format.Treebanks;
import io.lexicat.learn.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Rebuilds every shipped model and its card from the open corpora, byte for byte the same. */
public final class ShippedModels {
  /** The treebanks' folders, each with a {@code train} and a {@code dev} part. */
  static final List<String> CORPORA = List.of("masc", "craft");

  private final Path data;
  private final Path output;
  private final Workers workers;
  private final Progress progress;

  /** Takes the folder of corpora and the folder to write in. */
  public ShippedModels(Path data, Path output, Workers workers, Progress progress) {
    for (String corpus : CORPORA) {
      for (String part : List.of("train", "dev")) {
        Path folder = data.resolve(corpus).resolve(part);
        if (!Files.isDirectory(folder)) {
          throw new LexicatException(
              folder + ": no such folder; lay the corpora out as docs/training.md describes");
        }
      }
    }
    this.data = data;
    this.output = output;
    this.workers = workers;
    this.progress = progress;
  }

  /** Trains the models in the order of the pipeline, and writes each as soon as it is made. */
  public void train() {
    List<Path> parts = CORPORA.stream().map(name -> data.resolve(name).resolve("train")).toList();
    List<TreebankSentence> treebank = Treebanks.read(parts, Hyphens.MIXED, progress);
    List<TaggedSentence> corpus = treebank.stream().map(TreebankSentence::tagged).toList();
    TaggerTraining taggers = new TaggerTraining(corpus, workers, progress);
    TaggerCards cards = new TaggerCards(data, corpus, workers, progress);

    TaggerModel pos = taggers.posTagger();
    Taggers.save(pos, output.resolve("pos.model"));
    cards.ofPosTagger(pos).write(output);

    TaggerModel supertagger = taggers.supertagger();
    Taggers.save(supertagger, output.resolve("en.model"));
    cards.ofSupertagger(supertagger, pos).write(output);
  }
}
