package io.lexicat.bench;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.text.English;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The corpora that the benchmark reads. */
record Data(Path folder) {
  static final Path WORK = Path.of("target", "bench");

  List<Path> parts(String part) {
    return List.of(folder.resolve("masc").resolve(part), folder.resolve("craft").resolve(part));
  }

  List<TaggedSentence> tagged(String part) {
    return TaggedCorpus.read(parts(part), Hyphens.JOINED, Progress.SILENT);
  }

  List<TreebankSentence> devTrees() {
    return Treebanks.read(parts("dev"), Hyphens.JOINED, Progress.SILENT);
  }

  /** The dev sentences as running text, ten to a paragraph. */
  List<String> paragraphs() {
    List<TaggedSentence> dev = tagged("dev");
    return IntStream.range(0, dev.size() / 10)
        .mapToObj(
            p ->
                dev.subList(10 * p, 10 * p + 10).stream()
                    .map(Data::written)
                    .collect(Collectors.joining(" ", "", "\n\n")))
        .toList();
  }

  /** A file of at least so many tokens: the dev sentences, as often as it takes. */
  Path text(long tokens) throws IOException {
    Path file = Files.createDirectories(WORK).resolve(tokens + ".txt");
    List<String> paragraphs = paragraphs();
    try (Writer out = Files.newBufferedWriter(file)) {
      long written = 0;
      for (int p = 0; written < tokens; p = (p + 1) % paragraphs.size()) {
        out.write(paragraphs.get(p));
        written +=
            English.LANGUAGE.segmenter().segment(paragraphs.get(p)).stream()
                .mapToInt(List::size)
                .sum();
      }
    }
    return file;
  }

  static String written(TaggedSentence sentence) {
    return String.join(" ", sentence.words())
        .replaceAll(" (n't|'\\w{1,2}|[.,;:!?%)\\]])(?= |$)", "$1")
        .replaceAll("([(\\[$]) ", "$1");
  }
}
