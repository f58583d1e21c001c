package io.lexicat.render;

import io.lexicat.text.Markup;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/**
 * Draws accuracy against tags per word as SVG, with a table beside it. Chart libraries measure
 * their text with fonts, which servers often lack.
 */
public final class AmbiguityPlot {
  /** Okabe and Ito's colours, which stay apart for the colour-blind. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#56b4e9", "#009e73", "#d55e00", "#000000", "#cc79a7", "#e69f00", "#888888");

  private static final List<Double> BUDGETS = List.of(1.25, 1.5, 2.0, 3.0, 5.0);
  private static final double LEFT = 60;
  private static final double RIGHT = 520;
  private static final double TOP = 44;
  private static final double BOTTOM = 384;
  private static final double TABLE = 560;
  private static final double COLUMN = 56;
  private static final double ROW = 26;

  private final Markup svg = new Markup();
  private final double widest;
  private final int lowest;

  /** One policy: its tags per word and its accuracy in percent. */
  public record Point(String name, double tags, double accuracy) {}

  /** The policies of one kind, from the least ambiguous. */
  public record Series(String name, List<Point> points) {}

  private AmbiguityPlot(List<Point> points) {
    this.widest = 1.1 * Math.max(2, points.stream().mapToDouble(Point::tags).max().orElse(1));
    this.lowest = (int) Math.min(99, points.stream().mapToDouble(Point::accuracy).min().orElse(0));
  }

  public static String of(String title, List<Series> all) {
    var plot = new AmbiguityPlot(all.stream().flatMap(series -> series.points.stream()).toList());
    plot.svg.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        960,
        "height",
        432,
        "viewBox",
        "0 0 960 432",
        "font-family",
        "sans-serif",
        "font-size",
        13);
    plot.svg
        .element("title", title)
        .empty("rect", "width", "100%", "height", "100%", "fill", "white");
    plot.svg.element("text", title, "x", LEFT, "y", 24, "font-weight", "bold");
    plot.axes();
    plot.svg.element(
        "text", "The best accuracy within so many tags a word", "x", TABLE, "y", TOP + ROW / 2);
    plot.cells(TOP + 1.5 * ROW, "bold", budget -> Double.toString(budget));
    for (int s = 0; s < all.size(); s++) {
      plot.draw(all.get(s), COLOURS.get(s % COLOURS.size()), TOP + (s + 2.5) * ROW);
    }
    return plot.svg.close() + "\n";
  }

  private void axes() {
    int step = 1 + (100 - lowest) / 14;
    for (int accuracy = 100; accuracy >= lowest; accuracy -= step) {
      svg.empty(
          "line", "x1", LEFT, "x2", RIGHT, "y1", y(accuracy), "y2", y(accuracy), "stroke", "#ddd");
      label(Integer.toString(accuracy), LEFT - 8, y(accuracy) + 4, "end");
    }
    for (double tags : new double[] {1, 1.5, 2, 3, 5, 10, 20, 50, 100}) {
      if (tags <= widest) {
        svg.empty("line", "x1", x(tags), "x2", x(tags), "y1", TOP, "y2", BOTTOM, "stroke", "#ddd");
        label(Markup.number(tags), x(tags), BOTTOM + 18, "middle");
      }
    }
    label("tags per word", (LEFT + RIGHT) / 2, BOTTOM + 38, "middle");
    svg.element(
        "text",
        "accuracy (%)",
        "transform",
        "translate(20 " + Markup.number((TOP + BOTTOM) / 2) + ") rotate(-90)",
        "text-anchor",
        "middle");
  }

  private void draw(Series series, String colour, double row) {
    String line =
        series.points.stream()
            .map(point -> Markup.number(x(point.tags)) + "," + Markup.number(y(point.accuracy)))
            .collect(Collectors.joining(" "));
    svg.empty("polyline", "points", line, "fill", "none", "stroke", colour);
    for (Point point : series.points) {
      svg.open(
          "circle",
          "cx",
          x(point.tags),
          "cy",
          y(point.accuracy),
          "r",
          series.points.size() > 1 ? 2.2 : 4.5,
          "fill",
          colour);
      svg.element(
              "title",
              String.format(
                  Locale.ROOT, "%s: %.2f at %.2f", point.name, point.accuracy, point.tags))
          .close();
    }
    svg.empty("circle", "cx", TABLE + 5, "cy", row - 4, "r", 5, "fill", colour);
    label(series.name, TABLE + 16, row, "start");
    cells(
        row,
        "normal",
        budget ->
            series.points.stream()
                .filter(point -> point.tags <= budget)
                .map(Point::accuracy)
                .max(Double::compare)
                .map(best -> String.format(Locale.ROOT, "%.2f", best))
                .orElse("-"));
  }

  private void cells(double row, String weight, DoubleFunction<String> cell) {
    for (int b = 0; b < BUDGETS.size(); b++) {
      svg.element(
          "text",
          cell.apply(BUDGETS.get(b)),
          "x",
          TABLE + (b + 2.7) * COLUMN,
          "y",
          row,
          "text-anchor",
          "end",
          "font-weight",
          weight);
    }
  }

  private void label(String text, double x, double y, String anchor) {
    svg.element("text", text, "x", x, "y", y, "text-anchor", anchor);
  }

  private double x(double tags) {
    return LEFT + (RIGHT - LEFT) * Math.log(tags) / Math.log(widest);
  }

  private double y(double accuracy) {
    return BOTTOM - (BOTTOM - TOP) * (accuracy - lowest) / (100 - lowest);
  }
}
