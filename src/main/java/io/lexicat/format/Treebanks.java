package io.lexicat.format;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.convert.Converter;
import io.lexicat.convert.Hyphens;
import io.lexicat.convert.LtagExtractor;
import io.lexicat.convert.LtagGrammar;
import io.lexicat.convert.LtagSentence;
import io.lexicat.learn.Workers;
import io.lexicat.realize.GoldSentence;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads treebanks as CCG or LTAG derivations: Penn-style trees are converted, and AUTO is taken as
 * it is.
 */
public final class Treebanks {
  private Treebanks() {}

  /** Every sentence that holds text, from files and folders in either format. */
  public static List<TreebankSentence> read(List<Path> paths, Hyphens hyphens, Progress progress) {
    return read(paths, Optional.empty(), hyphens, progress);
  }

  /** The same, in the encoding that is stated if one is. */
  public static List<TreebankSentence> read(
      List<Path> paths, Optional<Charset> encoding, Hyphens hyphens, Progress progress) {
    return readAll(
        paths,
        encoding,
        progress,
        input -> AutoReader.recognizes(input) ? readAuto(input) : readPenn(input, hyphens));
  }

  /** Every sentence that holds text as LTAG, from files and folders of Penn-style trees. */
  public static List<LtagSentence> readLtag(
      List<Path> paths,
      Optional<Charset> encoding,
      LtagGrammar grammar,
      Hyphens hyphens,
      Progress progress) {
    return readAll(paths, encoding, progress, input -> readLtag(input, grammar, hyphens));
  }

  /** Extracts the elementary trees of each Penn-style tree that holds text. */
  public static List<LtagSentence> readLtag(TextInput input, LtagGrammar grammar, Hyphens hyphens) {
    if (AutoReader.recognizes(input)) {
      throw new LexicatException(
          input.name() + ": CCG derivations give no LTAG trees; give Penn-style trees");
    }
    return PennReader.read(input).parallelStream()
        .flatMap(tree -> LtagExtractor.extract(tree, grammar, hyphens).stream())
        .toList();
  }

  private static <T> List<T> readAll(
      List<Path> paths,
      Optional<Charset> encoding,
      Progress progress,
      Function<TextInput, List<T>> reader) {
    List<Path> files = Folders.files(paths);
    List<T> sentences = new ArrayList<>();
    try (Progress.Task task = progress.start("reading trees", files.size())) {
      for (Path file : files) {
        sentences.addAll(reader.apply(TextInput.read(file, encoding)));
        task.step(1);
      }
    }
    return sentences;
  }

  /** The sentences whose derivations give a logical form, with those forms. */
  public static List<GoldSentence> withLogicalForms(
      List<TreebankSentence> treebank, Workers workers) {
    return workers
        .map(
            treebank.size(),
            s ->
                treebank
                    .get(s)
                    .derivation()
                    .map(
                        tree ->
                            GoldSentence.of(treebank.get(s).words(), treebank.get(s).pos(), tree)))
        .stream()
        .flatMap(Optional::stream)
        .filter(sentence -> sentence.form().size() > 0)
        .toList();
  }

  /** Converts each Penn-style tree that holds text. */
  public static List<TreebankSentence> readPenn(TextInput input, Hyphens hyphens) {
    return PennReader.read(input).parallelStream()
        .flatMap(tree -> Converter.convert(tree, hyphens).stream())
        .map(c -> new TreebankSentence(c.words(), c.pos(), c.derivation(), c.failure()))
        .toList();
  }

  /** Reads CCGbank's AUTO format. */
  public static List<TreebankSentence> readAuto(TextInput input) {
    return AutoReader.read(input);
  }
}
