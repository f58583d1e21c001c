package io.lexicat.analysis;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Scores an analyzer on files that list the dependencies which a sentence must have. */
final class ExpectedLinks {

  /** What was expected of one sentence, and whether the parse has it. */
  record Verdict(String kind, String expected, boolean found) {}

  private ExpectedLinks() {}

  static double percentFound(List<Verdict> verdicts) {
    return 100.0 * verdicts.stream().filter(Verdict::found).count() / verdicts.size();
  }

  /** Takes lines of a kind, a sentence, and links such as {@code left obj parcel; left subj he}. */
  static List<Verdict> ofSentences(Analyzer analyzer, List<String> lines) {
    List<Verdict> verdicts = new ArrayList<>();
    for (String line : lines) {
      String[] fields = line.split("\t", -1);
      List<String> words =
          English.LANGUAGE.segmenter().tokenize(fields[1], new Span(0, fields[1].length())).stream()
              .map(span -> span.of(fields[1]))
              .toList();
      List<Dependency> found = dependencies(analyzer, words);
      boolean all =
          Stream.of(fields[2].split("; ", -1))
              .map(link -> link.split(" ", -1))
              .allMatch(
                  link ->
                      has(
                          found,
                          head -> words.get(head).equals(link[0]),
                          link[1],
                          argument -> words.get(argument).equals(link[2])));
      verdicts.add(new Verdict(fields[0], fields[1], all));
    }
    return verdicts;
  }

  /** Takes the folder of Rimell, Clark and Steedman (2009), and scores its subjects and objects. */
  static List<Verdict> ofLongRange(Analyzer analyzer, Path folder) throws IOException {
    List<Verdict> verdicts = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        for (String entry : Files.readString(file).strip().split("\\n\\s*\\n", -1)) {
          List<String> lines = entry.lines().map(String::strip).toList();
          List<Dependency> found = dependencies(analyzer, List.of(lines.get(1).split(" +", -1)));
          for (String line : lines.subList(2, lines.size())) {
            String[] link = line.split(" +", -1);
            if (link[0].matches("dobj|nsubj|nsubjpass")) {
              String relation = link[0].equals("dobj") ? "obj" : "subj";
              verdicts.add(
                  new Verdict(
                      file.getFileName().toString(),
                      line + " in " + lines.get(1),
                      has(found, at(link[1]), relation, at(link[2]))));
            }
          }
        }
      }
    }
    return verdicts;
  }

  private static IntPredicate at(String word) {
    return position -> word.endsWith("_" + position);
  }

  private static List<Dependency> dependencies(Analyzer analyzer, List<String> words) {
    return Dependencies.of(analyzer.analyze(words).best().derivation(), words, English.LANGUAGE);
  }

  private static boolean has(
      List<Dependency> found, IntPredicate head, String relation, IntPredicate argument) {
    return found.stream()
        .anyMatch(
            d -> {
              boolean forward = head.test(d.head()) && argument.test(d.argument());
              return switch (relation) {
                case "obj" ->
                    forward && (d.slot() > 1 || d.category().equals(Category.parse("PP/NP")));
                case "subj" -> forward && d.slot() == 1 && d.category().target().is("S");
                default -> forward || (head.test(d.argument()) && argument.test(d.head()));
              };
            });
  }
}
