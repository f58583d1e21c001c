package io.lexicat.cli.options;

import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.Columns;
import io.lexicat.format.corpus.Lexicons;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.tag.TaggedSentence;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how to read column files and profiles. */
final class CorpusOptions {
  @SuppressWarnings("NullAway.Init")
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--columns",
      paramLabel = "WORD,TAG",
      description =
          "The columns of the word and its tag, from 1. Default: 1,2, or those of CoNLL-U or of the Parallel Meaning Bank.")
  private @Nullable String columns;

  @Option(
      names = "--lexicon",
      paramLabel = "LEXICON",
      description = "A file or folder of the lexicon that gives the types of a profile's entries.")
  private List<Path> lexicon = List.of();

  List<TaggedSentence> read(
      List<Path> paths,
      String formalism,
      EncodingOption encoding,
      Hyphens hyphens,
      Console console) {
    return reader(encoding, hyphens, console).read(paths, formalism);
  }

  TaggedCorpus reader(EncodingOption encoding, Hyphens hyphens, Console console) {
    return new TaggedCorpus(
        encoding.charset(),
        hyphens,
        /* made= */ false,
        columns(),
        Lexicons.read(lexicon),
        console.messages()::println,
        console.progress());
  }

  private Optional<Columns> columns() {
    if (columns == null) {
      return Optional.empty();
    }
    String[] numbers = columns.split(",", -1);
    try {
      if (numbers.length == 2) {
        return Optional.of(
            new Columns(
                Integer.parseInt(numbers[0].strip()), Integer.parseInt(numbers[1].strip())));
      }
    } catch (IllegalArgumentException malformed) {
      throw usage();
    }
    throw usage();
  }

  private ParameterException usage() {
    return new ParameterException(
        command.commandLine(),
        "--columns takes two different numbers from 1, such as 1,5, not '" + columns + "'");
  }
}
