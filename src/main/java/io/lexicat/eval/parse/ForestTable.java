package io.lexicat.eval.parse;

import io.lexicat.base.Progress;
import io.lexicat.ccg.SeenRules;
import io.lexicat.eval.Share;
import io.lexicat.parse.ForestRecipe;
import io.lexicat.parse.loglinear.ForestSizes;
import io.lexicat.parse.loglinear.TrainingSentence;
import java.util.List;
import java.util.Locale;

/** Table 3 of Clark and Curran (2004): the room that training takes under each constraint. */
public final class ForestTable {
  private record Row(String name, ForestRecipe recipe) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(
              "beta 0.01, 0.05, 0.1", ForestRecipe.ofPaper(false, false, "0.1", "0.05", "0.01")),
          new Row("  + seen rules", ForestRecipe.ofPaper(true, false, "0.1", "0.05", "0.01")),
          new Row(
              "  + Eisner's constraints", ForestRecipe.ofPaper(true, true, "0.1", "0.05", "0.01")),
          new Row("  + beta 0.05, 0.1", ForestRecipe.ofPaper(true, true, "0.1", "0.05")),
          new Row("as train parser does", ForestRecipe.OWN));

  private ForestTable() {}

  /** Each row has the share of the sentences that get a forest, and those forests' sizes. */
  public static String of(List<TrainingSentence> sentences, SeenRules rules, Progress progress) {
    var table =
        new StringBuilder(
            "%-26s %9s %12s %12s %10s\n".formatted("", "sentences", "nodes", "edges", "MB"));
    for (Row row : ROWS) {
      ForestSizes sizes = ForestSizes.of(sentences, rules, row.recipe(), progress);
      table.append(
          String.format(
              Locale.ROOT,
              "%-26s %9s %12d %12d %10.1f\n",
              row.name(),
              new Share(sizes.forests(), sentences.size()),
              sizes.nodes(),
              sizes.edges(),
              sizes.bytes() / 1e6));
    }
    return table.toString();
  }
}
