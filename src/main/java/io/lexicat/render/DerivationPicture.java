package io.lexicat.render;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.render.DerivationRows.Step;
import io.lexicat.text.Markup;
import io.lexicat.text.Spelling;
import java.util.Arrays;
import java.util.List;

/** A derivation in the textbook style: the words in a row, and under them a line for each step. */
final class DerivationPicture {
  private static final double WORD = 14;
  private static final double CATEGORY = 12;
  private static final double RULE = 10;
  private static final double ROW = 26;
  private static final double GAP = 12;
  private static final double TOP = 28;

  private final List<String> words;
  private final List<Step> steps;

  /** Where each word's column starts, and where the last one ends. */
  private final double[] edges;

  private static String rule(Step step) {
    return step.node().step().map(Rule::symbol).orElse("");
  }

  private static double labelWidth(Step step) {
    return rule(step).isEmpty() ? 0 : Monospace.width(rule(step), RULE) + 2;
  }

  DerivationPicture(List<String> words, Derivation derivation) {
    this.words = words.stream().map(Spelling::oneLine).toList();
    steps = DerivationRows.of(derivation);
    double[] widths =
        this.words.stream().mapToDouble(word -> Monospace.width(word, WORD) + GAP).toArray();
    for (Step step : steps) {
      double needed =
          Monospace.width(step.node().category().toString(), CATEGORY) + GAP + labelWidth(step);
      double lacking = needed - Arrays.stream(widths, step.first(), step.last() + 1).sum();
      for (int i = step.first(); lacking > 0 && i <= step.last(); i++) {
        widths[i] += lacking / (step.last() - step.first() + 1);
      }
    }
    edges = new double[widths.length + 1];
    edges[0] = GAP;
    for (int i = 0; i < widths.length; i++) {
      edges[i + 1] = edges[i] + widths[i];
    }
  }

  double width() {
    return edges[edges.length - 1];
  }

  double height() {
    return TOP + ROW * (1 + steps.stream().mapToInt(Step::row).max().orElse(0));
  }

  /** Adds the picture, so far below the top of a picture that holds it. */
  void draw(Markup out, double y) {
    Monospace.picture(
        out,
        "Derivation",
        width(),
        height(),
        "y",
        y,
        "text-anchor",
        "middle",
        "font-size",
        CATEGORY);
    for (int i = 0; i < words.size(); i++) {
      out.element(
          "text",
          words.get(i),
          "x",
          (edges[i] + edges[i + 1] - GAP) / 2,
          "y",
          TOP - 8,
          "font-size",
          WORD,
          "font-weight",
          "bold");
    }
    var lines = new StringBuilder();
    for (Step step : steps) {
      double left = edges[step.first()];
      double right = edges[step.last() + 1] - GAP - labelWidth(step);
      double line = TOP + ROW * step.row();
      lines
          .append('M')
          .append(Markup.number(left))
          .append(' ')
          .append(Markup.number(line))
          .append('H')
          .append(Markup.number(right));
      out.element(
          "text",
          step.node().category().toString(),
          "x",
          (left + right) / 2,
          "y",
          line + 16,
          "fill",
          "#123a6b");
      if (!rule(step).isEmpty()) {
        out.element(
            "text",
            rule(step),
            "x",
            right + 2,
            "y",
            line + 3,
            "font-size",
            RULE,
            "text-anchor",
            "start",
            "fill",
            "#9a3412");
      }
    }
    out.empty("path", "d", lines, "stroke", "#444", "fill", "none").close();
  }
}
