package io.lexicat.logic;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** The commas that a form asks for, each given by the position of the word before it. */
public final class Commas {
  private Commas() {}

  /** Those of its {@code comma} features. */
  public static BitSet stated(WordOrder order) {
    return around(
        order,
        n -> has(order, n, Attribute.COMMA_BEFORE) || has(order, n, Attribute.COMMAS_AROUND),
        n -> has(order, n, Attribute.COMMA_AFTER) || has(order, n, Attribute.COMMAS_AROUND));
  }

  /** Those of its lists and appositions. */
  public static BitSet ofLists(WordOrder order) {
    return around(
        order,
        n ->
            order
                .form()
                .to(n, relation -> relation == Relation.ALSO || relation == Relation.APPOS)
                .isPresent(),
        n -> false);
  }

  /** Those that set off its clauses which do not restrict. Another mark can stand for one. */
  public static BitSet ofAsides(WordOrder order) {
    IntPredicate aside = n -> has(order, n, Attribute.NONRESTRICTIVE);
    BitSet commas = around(order, aside, aside);
    for (int n = 0; n < order.form().size(); n++) {
      if (order.says(n)
          && order.position(n) > 0
          && order.form().node(n).predicate().codePoints().noneMatch(Character::isLetterOrDigit)) {
        commas.clear(order.position(n) - 1);
      }
    }
    return commas;
  }

  /** Where a comma would change the meaning. */
  public static BitSet forbidden(WordOrder order) {
    return around(order, n -> has(order, n, Attribute.RESTRICTIVE), n -> false);
  }

  private static boolean has(WordOrder order, int node, Attribute attribute) {
    return order.form().node(node).has(attribute);
  }

  private static BitSet around(WordOrder order, IntPredicate before, IntPredicate after) {
    BitSet commas = new BitSet();
    for (int n = 0; n < order.form().size(); n++) {
      if (order.says(n) && before.test(n) && order.first(n) > 0) {
        commas.set(order.first(n) - 1);
      }
      if (order.says(n) && after.test(n)) {
        commas.set(order.last(n));
      }
    }
    return commas;
  }
}
