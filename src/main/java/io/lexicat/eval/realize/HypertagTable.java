package io.lexicat.eval.realize;

import io.lexicat.eval.McNemar;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Tables 2 and 3 of Espinosa, White and Mehay (2008). */
public final class HypertagTable {
  private static final List<Double> BETAS =
      List.of(0.16, 0.05, 0.0058, 1.75e-3, 6.25e-4, 1.25e-4, 5.8e-5);

  /** The ambiguity of the paper's widest level. */
  public static final double WIDE = 4;

  private HypertagTable() {}

  /** The baselines, the best tag, the paper's levels, and the level of four tags a predicate. */
  public static String of(HypertagOutput output, HypertagOutput baseline) {
    StringBuilder table =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%-16s %9s %10s %7s  %s\n",
                "",
                "tags/pred",
                "predicates",
                "graphs",
                "McNemar against best"));
    table.append(compared("baseline, 1", baseline, output));
    table.append(row("baseline, 2", baseline.score(0, 2))).append('\n');
    table.append(row("best", output.score(0, 1))).append('\n');
    for (double beta : Stream.concat(BETAS.stream(), Stream.of(output.betaFor(WIDE))).toList()) {
      table
          .append(
              row(
                  String.format(Locale.ROOT, "beta %.3g", beta),
                  output.score(beta, Integer.MAX_VALUE)))
          .append('\n');
    }
    return table.toString();
  }

  /** A row for the best tags of another tagger, with the test against those of the full one. */
  public static String compared(String name, HypertagOutput other, HypertagOutput full) {
    McNemar test = full.against(other);
    String p = test.p() < 1e-16 ? "< 1e-16" : String.format(Locale.ROOT, "%.2g", test.p());
    return row(name, other.score(0, 1))
        + String.format(Locale.ROOT, "  chi2 %.1f, p %s\n", test.chiSquared(), p);
  }

  private static String row(String name, HypertagOutput.Score score) {
    return String.format(
        Locale.ROOT,
        "%-16s %9.2f %10.2f %7.2f",
        name,
        score.tagsPerPredicate(),
        score.predicates(),
        score.graphs());
  }
}
