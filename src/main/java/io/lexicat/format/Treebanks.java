package io.lexicat.format;

import io.lexicat.base.Progress;
import io.lexicat.convert.Converter;
import io.lexicat.convert.Hyphens;
import io.lexicat.learn.Workers;
import io.lexicat.realize.GoldSentence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads treebanks as CCG derivations: Penn-style trees are converted, and AUTO is taken as it is.
 */
public final class Treebanks {
  private Treebanks() {}

  /** Every sentence that holds text, from files and folders in either format. */
  public static List<TreebankSentence> read(List<Path> paths, Hyphens hyphens, Progress progress) {
    List<Path> files = TextInput.files(paths);
    List<TreebankSentence> sentences = new ArrayList<>();
    try (Progress.Task task = progress.start("reading trees", files.size())) {
      for (Path file : files) {
        TextInput input = TextInput.read(file);
        sentences.addAll(AutoReader.recognizes(input) ? readAuto(input) : readPenn(input, hyphens));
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
