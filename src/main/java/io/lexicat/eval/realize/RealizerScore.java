package io.lexicat.eval.realize;

import io.lexicat.base.Progress;
import io.lexicat.eval.Timed;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.RealizedSentence;
import io.lexicat.realize.hypertag.GoldSentence;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * A realizer's figures on gold logical forms: tables 4 and 5 of Espinosa, White and Mehay (2008).
 */
public final class RealizerScore {
  /** The heads of the columns of {@link #row}. */
  public static final String HEADER =
      String.format(
          Locale.ROOT,
          "%-16s %6s %8s %6s %6s %6s %8s %12s %8s\n",
          "",
          "items",
          "complete",
          "exact",
          "BLEU",
          "METEOR",
          "ms/item",
          "BLEU, compl.",
          "worst ms");

  /** What the METEOR column is. */
  public static final String FOOTER = "METEOR: its exact and stem stages only\n";

  private final Bleu bleu = new Bleu();
  private final Bleu bleuOfComplete = new Bleu();
  private final Meteor meteor = new Meteor();
  private int items;
  private int complete;
  private int exact;
  private long nanoseconds;
  private long worst;

  private RealizerScore() {}

  /** Realizes every form. The time is the sum over the forms. */
  public static RealizerScore of(
      List<GoldSentence> gold,
      Function<GoldSentence, RealizedSentence> realizer,
      Workers workers,
      Progress progress) {
    List<Timed<RealizedSentence>> results =
        workers.map(
            gold.size(), s -> Timed.of(() -> realizer.apply(gold.get(s))), "realizing", progress);
    var score = new RealizerScore();
    for (int s = 0; s < gold.size(); s++) {
      score.add(results.get(s).result(), gold.get(s).words(), results.get(s).nanoseconds());
    }
    return score;
  }

  private void add(RealizedSentence found, List<String> reference, long taken) {
    items++;
    bleu.add(found.tokens(), reference);
    meteor.add(found.tokens(), reference);
    if (found.complete()) {
      complete++;
      bleuOfComplete.add(found.tokens(), reference);
    }
    exact += found.tokens().equals(reference) ? 1 : 0;
    nanoseconds += taken;
    worst = Math.max(worst, taken);
  }

  /** Over all items, fragments included, from 0 to 1. */
  public double bleu() {
    return bleu.score();
  }

  /** The percentage of complete realizations. */
  public double complete() {
    return 100.0 * complete / Math.max(1, items);
  }

  public String row(String name) {
    return String.format(
        Locale.ROOT,
        "%-16s %6d %8.2f %6.2f %6.4f %6.4f %8.1f %12.4f %8d\n",
        name,
        items,
        complete(),
        100.0 * exact / Math.max(1, items),
        bleu(),
        meteor.score(),
        nanoseconds / 1e6 / Math.max(1, items),
        bleuOfComplete.score(),
        worst / 1_000_000);
  }
}
