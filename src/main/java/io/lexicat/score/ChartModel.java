package io.lexicat.score;

import io.lexicat.ccg.SeenRules;
import java.util.List;

/** What the chart needs of a model before it sees a sentence. Immutable. */
public interface ChartModel {

  SeenRules rules();

  Labels labels();

  SearchDefaults search();

  /** The scores of a sentence, for a model that needs only its words and POS tags to give them. */
  default Scorer scorer(List<String> words, List<String> pos) {
    return Scorer.SUPERTAGS;
  }
}
