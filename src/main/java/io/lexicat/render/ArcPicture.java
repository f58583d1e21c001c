package io.lexicat.render;

import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.text.Markup;
import io.lexicat.text.Spelling;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Predicate-argument dependencies, as arrows from each word to those that fill its slots. */
final class ArcPicture {
  private static final double WORD = 14;
  private static final double GAP = 18;
  private static final double LEVEL = 16;
  private static final double LEAST_WIDTH = 26;

  private ArcPicture() {}

  static void draw(List<String> written, List<Dependency> dependencies, Markup out) {
    List<String> words = written.stream().map(Spelling::oneLine).toList();
    double[] centres = new double[words.size()];
    double width = GAP / 2;
    for (int i = 0; i < centres.length; i++) {
      double own = Math.max(LEAST_WIDTH, Monospace.width(words.get(i), WORD));
      centres[i] = width + own / 2;
      width += own + GAP;
    }
    List<Dependency> arcs =
        dependencies.stream()
            .filter(arc -> arc.head() != arc.argument())
            .sorted(Comparator.comparingInt(arc -> Math.abs(arc.head() - arc.argument())))
            .toList();
    int[] levels = levels(arcs, words.size());
    double base = LEVEL * (1 + Arrays.stream(levels).max().orElse(0));
    Monospace.picture(
        out, "Dependencies", width, base + 24, "text-anchor", "middle", "font-size", 10);
    for (int i = 0; i < centres.length; i++) {
      out.element(
          "text",
          words.get(i),
          "x",
          centres[i],
          "y",
          base + 16,
          "font-size",
          WORD,
          "font-weight",
          "bold");
    }
    for (int a = 0; a < levels.length; a++) {
      Dependency arc = arcs.get(a);
      // A higher arc stands nearer to its words' centres, so that nested ones do not cross.
      double inset = Math.signum(arc.argument() - (double) arc.head()) * 12 / levels[a];
      double from = centres[arc.head()] + inset;
      double to = centres[arc.argument()] - inset;
      double top = base - LEVEL * levels[a];
      String path =
          "M%s %sV%sH%sV%sm-3 -5l3 5l3 -5"
              .formatted(Stream.of(from, base, top, to, base).map(Markup::number).toArray());
      out.open("path", "d", path, "stroke", "#123a6b", "fill", "none", "stroke-linejoin", "round")
          .element(
              "title",
              words.get(arc.argument())
                  + " fills slot "
                  + arc.slot()
                  + " of "
                  + words.get(arc.head())
                  + ": "
                  + arc.category())
          .close();
      out.element(
          "text",
          Integer.toString(arc.slot()),
          "x",
          (from + to) / 2,
          "y",
          top - 3,
          "fill",
          "#9a3412");
    }
    out.close();
  }

  /** Each arc stands above the shorter ones that it overlaps. */
  private static int[] levels(List<Dependency> shortestFirst, int words) {
    int[] between = new int[words];
    int[] levels = new int[shortestFirst.size()];
    for (int a = 0; a < levels.length; a++) {
      Dependency arc = shortestFirst.get(a);
      int from = Math.min(arc.head(), arc.argument());
      int to = Math.max(arc.head(), arc.argument());
      levels[a] = 1 + Arrays.stream(between, from, to).max().orElse(0);
      Arrays.fill(between, from, to, levels[a]);
    }
    return levels;
  }
}
