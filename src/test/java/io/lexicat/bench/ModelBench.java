package io.lexicat.bench;

import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.GivenTags;
import io.lexicat.base.Settings;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.eval.parse.DependencyTally;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.TextInput;
import io.lexicat.network.Network;
import io.lexicat.text.English;
import io.lexicat.text.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each model and peer on the same sentences, from tokens to dependencies: its speed and its F1. */
final class ModelBench {
  private static final int EVERY = 5;
  private static final int SENTENCES_A_TURN = 10;
  private static final List<Double> SURENESS = List.of(0.8, 0.85, 0.9, 0.95);

  /** The JIT needs so many passes over the sentences with a quick model. */
  private static final int WARM_UP = 12;

  private ModelBench() {}

  static void run(Data data) throws Exception {
    List<TreebankSentence> dev =
        data.devTrees().stream().filter(s -> s.derivation().isPresent()).toList();
    List<TreebankSentence> gold =
        IntStream.range(0, dev.size() / EVERY).mapToObj(i -> dev.get(EVERY * i)).toList();
    List<List<String>> sentences = gold.stream().map(TreebankSentence::words).toList();
    double words = sentences.stream().mapToInt(List::size).sum();

    Map<String, Analyzer> quick = new LinkedHashMap<>();
    quick.put(Network.FAST, Analyzers.named(Network.FAST, Settings.NONE));
    quick.put(Analyzers.CLASSIC, Analyzers.named(Analyzers.CLASSIC, Settings.NONE));
    Map<String, Analyzer> slow = new LinkedHashMap<>();
    for (double least : SURENESS) {
      slow.put(
          SpeedPlot.CASCADE + least,
          Analyzers.named(Network.FAST, Settings.NONE.with(Analyzer.UNSURE_BELOW, least)));
    }
    slow.put(Network.SHIPPED, Analyzers.named(Network.SHIPPED, Settings.NONE));

    List<SpeedPlot.Point> points = new ArrayList<>();
    for (Map<String, Analyzer> group : List.of(quick, slow)) {
      List<List<Derivation>> parses =
          group.values().stream()
              .map(
                  analyzer ->
                      sentences.stream().map(s -> analyzer.analyze(s).best().derivation()).toList())
              .toList();
      double[] seconds =
          group.containsKey(Network.FAST)
              ? time(group.values(), sentences, WARM_UP, 9)
              : time(group.values(), sentences, 0, 1);
      int place = 0;
      for (String name : group.keySet()) {
        points.add(
            new SpeedPlot.Point(name, words / seconds[place], f1(gold, parses.get(place++))));
      }
    }
    Path file =
        Files.write(
            Files.createDirectories(Data.WORK).resolve("dev.tokens"),
            sentences.stream()
                .map(s -> s.stream().map(Spelling::unbroken).collect(Collectors.joining(" ")))
                .toList());
    for (Peer peer : Peer.named("PARSERS")) {
      List<String> lines = peer.run(file);
      List<Derivation> parses =
          Treebanks.readAuto(
                  new TextInput(peer.name(), String.join("\n", lines.subList(0, lines.size() - 1))))
              .stream()
              .map(s -> s.derivation().orElseThrow())
              .toList();
      points.add(
          new SpeedPlot.Point(
              peer.name(),
              words / Double.parseDouble(lines.get(lines.size() - 1)),
              parses.size() == gold.size() ? f1(gold, parses) : Double.NaN));
    }

    System.out.printf(
        "%d sentences, %.0f words%n%-28s %14s %8s%n",
        gold.size(), words, "", "words a second", "F1");
    points.forEach(p -> System.out.printf("%-28s %14.0f %8.2f%n", p.name(), p.speed(), p.f1()));
    Path picture = Files.writeString(Data.WORK.resolve("speed.svg"), SpeedPlot.of(points));
    System.out.println("The picture is " + picture);
  }

  private static double[] time(
      Collection<Analyzer> analyzers, List<List<String>> sentences, int warmUp, int rounds)
      throws Exception {
    List<List<Race.Work>> turns = new ArrayList<>();
    for (int start = 0; start < sentences.size(); start += SENTENCES_A_TURN) {
      List<Analyzer.Input> some =
          sentences.subList(start, Math.min(sentences.size(), start + SENTENCES_A_TURN)).stream()
              .map(words -> new Analyzer.Input(words, GivenTags.NONE))
              .toList();
      turns.add(
          analyzers.stream().<Race.Work>map(analyzer -> () -> analyzer.analyzeAll(some)).toList());
    }
    return Race.seconds(warmUp, rounds, turns);
  }

  private static double f1(List<TreebankSentence> gold, List<Derivation> parses) {
    var tally = new DependencyTally();
    for (int s = 0; s < gold.size(); s++) {
      List<String> words = gold.get(s).words();
      tally.add(
          Dependencies.of(gold.get(s).derivation().orElseThrow(), words, English.LANGUAGE),
          Dependencies.of(parses.get(s), words, English.LANGUAGE));
    }
    return tally.labelled().f1();
  }
}
