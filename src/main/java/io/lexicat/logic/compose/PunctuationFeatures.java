package io.lexicat.logic.compose;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.logic.Attribute;
import io.lexicat.logic.Commas;
import io.lexicat.logic.FormEditor;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Relation;
import io.lexicat.logic.WordOrder;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gives a form the features that say how its sentence was punctuated. */
final class PunctuationFeatures {
  private PunctuationFeatures() {}

  static void note(Draft draft, WordOrder order, FormEditor form) {
    List<Token> tokens = draft.tokens();
    if (tokens.stream()
        .anyMatch(
            token ->
                token.word().matches("(?i)n’t|’(s|m|d|re|ve|ll)")
                    || (token.word().equals("’") && token.pos().equals("POS")))) {
      form.set(0, Attribute.CURLY);
    }
    if (draft.stop() > 0 && tokens.get(draft.stop() - 1).pos().equals("''")) {
      form.set(0, Attribute.STOP_OUTSIDE);
    }
    noteUnenclosed(order, form);
    form.set(0, Attribute.COMMAS_GIVEN);
    BitSet implied = Commas.ofLists(order);
    implied.or(Commas.ofAsides(order));
    int words = 0;
    for (int at = 0; at < tokens.size(); at++) {
      if (draft.counts(at)) {
        words++;
      } else if (tokens.get(at).isComma() && words > 0 && !implied.get(words - 1)) {
        noteComma(order, form, words - 1);
      }
    }
  }

  /** A pair of marks belongs to the head of what it encloses, which may have more under it. */
  private static void noteUnenclosed(WordOrder order, FormEditor form) {
    LogicalForm given = order.form();
    for (int n = given.roots(); n < given.size(); n++) {
      int parent = given.parent(n).orElseThrow().head();
      int host = given.host(n);
      if (host != NONE
          && !(parent == host
              && given.to(n, r -> r == Relation.OPEN || r == Relation.CLOSE).isPresent())
          && isOutside(order, n, host)
          && !isOutside(order, parent, host)) {
        form.set(n, Attribute.UNENCLOSED);
      }
    }
  }

  private static boolean isOutside(WordOrder order, int node, int host) {
    return order.precedes(node, order.form().dependent(host, Relation.OPEN))
        || order.precedes(order.form().dependent(host, Relation.CLOSE), node);
  }

  /** The comma goes to the phrase that it sets off, so that it moves and goes with that. */
  private static void noteComma(WordOrder order, FormEditor form, int gap) {
    LogicalForm given = order.form();
    List<Integer> ending =
        IntStream.range(0, given.size()).filter(n -> order.last(n) == gap).boxed().toList();
    List<Integer> starting =
        IntStream.range(0, given.size()).filter(n -> order.first(n) == gap + 1).boxed().toList();
    Predicate<Integer> leads =
        n ->
            given
                .parent(n)
                .filter(up -> up.relation().isAdjunct() && order.precedes(n, up.head()))
                .isPresent();
    Predicate<Integer> follows =
        n ->
            given
                .parent(n)
                .filter(up -> up.relation().isAdjunct() && order.precedes(up.head(), n))
                .isPresent();
    Optional<Integer> closed =
        ending.stream()
            .filter(
                leads.or(
                    n ->
                        form.node(n).has(Attribute.COMMA_BEFORE)
                            || given.to(n, Relation.APPOS::equals).isPresent()))
            .findFirst();
    Optional<Integer> opened =
        starting.stream()
            .findFirst()
            .filter(n -> ending.isEmpty() || follows.test(n) || given.isMark(n));
    if (closed.isEmpty() && opened.isPresent()) {
      form.set(opened.get(), Attribute.COMMA_BEFORE);
    } else {
      closed
          .or(() -> ending.stream().findFirst())
          .ifPresent(
              n ->
                  form.set(
                      n,
                      form.node(n).has(Attribute.COMMA_BEFORE)
                          ? Attribute.COMMAS_AROUND
                          : Attribute.COMMA_AFTER));
    }
  }
}
