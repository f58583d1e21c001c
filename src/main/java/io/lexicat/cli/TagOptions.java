package io.lexicat.cli;

import io.lexicat.convert.Hyphens;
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
final class TagOptions {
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

  TrainingCorpus read(List<Path> paths, EncodingOption encoding, Hyphens hyphens, Console console) {
    Optional<String> stated =
        Optional.ofNullable(formalism)
            .map(name -> FormatNames.require(command, "--formalism", name, FORMALISMS));
    return TrainingCorpus.of(
        files.read(paths, stated.orElse(TaggerModel.CCG), encoding, hyphens, console),
        stated,
        Optional.ofNullable(language));
  }

  /** Reads more sentences of a corpus's kind. */
  List<TaggedSentence> readLike(
      TrainingCorpus corpus, List<Path> paths, EncodingOption encoding, Console console) {
    return TaggedSentence.withSupertags(
        files.read(paths, corpus.formalism(), encoding, Hyphens.JOINED, console));
  }
}
