package io.lexicat.cli.options;

import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.train.TrainingCorpus;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what a new supertagger's tags are, and how to read them. */
public final class TagOptions {
  private static final String FORMALISMS = "ccg, ltag, ltag-reduced, hpsg, ccg-prolog, tags";

  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--formalism",
      paramLabel = "NAME",
      description =
          "One of "
              + FORMALISMS
              + ". Default: ccg for trees, and for columns what the tags look like.")
  private @Nullable String formalism;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description =
          "The language's ISO 639 code. Default: en for trees, and for columns en or ja where that shows.")
  private @Nullable String language;

  @Mixin private CorpusOptions files = new CorpusOptions();

  public TrainingCorpus read(
      List<Path> paths, EncodingOption encoding, Hyphens hyphens, Console console) {
    return read(paths, files.reader(encoding, hyphens, console));
  }

  public TrainingCorpus read(TrainOptions options, MadeOption made, Console console) {
    return read(
        options.corpus,
        files.reader(options.encoding, options.hyphens, console).withMade(made.wanted()));
  }

  private TrainingCorpus read(List<Path> paths, TaggedCorpus reader) {
    Optional<String> stated =
        Optional.ofNullable(formalism)
            .map(name -> FormatNames.require(command, "--formalism", name, FORMALISMS));
    return TrainingCorpus.of(
        reader.read(paths, stated.orElse(TaggerModel.CCG)), stated, Optional.ofNullable(language));
  }

  /** Reads more sentences of a corpus's kind. */
  public List<TaggedSentence> readLike(
      TrainingCorpus corpus, List<Path> paths, EncodingOption encoding, Console console) {
    return TaggedSentence.withSupertags(
        files.read(paths, corpus.formalism(), encoding, Hyphens.JOINED, console));
  }
}
