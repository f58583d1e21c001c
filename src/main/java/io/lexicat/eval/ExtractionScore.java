package io.lexicat.eval;

import io.lexicat.extract.Phrase;
import io.lexicat.extract.Statement;
import io.lexicat.format.corpus.CarbReader.Tuple;
import io.lexicat.format.io.Fields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Scores statements as the CaRB benchmark does (Bhardwaj, Aggarwal and Mausam 2019). Tuples match
 * by their words, place by place. For precision each gold tuple is used once, and for recall each
 * takes its best match.
 */
public final class ExtractionScore {
  private static final Set<String> BE =
      Set.of("be", "is", "am", "are", "was", "were", "been", "being");

  /** The benchmark lets what is said and who says it change places under these. */
  private static final List<String> SAYING = List.of("said", "told", "added", "adds", "says");

  private final List<Sentence> sentences = new ArrayList<>();

  private record Match(double precision, double recall) {}

  /** A sentence's matches, by gold tuple and then by statement. */
  private record Sentence(List<List<Match>> matches, List<Double> confidences) {}

  /** The scores in per cent of the statements that have at least some confidence. */
  public record Point(double confidence, double precision, double recall, long statements) {
    public double f1() {
      return precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
    }
  }

  public void add(List<Tuple> gold, List<Statement> found) {
    List<Tuple> tuples =
        found.stream()
            .map(
                one ->
                    new Tuple(
                        one.relation().text(),
                        Stream.concat(Stream.of(one.subject()), one.arguments().stream())
                            .map(Phrase::text)
                            .toList()))
            .toList();
    sentences.add(
        new Sentence(
            gold.stream()
                .map(right -> tuples.stream().map(tuple -> match(right, tuple)).toList())
                .toList(),
            found.stream().map(Statement::confidence).toList()));
  }

  private static Match match(Tuple gold, Tuple found) {
    List<List<String>> places = places(found);
    Match straight = match(gold, found, places);
    if (places.size() < 2 || SAYING.stream().noneMatch(gold.relation()::contains)) {
      return straight;
    }
    return Stream.of(straight, match(gold, found, List.of(places.get(1), places.get(0))))
        .max(Comparator.comparingDouble(Match::precision).thenComparingDouble(Match::recall))
        .orElseThrow();
  }

  private static Match match(Tuple gold, Tuple found, List<List<String>> places) {
    List<String> goldRelation = words(gold.relation());
    List<String> unmatched = new ArrayList<>(words(found.relation()));
    int given = unmatched.size();
    int wanted = goldRelation.size();
    int shared = take(goldRelation, unmatched);
    shared += unmatched.contains("be") && goldRelation.stream().anyMatch(BE::contains) ? 1 : 0;
    List<List<String>> goldPlaces = places(gold);
    if (shared == 0 || places.size() < goldPlaces.size()) {
      return new Match(0, 0);
    }
    for (int i = 0; i < goldPlaces.size(); i++) {
      given += places.get(i).size();
      wanted += goldPlaces.get(i).size();
      shared += take(goldPlaces.get(i), new ArrayList<>(places.get(i)));
    }
    return new Match((double) shared / given, (double) shared / wanted);
  }

  /** Removes each wanted word once, and counts them. */
  private static int take(List<String> wanted, List<String> words) {
    int before = words.size();
    wanted.forEach(words::remove);
    return before - words.size();
  }

  /** The words of the first argument, and those of all the others together. */
  private static List<List<String>> places(Tuple tuple) {
    List<String> arguments = tuple.arguments();
    return arguments.size() < 2
        ? arguments.stream().map(ExtractionScore::words).toList()
        : List.of(
            words(arguments.get(0)),
            words(String.join(" ", arguments.subList(1, arguments.size()))));
  }

  private static List<String> words(String phrase) {
    return Fields.spaced(phrase).stream().map(word -> word.of(phrase)).toList();
  }

  public Point at(double confidence) {
    double precision = 0;
    double recall = 0;
    long given = 0;
    long wanted = 0;
    for (Sentence sentence : sentences) {
      List<Integer> kept = new ArrayList<>();
      for (int s = 0; s < sentence.confidences().size(); s++) {
        if (sentence.confidences().get(s) >= confidence) {
          kept.add(s);
        }
      }
      given += kept.size();
      wanted += sentence.matches().size();
      for (List<Match> row : sentence.matches()) {
        recall += kept.stream().mapToDouble(s -> row.get(s).recall()).max().orElse(0);
      }
      precision += pairedGreedily(new ArrayList<>(sentence.matches()), kept);
    }
    return new Point(
        confidence,
        given == 0 ? 100 : 100 * precision / given,
        wanted == 0 ? 0 : 100 * recall / wanted,
        given);
  }

  private static double pairedGreedily(List<List<Match>> rows, List<Integer> columns) {
    double sum = 0;
    while (!rows.isEmpty() && !columns.isEmpty()) {
      int row = 0;
      int column = 0;
      for (int r = 0; r < rows.size(); r++) {
        for (int c = 0; c < columns.size(); c++) {
          if (rows.get(r).get(columns.get(c)).precision()
              > rows.get(row).get(columns.get(column)).precision()) {
            row = r;
            column = c;
          }
        }
      }
      sum += rows.remove(row).get(columns.remove(column)).precision();
    }
    return sum;
  }

  /** All statements, some thresholds, the best threshold, and the area under the curve. */
  public String summary() {
    var thresholds = new TreeSet<Double>();
    sentences.forEach(sentence -> thresholds.addAll(sentence.confidences()));
    Point best = at(0);
    var before = new Point(1, 100, 0, 0);
    double area = 0;
    for (double threshold : thresholds.descendingSet()) {
      Point point = at(threshold);
      area += (point.recall() - before.recall()) * (point.precision() + before.precision()) / 200;
      best = point.f1() > best.f1() ? point : best;
      before = point;
    }
    return String.format(
            Locale.ROOT, "%-22s %9s %7s %7s %10s\n", "", "precision", "recall", "F1", "statements")
        + row("all", at(0))
        + row("confidence from", at(0.5))
        + row("confidence from", at(0.9))
        + row("best, from", best)
        + String.format(
            Locale.ROOT, "\narea under the curve %.2f, on %d sentences\n", area, sentences.size());
  }

  private static String row(String name, Point point) {
    String label =
        name.endsWith("from")
            ? String.format(Locale.ROOT, "%s %.3f", name, point.confidence())
            : name;
    return String.format(
        Locale.ROOT,
        "%-22s %9.2f %7.2f %7.2f %10d\n",
        label,
        point.precision(),
        point.recall(),
        point.f1(),
        point.statements());
  }
}
