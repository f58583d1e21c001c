package io.lexicat.realize.surface;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Relation;
import io.lexicat.logic.WordOrder;
import io.lexicat.realize.hypertag.Word;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves quotes and brackets to the ends of what a form says they enclose. The chart takes them up
 * wherever it can.
 */
final class Enclosing {
  private Enclosing() {}

  /** The derivation stays, and is then true of the words only roughly. */
  static Wording of(Wording wording) {
    LogicalForm form = wording.form();
    boolean given =
        wording.has(Attribute.COMMAS_GIVEN)
            || IntStream.range(0, form.size())
                .anyMatch(n -> form.node(n).has(Attribute.UNENCLOSED));
    if (!given || !wording.complete()) {
      return wording;
    }
    List<Word> words = new ArrayList<>(wording.words());
    for (int host = form.size() - 1; host >= 0; host--) {
      List<Link> marks =
          form.children(host).stream()
              .filter(link -> link.relation() == Relation.OPEN || link.relation() == Relation.CLOSE)
              .toList();
      // Nothing says how two pairs of one node are nested.
      if (!marks.isEmpty()
          && wording.order().says(host)
          && marks.stream().map(Link::relation).distinct().count() == marks.size()) {
        marks.forEach(mark -> move(form, mark, words));
      }
    }
    return words.equals(wording.words())
        ? wording
        : Wording.of(form, wording.derivation(), words, true);
  }

  private static void move(LogicalForm form, Link mark, List<Word> words) {
    var use = new WordOrder.Use(mark.dependent(), true);
    int old = words.stream().map(Word::use).toList().indexOf(use);
    if (old < 0) {
      return;
    }
    Word word = words.remove(old);
    IntSummaryStatistics inside =
        IntStream.range(0, words.size())
            .filter(at -> isInside(form, mark.head(), words.get(at).use()))
            .summaryStatistics();
    int first = inside.getMin();
    boolean afterExpletive =
        first > 0 && words.get(first - 1).use().node() == NONE && words.get(first - 1).isScored();
    words.add(
        mark.relation() == Relation.CLOSE
            ? inside.getMax() + 1
            : afterExpletive ? first - 1 : first,
        word);
  }

  private static boolean isInside(LogicalForm form, int host, WordOrder.Use use) {
    if (use.node() == NONE || use.node() == host || !form.isBelow(use.node(), host)) {
      return use.node() == host && use.own();
    }
    for (int n = use.node(); n != host; n = form.parent(n).orElseThrow().head()) {
      Link up = form.parent(n).orElseThrow();
      boolean ownMark =
          up.head() == host && (up.relation() == Relation.OPEN || up.relation() == Relation.CLOSE);
      if (ownMark || (form.node(n).has(Attribute.UNENCLOSED) && form.host(n) == host)) {
        return false;
      }
    }
    return true;
  }
}
