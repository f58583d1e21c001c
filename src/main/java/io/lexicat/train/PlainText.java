package io.lexicat.train;

import io.lexicat.analysis.Analysis;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.base.Progress;
import io.lexicat.base.Settings;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.network.Network;
import io.lexicat.parse.ParserSettings;
import io.lexicat.text.English;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text without labels, as the words of its sentences. Each file holds one kind of text. */
final class PlainText {
  private static final Pattern BLANK_LINES = Pattern.compile("\\R\\s*\\R");

  /** About so many words of each file are parsed, so that no kind of text outweighs the others. */
  private static final int PARSED_PER_FILE = 250_000;

  /** A longer sentence is seldom parsed without a fault. */
  private static final int LONGEST_PARSED = 40;

  private final List<List<List<String>>> files;

  private PlainText(List<List<List<String>>> files) {
    this.files = files;
  }

  /** Reads files and folders of text with a blank line between paragraphs. */
  static PlainText read(List<Path> paths) {
    return new PlainText(
        Folders.files(paths).stream()
            .map(
                file ->
                    paragraphs(TextInput.read(file).text()).stream()
                        .flatMap(paragraph -> sentences(paragraph).stream())
                        .toList())
            .toList());
  }

  static List<String> paragraphs(String text) {
    return List.of(BLANK_LINES.split(text, -1));
  }

  /** Equal words share one string, since a corpus has millions. */
  static List<List<String>> sentences(String paragraph) {
    return English.LANGUAGE.segmenter().segment(paragraph).stream()
        .map(tokens -> tokens.stream().map(span -> span.of(paragraph).intern()).toList())
        .toList();
  }

  List<List<String>> sentences() {
    return files.stream().flatMap(List::stream).toList();
  }

  /** The accurate model's full parses of an even sample of each file. */
  List<TreebankSentence> parsed(Workers workers, Progress progress) {
    List<List<String>> sample = files.stream().flatMap(file -> sample(file).stream()).toList();
    if (sample.isEmpty()) {
      return List.of();
    }
    Analyzer analyzer =
        Analyzers.named(Network.SHIPPED, Settings.NONE.with(ParserSettings.PROBABILITIES, false));
    return workers
        .map(
            sample.size(),
            s -> ofFull(analyzer.analyze(sample.get(s))),
            "parsing the text",
            progress)
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private static List<List<String>> sample(List<List<String>> file) {
    List<List<String>> fit = file.stream().filter(s -> s.size() <= LONGEST_PARSED).toList();
    long words = Math.max(PARSED_PER_FILE, fit.stream().mapToLong(List::size).sum());
    int count = Math.toIntExact((long) fit.size() * PARSED_PER_FILE / words);
    return IntStream.range(0, count)
        .mapToObj(i -> fit.get(Math.toIntExact((long) i * fit.size() / count)))
        .toList();
  }

  private static Optional<TreebankSentence> ofFull(Analysis analysis) {
    return Optional.of(analysis)
        .filter(any -> analysis.status() == ParseStatus.FULL)
        .map(
            any ->
                new TreebankSentence(
                    analysis.words(),
                    analysis.pos().stream().map(tags -> tags.best().label()).toList(),
                    Optional.of(analysis.best().derivation()),
                    Optional.empty(),
                    OptionalInt.empty()));
  }
}
