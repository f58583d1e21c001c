package io.lexicat.realize.rerank;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Derivation;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import io.lexicat.logic.WordOrder;
import io.lexicat.realize.hypertag.Word;
import io.lexicat.realize.surface.Wording;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RereadingTest {
  private static LogicalForm form(Relation relation) {
    return LogicalForm.of(
        List.of(new Node("a", "feed", Set.of()), new Node("b", "goat", Set.of())),
        List.of(new Link(0, relation, 1)),
        List.of(0));
  }

  /** Takes the nodes in the order of their words. */
  private static Candidate candidate(double score, int... nodes) {
    LogicalForm form = form(Relation.ARG1);
    List<Word> words =
        IntStream.of(nodes)
            .mapToObj(
                n ->
                    Word.of(form.node(n).predicate(), "NN", Categories.N)
                        .with(new WordOrder.Use(n, true)))
            .toList();
    Derivation derivation =
        Derivation.ofFragments(
            List.of(new Derivation.Leaf(Categories.N, 0), new Derivation.Leaf(Categories.N, 1)));
    return new Candidate(Wording.of(form, derivation, words, true), score);
  }

  private static String best(double beta, double lead) {
    Rereading.Reader reader =
        tokens ->
            new Rereading.Reading(
                form(tokens.get(0).equals("feed") ? Relation.ARG1 : Relation.ARG0), 0);
    return new Rereading(reader, beta)
        .reranked(
            List.of(candidate(lead, 1, 0), candidate(0, 0, 1)),
            wording -> wording.words().stream().map(Word::text).toList())
        .get(0)
        .wording()
        .words()
        .get(0)
        .text();
  }

  @Test
  void aCloseCallGoesToTheSentenceThatGivesTheFormBack() {
    assertThat(best(0.5, 0.1)).isEqualTo("feed");
    assertThat(best(0.5, 5)).isEqualTo("goat");
    assertThat(best(1, 0.1)).isEqualTo("goat");
  }
}
