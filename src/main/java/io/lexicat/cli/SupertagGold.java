package io.lexicat.cli;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.TaggedCorpus;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.Taggers;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The gold data and the models of the commands that score a supertagger. */
final class SupertagGold {
  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "Files or folders of Penn trees, AUTO or stagged text.")
  private List<Path> gold = List.of();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "The supertagger: a shipped name or a path (default: ${DEFAULT-VALUE}).")
  private String model = "en";

  @Option(
      names = "--pos-model",
      paramLabel = "MODEL",
      description = "The POS tagger (default: ${DEFAULT-VALUE}).")
  private String posModel = "pos";

  @Option(
      names = "--hyphens",
      paramLabel = "HOW",
      description = "Words that Penn trees split at hyphens: joined (default), split or mixed.")
  private Hyphens hyphens = Hyphens.JOINED;

  TaggerModel supertagger() {
    return Taggers.load(model, TaggerModel.CCG);
  }

  TaggerModel posTagger() {
    return Taggers.load(posModel, TaggerModel.POS);
  }

  List<TaggedSentence> read(Progress progress) {
    List<TaggedSentence> corpus = TaggedCorpus.read(gold, hyphens, progress);
    if (corpus.stream().allMatch(sentence -> sentence.supertags().isEmpty())) {
      throw new LexicatException(
          gold.get(0) + ": there is no supertag to score; give Penn trees, AUTO or stagged files");
    }
    return corpus;
  }
}
