package io.lexicat.eval;

import io.lexicat.extract.Statement;
import io.lexicat.format.corpus.FactualityReader;
import io.lexicat.format.io.Fields;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Locale;

/**
 * Scores the statements that are given as facts against people's ratings of whether an event
 * happened.
 */
public final class FactScore {
  /** An event with this rating or more surely happened. */
  private static final double SURE = 2;

  private long facts;
  private long notFalse;
  private long sure;
  private long sureFacts;

  public void add(FactualityReader.Sentence gold, List<Statement> statements) {
    List<Span> tokens = Fields.spaced(gold.text());
    for (FactualityReader.Rating event : gold.events()) {
      List<Statement> rows =
          statements.stream()
              .filter(row -> row.head().extent().equals(tokens.get(event.token())))
              .toList();
      boolean fact = rows.stream().anyMatch(row -> row.asserted() && !row.negated());
      facts += fact ? 1 : 0;
      notFalse += fact && event.happened() >= 0 ? 1 : 0;
      sure += !rows.isEmpty() && event.happened() >= SURE ? 1 : 0;
      sureFacts += fact && event.happened() >= SURE ? 1 : 0;
    }
  }

  public String summary() {
    return String.format(
        Locale.ROOT,
        "precision %6.2f of %d facts\nrecall    %6.2f of %d events that surely happened\n",
        new Share(notFalse, facts).percent(),
        facts,
        new Share(sureFacts, sure).percent(),
        sure);
  }
}
