package io.lexicat.eval;

import io.lexicat.entail.Verdict;
import io.lexicat.format.corpus.InferenceReader;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** Scores answers to problems of inference, by kind and in all. */
public final class InferenceScore {
  private static final String NEUTRAL = "neutral";

  private final SortedMap<String, Counts> kinds = new TreeMap<>();
  private final Counts all = new Counts();
  private final boolean twoWay;

  private static final class Counts {
    int problems;
    int right;
    int answered;
    int answeredRight;
    int bounded;
  }

  /** Where no problem is a contradiction, that answer counts as neutral. */
  public InferenceScore(List<InferenceReader.Problem> problems) {
    twoWay = problems.stream().noneMatch(one -> one.label().equals("contradiction"));
  }

  public void add(InferenceReader.Problem problem, Verdict verdict) {
    String answer =
        twoWay && verdict.label() == Verdict.Label.CONTRADICTION ? NEUTRAL : verdict.answer();
    int right = answer.equals(problem.label()) ? 1 : 0;
    for (Counts counts :
        problem.kind().isEmpty()
            ? List.of(all)
            : List.of(all, kinds.computeIfAbsent(problem.kind(), any -> new Counts()))) {
      counts.problems++;
      counts.right += right;
      counts.answered += answer.equals(NEUTRAL) ? 0 : 1;
      counts.answeredRight += answer.equals(NEUTRAL) ? 0 : right;
      counts.bounded += verdict.bounded() ? 1 : 0;
    }
  }

  public String summary() {
    var table = new StringBuilder("accuracy precision  problems   bounded  kind\n");
    kinds.forEach((kind, counts) -> table.append(row(kind, counts)));
    return table.append(row("all", all)).toString();
  }

  private static String row(String kind, Counts counts) {
    return String.format(
        Locale.ROOT,
        "%8.2f%10.2f%10d%10d  %s\n",
        100.0 * counts.right / counts.problems,
        100.0 * counts.answeredRight / Math.max(1, counts.answered),
        counts.problems,
        counts.bounded,
        kind);
  }
}
