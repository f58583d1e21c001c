package io.lexicat.realize.rerank;

import io.lexicat.base.Progress;
import io.lexicat.ccg.Derivation;
import io.lexicat.learn.Evidence;
import io.lexicat.learn.Hashes;
import io.lexicat.learn.LogSpace;
import io.lexicat.learn.Ranker;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.logic.Link;
import io.lexicat.logic.WordOrder;
import io.lexicat.realize.hypertag.NodeFacts;
import io.lexicat.realize.hypertag.Word;
import io.lexicat.realize.surface.Wording;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A discriminative model over a sentence's derivation and the lengths of its dependencies. A change
 * to its features makes saved models wrong.
 */
public record Reranker(Ranker ranker) {
  /** The search's scores are this many times too sure of themselves. */
  static final double TEMPERATURE = 4;

  /** A sentence that is further than this behind the best has no chance. */
  private static final double WITHIN = 16;

  private static final Optimizer OPTIMIZER = Optimizer.adaGrad(/* passes= */ 2, /* rate= */ 0.03);

  /**
   * The sentences that a search found for a form that it was not trained on, and the right words.
   */
  public record Contest(List<Candidate> candidates, List<String> right) {}

  public static Reranker train(List<Contest> contests, Workers workers, Progress progress) {
    List<List<Ranker.Candidate>> decisive =
        workers.map(contests.size(), c -> judged(contests.get(c))).stream()
            .filter(rivals -> !rivals.stream().allMatch(Ranker.Candidate::right))
            .toList();
    try (Progress.Task task = progress.start("training the reranker", OPTIMIZER.steps())) {
      return new Reranker(
          decisive.isEmpty() ? Ranker.NONE : Ranker.train(decisive, OPTIMIZER, workers, task));
    }
  }

  /** The best have the most of the right sentence's n-grams. */
  private static List<Ranker.Candidate> judged(Contest contest) {
    List<Candidate> rivals = contest.candidates.subList(0, close(contest.candidates));
    Set<Long> wanted = ngrams(contest.right.stream().filter(word -> !word.equals(",")));
    int[] matches =
        rivals.stream()
            .map(
                one ->
                    ngrams(
                        one.wording().words().stream()
                            .filter(Word::isScored)
                            .flatMap(word -> word.pieces().stream())
                            .map(Word::text)))
            .mapToInt(
                found ->
                    (int) found.stream().mapToLong(ngram -> wanted.contains(ngram) ? 1 : -1).sum())
            .toArray();
    int most = Arrays.stream(matches).max().orElse(0);
    return IntStream.range(0, rivals.size())
        .mapToObj(
            c ->
                new Ranker.Candidate(
                    evidence(rivals.get(c).wording()),
                    rivals.get(c).score() / TEMPERATURE,
                    matches[c] == most))
        .toList();
  }

  private static Set<Long> ngrams(Stream<String> words) {
    long[] keys =
        Stream.concat(Stream.of(Word.BOUNDARY.text()), words).mapToLong(Word::key).toArray();
    Set<Long> ngrams = new HashSet<>();
    for (int start = 0; start < keys.length; start++) {
      long ngram = 0;
      for (int at = start; at < Math.min(keys.length, start + 4); at++) {
        ngram = Hashes.mix(ngram, keys[at]);
        ngrams.add(ngram);
      }
    }
    return ngrams;
  }

  private static int close(List<Candidate> bestFirst) {
    return (int)
        bestFirst.stream().filter(one -> one.score() >= bestFirst.get(0).score() - WITHIN).count();
  }

  /** The best first, as they come. */
  public List<Candidate> reranked(List<Candidate> bestFirst) {
    int close = close(bestFirst);
    if (close == 1) {
      return bestFirst;
    }
    double[] gains =
        bestFirst.stream()
            .limit(close)
            .mapToDouble(one -> TEMPERATURE * ranker.score(evidence(one.wording())))
            .toArray();
    return Candidate.with(bestFirst, gains);
  }

  private static Evidence evidence(Wording wording) {
    Evidence out = new Evidence();
    addSteps(wording, out);
    addDependencies(wording, out);
    Word last = Word.BOUNDARY;
    for (Word word : wording.words()) {
      if (word.isScored()) {
        out.add(20, word.textKey(), word.categoryKey());
        out.add(21, last.categoryKey(), word.categoryKey());
        out.add(22, last.textKey(), word.posKey());
        out.add(23, last.posKey(), word.textKey());
        last = word;
      }
    }
    out.add(24, last.posKey(), last.categoryKey());
    return out;
  }

  private static void addSteps(Wording wording, Evidence out) {
    for (Derivation node : wording.derivation().nodes()) {
      if (node instanceof Derivation.Unary step) {
        out.add(0, step.category().hashCode(), step.child().category().hashCode());
      } else if (node instanceof Derivation.Binary step) {
        long rule =
            Hashes.mix(step.left().category().hashCode(), step.right().category().hashCode());
        Word left = wording.words().get(step.left().head().index());
        Word right = wording.words().get(step.right().head().index());
        out.add(1, rule);
        out.add(2, rule, left.posKey(), right.posKey());
        out.add(3, rule, left.textKey());
        out.add(4, rule, right.textKey());
      }
    }
  }

  private static void addDependencies(Wording wording, Evidence out) {
    WordOrder order = wording.order();
    List<Word> words = wording.words().stream().filter(word -> !word.isComma()).toList();
    for (int n = 0; n < order.form().size(); n++) {
      Link up = order.form().parent(n).orElse(null);
      if (up != null && !up.relation().isMark() && order.says(n) && order.says(up.head())) {
        int distance = order.position(n) - order.position(up.head());
        long side = Hashes.mix(NodeFacts.name(up.relation()), Integer.signum(distance));
        Word head = words.get(order.position(up.head()));
        Word word = words.get(order.position(n));
        int length = NodeFacts.bucket(Math.abs(distance));
        out.addReal(Math.abs(distance) / 4.0, 10);
        out.addReal(LogSpace.log(Math.abs(distance)), 11, side, head.posKey());
        out.add(12, side, head.posKey(), word.posKey(), length);
        out.add(13, side, word.textKey(), Math.min(length, 3));
        int gap =
            distance > 0
                ? order.first(n) - order.position(up.head())
                : order.position(up.head()) - order.last(n);
        out.add(14, side, word.textKey(), head.textKey(), Math.min(gap, 2));
        out.add(
            15,
            side,
            word.posKey(),
            head.posKey(),
            NodeFacts.bucket(Math.max(0, gap)),
            NodeFacts.bucket(order.last(n) - order.first(n)));
      }
    }
  }
}
