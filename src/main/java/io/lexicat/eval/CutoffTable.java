package io.lexicat.eval;

import io.lexicat.tag.TaggedSentence;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Table 1 of Clark and Curran (2004): how much of a corpus the categories above a cut-off cover.
 */
public final class CutoffTable {
  private static final String ROW = "%7s %10s %18s %18s %18s %18s\n";

  private CutoffTable() {}

  /** Takes sentences that have supertags. */
  public static String of(
      List<TaggedSentence> training, List<TaggedSentence> test, List<Integer> cutoffs) {
    Map<String, Long> counts =
        training.stream()
            .flatMap(sentence -> sentence.supertags().stream())
            .collect(Collectors.groupingBy(tag -> tag, Collectors.counting()));
    var table =
        new StringBuilder(
            ROW.formatted(
                    "", "", "training words", "training sentences", "test words", "test sentences")
                + ROW.formatted(
                    "cut-off",
                    "categories",
                    "not covered",
                    "not covered",
                    "not covered",
                    "not covered"));
    for (int cutoff : cutoffs) {
      Predicate<String> missing = tag -> counts.getOrDefault(tag, 0L) < cutoff;
      table.append(
          ROW.formatted(
              cutoff,
              counts.keySet().stream().filter(missing.negate()).count(),
              words(training, missing),
              sentences(training, missing),
              words(test, missing),
              sentences(test, missing)));
    }
    return table.toString();
  }

  private static String words(List<TaggedSentence> corpus, Predicate<String> missing) {
    return cell(corpus.stream().flatMap(s -> s.supertags().stream()).toList(), missing);
  }

  private static String sentences(List<TaggedSentence> corpus, Predicate<String> missing) {
    return cell(corpus, sentence -> sentence.supertags().stream().anyMatch(missing));
  }

  private static <T> String cell(List<T> all, Predicate<T> counted) {
    long count = all.stream().filter(counted).count();
    return count + " (" + new Share(count, all.size()) + "%)";
  }
}
