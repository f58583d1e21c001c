package io.lexicat.realize;

import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Relation;

/** Says which phrases of a logical form may absorb its marks, and when. */
record Absorption(LogicalForm form) {
  /** Whether a phrase may take a mark on the side where marks of this relation stand. */
  boolean allows(Sign phrase, Sign mark, Relation side) {
    if (!form.has(mark.head()) || !form.isMark(mark.head()) || phrase.category.isRaised()) {
      return false;
    }
    Link link = form.to(mark.head(), Relation::isMark).orElseThrow();
    if (link.head() != (phrase.conjunction >= 0 ? phrase.conjunction : phrase.head())) {
      return false;
    }
    // A pair of marks is absorbed in two steps running, the opening one first.
    boolean pairs = link.relation() == Relation.CLOSE && marks(phrase, Relation.OPEN, false) > 0;
    return awaitsClosingMark(phrase)
        ? link.relation() == Relation.CLOSE
        : !pairs && (link.relation() == side || link.relation() == Relation.PUNCT);
  }

  boolean awaitsClosingMark(Sign sign) {
    return marks(sign, Relation.CLOSE, false) > 0
        && marks(sign, Relation.OPEN, true) > marks(sign, Relation.CLOSE, true);
  }

  private int marks(Sign sign, Relation side, boolean covered) {
    int count = 0;
    if (form.has(sign.head())) {
      for (Link link : form.from(sign.head())) {
        count += link.relation() == side && sign.coverage.get(link.dependent()) == covered ? 1 : 0;
      }
    }
    return count;
  }
}
