package io.lexicat.format.corpus;

import io.lexicat.augment.Construction;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.convert.Conversion;
import io.lexicat.convert.Converter;
import io.lexicat.convert.Hyphens;
import io.lexicat.convert.ltag.LtagExtractor;
import io.lexicat.convert.ltag.LtagGrammar;
import io.lexicat.convert.ltag.LtagSentence;
import io.lexicat.format.io.Encoding;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.tree.Tree;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Reads treebanks as CCG or LTAG derivations: Penn-style trees are converted, and AUTO is taken as
 * it is.
 */
public final class Treebanks {
  private static final int TREES_PER_MADE = 12;

  /** A phrase that a treebank would link to its trace. */
  private static final Pattern MOVED = Pattern.compile("\\(WH(?:NP|PP|ADVP|ADJP)\\b");

  /** A silent subject or object with the index of the phrase that it stands for. */
  private static final Pattern LINKED_SUBJECT = Pattern.compile("\\s\\*(?:PRO\\*)?-\\d");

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
        input ->
            AutoReader.recognizes(input)
                ? readAuto(input).stream()
                    .filter(one -> !one.words().isEmpty())
                    .map(TreebankSentence::withPosTags)
                    .toList()
                : readPenn(input, hyphens));
  }

  /**
   * The same for training. Sentences of the constructions that treebanks lack are made from the
   * Penn-style trees, and spread among the others.
   */
  public static List<TreebankSentence> readWithMade(
      List<Path> paths, Optional<Charset> encoding, Hyphens hyphens, Progress progress) {
    List<Tree> trees = readTrees(paths, encoding, progress);
    Iterator<TreebankSentence> made =
        convert(Construction.make(trees, trees.size() / TREES_PER_MADE, 1), hyphens).iterator();
    List<TreebankSentence> all = new ArrayList<>();
    for (TreebankSentence sentence : read(paths, encoding, hyphens, progress)) {
      all.add(sentence);
      if (all.size() % TREES_PER_MADE == 0 && made.hasNext()) {
        all.add(made.next());
      }
    }
    return all;
  }

  /** The Penn-style trees among files and folders of trees and AUTO, as they are written. */
  public static List<Tree> readTrees(
      List<Path> paths, Optional<Charset> encoding, Progress progress) {
    return readAll(
        paths,
        encoding,
        progress,
        input -> AutoReader.recognizes(input) ? List.of() : PennReader.read(input));
  }

  /** Every sentence that holds text as LTAG, from files and folders of Penn-style trees. */
  public static List<LtagSentence> readLtag(
      List<Path> paths,
      Optional<Charset> encoding,
      LtagGrammar grammar,
      Hyphens hyphens,
      Progress progress) {
    return readAll(paths, encoding, progress, input -> readLtag(input, grammar, hyphens).toList());
  }

  /** Extracts the elementary trees of each Penn-style tree that holds text. */
  public static Stream<LtagSentence> readLtag(
      TextInput input, LtagGrammar grammar, Hyphens hyphens) {
    if (AutoReader.recognizes(input)) {
      throw new LexicatException(
          input.name() + ": CCG derivations give no LTAG trees; give Penn-style trees");
    }
    return PennReader.batches(input)
        .flatMap(
            trees ->
                trees.parallelStream()
                    .flatMap(tree -> LtagExtractor.extract(tree, grammar, hyphens).stream())
                    .toList()
                    .stream());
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
        sentences.addAll(reader.apply(TextInput.read(file, new Encoding(encoding))));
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
    return streamPenn(input, hyphens).toList();
  }

  /** The same, some trees at a time. */
  public static Stream<TreebankSentence> streamPenn(TextInput input, Hyphens hyphens) {
    if (MOVED.matcher(input.text()).find() && !input.text().contains("-NONE-")) {
      LoggerFactory.getLogger(Treebanks.class)
          .warn(
              "{}: these trees have no traces (-NONE-), so the gaps of relatives and questions are lost; give the treebank's own trees if you have them",
              input.name());
    }
    boolean linksSubjects = LINKED_SUBJECT.matcher(input.text()).find();
    return PennReader.batches(input)
        .flatMap(trees -> conversions(trees, hyphens).stream())
        .map(
            c ->
                new TreebankSentence(
                    c.words(),
                    c.pos(),
                    c.derivation(),
                    c.failure(),
                    OptionalInt.empty(),
                    c.derivation().map(any -> c.roles()),
                    linksSubjects));
  }

  /** Converts trees that were made or changed, whose function tags and links no longer hold. */
  public static List<TreebankSentence> convert(List<Tree> trees, Hyphens hyphens) {
    return conversions(trees, hyphens).stream()
        .map(
            c ->
                new TreebankSentence(
                    c.words(), c.pos(), c.derivation(), c.failure(), OptionalInt.empty()))
        .toList();
  }

  private static List<Conversion> conversions(List<Tree> trees, Hyphens hyphens) {
    return trees.parallelStream()
        .flatMap(tree -> Converter.convert(tree, hyphens).stream())
        .toList();
  }

  /** Reads CCGbank's AUTO format. An ID without a derivation gives a sentence without words. */
  public static List<TreebankSentence> readAuto(TextInput input) {
    return AutoReader.read(input);
  }
}
