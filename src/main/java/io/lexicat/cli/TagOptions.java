package io.lexicat.cli;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.TaggedCorpus;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say what a new supertagger's tags are. */
final class TagOptions {
  @Option(
      names = "--formalism",
      paramLabel = "NAME",
      description = "The tags to make of Penn trees: ccg, ltag or ltag-reduced. Default: ccg.")
  private String formalism = TaggerModel.CCG;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The language's ISO 639 code. Default: en.")
  private String language = Annotating.ENGLISH;

  /** Training data, and what it is. */
  record Corpus(List<TaggedSentence> sentences, String formalism, String language) {}

  Corpus read(List<Path> paths, Hyphens hyphens, Progress progress) {
    return new Corpus(TaggedCorpus.read(paths, formalism, hyphens, progress), formalism, language);
  }
}
