package io.lexicat.realize.rerank;

import io.lexicat.learn.LogSpace;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Relation;
import io.lexicat.realize.surface.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prefers, among sentences that score nearly alike, the one from which a parser gets the same form
 * back.
 *
 * @param beta a sentence is parsed if its probability is above this share of the best one's
 */
public record Rereading(Reader reader, double beta) {
  private static final int MOST_PARSED = 3;

  /** The cost of a relation that does not come back. */
  private static final double LOST = 1;

  private static final double SURENESS = 1;

  /**
   * What a parser makes of a sentence.
   *
   * @param logProbability of its parse
   */
  public record Reading(LogicalForm form, double logProbability) {}

  /** A parser. It is thread-safe. */
  @FunctionalInterface
  public interface Reader {
    Reading read(List<String> tokens);
  }

  private record Triple(String head, Relation relation, String dependent) {}

  /** The best first, as they come. */
  public List<Candidate> reranked(
      List<Candidate> bestFirst, Function<Wording, List<String>> tokens) {
    List<Candidate> close =
        bestFirst.stream()
            .limit(MOST_PARSED)
            .filter(
                one ->
                    LogSpace.exp((one.score() - bestFirst.get(0).score()) / Reranker.TEMPERATURE)
                        > beta)
            .toList();
    return close.size() < 2
        ? bestFirst
        : Candidate.with(
            bestFirst,
            close.stream()
                .map(Candidate::wording)
                .mapToDouble(one -> score(one, reader.read(tokens.apply(one))))
                .toArray());
  }

  private static double score(Wording wording, Reading reading) {
    Set<Triple> found = triples(reading.form, n -> true).collect(Collectors.toSet());
    long lost =
        triples(wording.form(), wording.order()::says)
            .filter(triple -> !found.contains(triple))
            .count();
    return SURENESS * reading.logProbability - LOST * lost;
  }

  private static Stream<Triple> triples(LogicalForm form, IntPredicate said) {
    return IntStream.range(0, form.size())
        .filter(said)
        .boxed()
        .flatMap(n -> form.from(n).stream())
        .filter(link -> !link.relation().isMark() && said.test(link.dependent()))
        .map(
            link ->
                new Triple(name(form, link.head()), link.relation(), name(form, link.dependent())));
  }

  private static String name(LogicalForm form, int node) {
    return form.node(node).predicate().toLowerCase(Locale.ROOT);
  }
}
