package io.lexicat.bench;

import io.lexicat.analysis.Analyzers;
import io.lexicat.network.Network;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Draws F1 against speed, with a line from {@code fast} through its cascades to {@code accurate}.
 */
final class SpeedPlot {
  static final String CASCADE = "--unsure-below ";

  private static final double LEFT = 60;
  private static final double RIGHT = 700;
  private static final double TOP = 20;
  private static final double BOTTOM = 300;
  private static final String OURS = "#0072b2";

  private final StringBuilder svg = new StringBuilder();
  private final DoubleSummaryStatistics speeds;
  private final int lowest;
  private final int highest;

  /** Words a second, and labelled F1 if it is known. */
  record Point(String name, double speed, double f1) {
    boolean isOfNetworks() {
      return name.startsWith(CASCADE) || name.equals(Network.FAST) || name.equals(Network.SHIPPED);
    }
  }

  private SpeedPlot(List<Point> points) {
    speeds = points.stream().mapToDouble(Point::speed).summaryStatistics();
    lowest = (int) (points.stream().mapToDouble(Point::f1).min().orElseThrow() - 0.5);
    highest = (int) (points.stream().mapToDouble(Point::f1).max().orElseThrow() + 1.3);
  }

  static String of(List<Point> all) {
    List<Point> points =
        all.stream()
            .filter(point -> !Double.isNaN(point.f1))
            .sorted(Comparator.comparingDouble(Point::speed))
            .toList();
    var plot = new SpeedPlot(points);
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='720' height='350' viewBox='0 0 720 350' font-family='sans-serif' font-size='13'>");
    plot.add(
        "<title>Labelled F1 against words a second</title><rect width='100%%' height='100%%' fill='white'/>");
    plot.axes();
    plot.add(
        "<polyline points='%s' fill='none' stroke='%s'/>",
        points.stream()
            .filter(Point::isOfNetworks)
            .map(p -> String.format(Locale.ROOT, "%.1f,%.1f", plot.x(p.speed), plot.y(p.f1)))
            .collect(Collectors.joining(" ")),
        OURS);
    points.forEach(plot::draw);
    return plot.svg + "</svg>\n";
  }

  private void axes() {
    for (int f1 = lowest; f1 <= highest; f1++) {
      add("<path d='M%.1f %.1fH%.1f' stroke='#ddd'/>", LEFT, y(f1), RIGHT);
      text("" + f1, LEFT - 8, y(f1) + 4, "text-anchor='end'");
    }
    for (int power = 100; power < 1_000_000; power *= 10) {
      for (int speed : List.of(power, 2 * power, 5 * power)) {
        if (x(speed) >= LEFT && x(speed) <= RIGHT) {
          add("<path d='M%.1f %.1fV%.1f' stroke='#ddd'/>", x(speed), TOP, BOTTOM);
          text(
              String.format(Locale.ROOT, "%,d", speed),
              x(speed),
              BOTTOM + 18,
              "text-anchor='middle'");
        }
      }
    }
    text("words a second on one core", (LEFT + RIGHT) / 2, BOTTOM + 40, "text-anchor='middle'");
    text("labelled F1", -(TOP + BOTTOM) / 2, 20, "text-anchor='middle' transform='rotate(-90)'");
  }

  private void draw(Point point) {
    boolean cascade = point.name.startsWith(CASCADE);
    boolean peer = !point.isOfNetworks() && !point.name.equals(Analyzers.CLASSIC);
    add(
        "<circle cx='%.1f' cy='%.1f' r='%d' fill='%s'/>",
        x(point.speed), y(point.f1), cascade ? 3 : 5, peer ? "#888" : OURS);
    text(
        point.name,
        x(point.speed) + 8,
        y(point.f1) + (peer ? 14 : -6),
        cascade || peer ? "fill='#555'" : "font-weight='bold'");
  }

  private void text(String text, double x, double y, String style) {
    add(
        "<text x='%.1f' y='%.1f' %s>%s</text>",
        x, y, style, text.replace("&", "&amp;").replace("<", "&lt;"));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private double x(double speed) {
    double least = speeds.getMin() / 1.5;
    return LEFT
        + (RIGHT - LEFT) * Math.log(speed / least) / Math.log(1.6 * speeds.getMax() / least);
  }

  private double y(double f1) {
    return BOTTOM - (BOTTOM - TOP) * (f1 - lowest) / (highest - lowest);
  }
}
