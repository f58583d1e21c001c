package io.lexicat.realize;

import java.util.List;

/** A search for the phrases of one logical form, which has run. */
interface Search {
  Chart chart();

  /** The best phrases of one of the chart's edges, the best first. There may be none. */
  List<Phrase> phrases(Chart.Edge edge);
}
