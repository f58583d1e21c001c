package io.lexicat.bench;

import static io.lexicat.parse.ParserSettings.LEVELS;
import static io.lexicat.parse.ParserSettings.NORMAL_FORM;
import static io.lexicat.parse.ParserSettings.SEEN_RULES;
import static io.lexicat.parse.ParserSettings.STRATEGY;
import static io.lexicat.parse.ParserSettings.SUPERTAG_SCORED;

import io.lexicat.base.Progress;
import io.lexicat.base.Settings;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.Level;
import io.lexicat.parse.ParseResult;
import io.lexicat.parse.Parser;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.Strategy;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parser alone, from supertags that are ready. */
final class ParserBench {
  // EasyCCG's limits.
  private static final int LONGEST = 70;
  private static final int MOST_TAGS = 50;

  private static final List<Level> PAPER_LEVELS =
      Stream.of("0.1:20", "0.075:20", "0.05:20", "0.01:20", "0.01:100").map(Level::parse).toList();

  private ParserBench() {}

  record Input(List<String> words, List<String> pos, List<TagChoices> supertags) {
    static Input of(List<String> words) {
      TaggerInput tagged = Taggers.withPos(Taggers.load(Taggers.SHIPPED_POS), words);
      return new Input(
          words,
          tagged.bestPos(),
          Taggers.load(Taggers.SHIPPED_CCG).tag(tagged, ParserSettings.WIDEST_BETA));
    }

    Input capped() {
      return new Input(
          words,
          pos,
          supertags.stream()
              .map(word -> new TagChoices(word.tags().stream().limit(MOST_TAGS).toList()))
              .toList());
    }

    ParseResult parseWith(Parser parser) {
      return parser.parse(words, pos, supertags);
    }

    /** As C&amp;C's multitagger writes it, with a bar after each word. */
    String exported() {
      return IntStream.range(0, words.size())
          .mapToObj(
              i ->
                  Spelling.unbroken(words.get(i)).replace('|', '/')
                      + "\t"
                      + pos.get(i)
                      + "\t"
                      + supertags.get(i).tags().size()
                      + supertags.get(i).tags().stream()
                          .map(tag -> "\t" + tag.label() + "\t" + tag.probability())
                          .collect(Collectors.joining()))
          .collect(Collectors.joining("|"));
    }
  }

  static List<Input> dev(Data data, int every) {
    List<TaggedSentence> dev = data.tagged("dev");
    return Workers.onAllCores().map(dev.size() / every, s -> Input.of(dev.get(s * every).words()));
  }

  static Parser parser(Settings settings) {
    return Parser.of(ParserModel.load(ParserModel.SHIPPED), settings);
  }

  static void besidePeer(Data data, Optional<String> peer) throws Exception {
    List<Input> gold =
        TaggedCorpus.read(
                List.of(data.folder().resolve("ccg-gold/genia.stagged")),
                Hyphens.JOINED,
                Progress.SILENT)
            .stream()
            .map(
                s ->
                    new Input(
                        s.words(),
                        s.pos(),
                        s.supertags().stream().map(TagChoices::certain).toList()))
            .toList();
    race("genia-gold", gold, peer);
    race(
        "dev-supertagged",
        dev(data, 8).stream()
            .filter(input -> input.words().size() <= LONGEST)
            .map(Input::capped)
            .toList(),
        peer);
  }

  /**
   * The peer gets the file, and prints the seconds of a warm pass and its number of full parses.
   */
  private static void race(String name, List<Input> sentences, Optional<String> peer)
      throws Exception {
    Path file =
        Files.write(
            Files.createDirectories(Data.WORK).resolve(name + ".tags"),
            sentences.stream().map(Input::exported).toList());
    double[] seconds = new double[2];
    for (int i = 0; i < seconds.length; i++) {
      Parser parser = parser(Settings.NONE.with(SUPERTAG_SCORED, i == 1));
      seconds[i] =
          Race.seconds(30, 15, () -> sentences.forEach(input -> input.parseWith(parser)))[0];
      long full =
          sentences.stream()
              .filter(input -> input.parseWith(parser).status() == ParseStatus.FULL)
              .count();
      System.out.printf(
          "%s: Lexicat, by %s, %.0f sentences a second, %d of %d full%n",
          name,
          i == 0 ? "its model" : "the supertags",
          sentences.size() / seconds[i],
          full,
          sentences.size());
    }
    if (peer.isPresent()) {
      String[] report = String.join(" ", new Peer("PEER", peer.get()).run(file)).split("\\s+", -1);
      double theirs = Double.parseDouble(report[report.length - 2]);
      System.out.printf(
          "%s: the peer %.0f sentences a second, %s full; ratios %.2f and %.2f%n",
          name,
          sentences.size() / theirs,
          report[report.length - 1],
          theirs / seconds[0],
          theirs / seconds[1]);
    }
  }

  /** The first and last rows of the paper's table 4. */
  static void constraints(Data data) throws Exception {
    List<Input> sample = dev(data, 80);
    Settings paper = Settings.NONE.with(LEVELS, PAPER_LEVELS);
    Parser adaptive = parser(paper);
    Parser widest =
        parser(
            paper
                .with(STRATEGY, Strategy.MANY_FIRST)
                .with(SEEN_RULES, false)
                .with(NORMAL_FORM, false));
    double fast = Race.seconds(40, 9, () -> sample.forEach(input -> input.parseWith(adaptive)))[0];
    double slow = Race.seconds(1, 1, () -> sample.forEach(input -> input.parseWith(widest)))[0];
    System.out.printf(
        "%d sentences: adaptive with constraints %.0f a second, widest without %.1f; ratio %.0f%n",
        sample.size(), sample.size() / fast, sample.size() / slow, slow / fast);
  }

  static void lengths(Data data) throws Exception {
    Parser parser = parser(Settings.NONE);
    SortedMap<Integer, List<Input>> bands =
        dev(data, 1).stream()
            .collect(
                Collectors.groupingBy(
                    input -> Math.min(6, (input.words().size() - 1) / 10),
                    TreeMap::new,
                    Collectors.toList()));
    System.out.printf("%-8s %10s %14s %14s%n", "tokens", "sentences", "tagging, ms", "parsing, ms");
    for (var band : bands.entrySet()) {
      List<Input> some = band.getValue();
      double[] seconds =
          Race.seconds(
              1,
              3,
              () -> some.forEach(input -> Input.of(input.words())),
              () -> some.forEach(input -> input.parseWith(parser)));
      String name =
          (10 * band.getKey() + 1) + (band.getKey() == 6 ? "+" : "-" + (10 * band.getKey() + 10));
      System.out.printf(
          "%-8s %10d %14.2f %14.2f%n",
          name, some.size(), 1e3 * seconds[0] / some.size(), 1e3 * seconds[1] / some.size());
    }
  }
}
