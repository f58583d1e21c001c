package io.lexicat.entail;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses parses for the sentences of a problem, so that the words that they share are analysed
 * alike.
 */
final class Readings {
  /** What a dependency that only one side has costs, in the parses' log probability. */
  private static final double MISMATCH = 1.5;

  private Readings() {}

  /** The rank of a parse for each sentence. Takes how many of the sentences are premises. */
  static List<Integer> matching(List<AnalysedSentence> sentences, int premises) {
    List<Integer> best = new ArrayList<>(Collections.nCopies(sentences.size(), 0));
    double most = Double.NEGATIVE_INFINITY;
    if (sentences.size() != premises + 1 || sentences.get(premises).parses().isEmpty()) {
      return best;
    }
    AnalysedSentence hypothesis = sentences.get(premises);
    for (int rank = 0; rank < hypothesis.parses().size(); rank++) {
      List<Integer> ranks = new ArrayList<>();
      double sum = likelihood(hypothesis, rank);
      for (AnalysedSentence premise : sentences.subList(0, premises)) {
        int own = rank;
        ToDoubleFunction<Integer> fit =
            other ->
                likelihood(premise, other) - MISMATCH * mismatches(premise, other, hypothesis, own);
        Optional<Integer> chosen =
            IntStream.range(0, premise.parses().size())
                .boxed()
                .max(Comparator.comparingDouble(fit));
        ranks.add(chosen.orElse(0));
        sum += chosen.map(fit::applyAsDouble).orElse(0.0);
      }
      ranks.add(rank);
      best = sum > most ? ranks : best;
      most = Math.max(most, sum);
    }
    return best;
  }

  private static double likelihood(AnalysedSentence sentence, int rank) {
    AnalysedParse parse = sentence.parses().get(rank);
    return parse.confidence().isPresent()
        ? Math.log(parse.confidence().getAsDouble())
        : parse.score();
  }

  private static long mismatches(
      AnalysedSentence one, int rank, AnalysedSentence other, int otherRank) {
    Set<List<String>> first = links(one, rank, other);
    Set<List<String>> second = links(other, otherRank, one);
    return first.stream().filter(link -> !second.contains(link)).count()
        + second.stream().filter(link -> !first.contains(link)).count();
  }

  /**
   * The pairs of words with a dependency between them, of those that the other sentence has too.
   */
  private static Set<List<String>> links(
      AnalysedSentence sentence, int rank, AnalysedSentence other) {
    Set<String> shared = other.tokens().stream().map(Readings::lemma).collect(Collectors.toSet());
    return sentence.parses().get(rank).dependencies().stream()
        .map(
            edge ->
                List.of(
                    lemma(sentence.tokens().get(edge.dependency().head())),
                    lemma(sentence.tokens().get(edge.dependency().argument()))))
        .filter(shared::containsAll)
        .collect(Collectors.toSet());
  }

  private static String lemma(AnalysedToken token) {
    return token.lemmaOrWord().toLowerCase(Locale.ROOT);
  }
}
