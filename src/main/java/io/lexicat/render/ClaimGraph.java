package io.lexicat.render;

import io.lexicat.extract.MergeKey;
import io.lexicat.format.merge.Claim;
import io.lexicat.text.Markup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws the commonest merged statements as a graph in SVG, laid out as Fruchterman and Reingold
 * (1991) do.
 */
final class ClaimGraph {
  private static final int WIDTH = 1100;
  private static final int HEIGHT = 720;
  private static final int MARGIN_X = 110;
  private static final int MARGIN_Y = 24;
  private static final int ROUNDS = 300;
  private static final int LONGEST_LABEL = 30;

  /** The claims between each two nodes, in one direction. */
  private final Map<List<Integer>, List<Claim>> edges = new LinkedHashMap<>();

  private final List<String> names = new ArrayList<>();
  private final double[] x;
  private final double[] y;

  ClaimGraph(List<Claim> claims) {
    claims.forEach(
        claim ->
            edges
                .computeIfAbsent(
                    List.of(node(claim.agent()), node(claim.patient())), any -> new ArrayList<>())
                .add(claim));
    x = new double[names.size()];
    y = new double[names.size()];
    Arrays.setAll(x, i -> WIDTH * (0.5 + 0.4 * StrictMath.cos(2 * Math.PI * i / x.length)));
    Arrays.setAll(y, i -> HEIGHT * (0.5 + 0.4 * StrictMath.sin(2 * Math.PI * i / x.length)));
    for (int round = 0; round < ROUNDS; round++) {
      move(30.0 * (ROUNDS - round) / ROUNDS);
    }
  }

  private int node(String name) {
    int at = names.stream().map(MergeKey::ofName).toList().indexOf(MergeKey.ofName(name));
    if (at < 0) {
      names.add(name);
    }
    return at < 0 ? names.size() - 1 : at;
  }

  /**
   * Labels are wide, so a distance counts half across. Far nodes do not repel, which keeps them off
   * the frame.
   */
  private void move(double most) {
    double ideal = Math.min(110, 0.6 * Math.sqrt((double) WIDTH * HEIGHT / x.length));
    for (int a = 0; a < x.length; a++) {
      double across = 0;
      double down = 0;
      for (int b = 0; b < x.length; b++) {
        double distance = Math.max(1, StrictMath.hypot((x[a] - x[b]) / 2, y[a] - y[b]));
        boolean joined = edges.containsKey(List.of(a, b)) || edges.containsKey(List.of(b, a));
        double force =
            (distance < 1.5 * ideal ? ideal * ideal / distance : 0)
                - (joined ? distance * distance / ideal : 0);
        across += force * (x[a] - x[b]) / distance;
        down += force * (y[a] - y[b]) / distance;
      }
      double scale = Math.min(1, most / Math.max(1, StrictMath.hypot(across, down)));
      x[a] = Math.max(MARGIN_X, Math.min(WIDTH - MARGIN_X, x[a] + across * scale));
      y[a] = Math.max(MARGIN_Y, Math.min(HEIGHT - MARGIN_Y, y[a] + down * scale));
    }
  }

  Markup svg() {
    var svg =
        new Markup()
            .open(
                "svg",
                "viewBox",
                "0 0 " + WIDTH + " " + HEIGHT,
                "role",
                "img",
                "aria-label",
                "A graph of the commonest statements");
    svg.open(
            "marker",
            "id",
            "tip",
            "viewBox",
            "0 0 8 8",
            "refX",
            8,
            "refY",
            4,
            "markerWidth",
            9,
            "markerHeight",
            9,
            "markerUnits",
            "userSpaceOnUse",
            "orient",
            "auto")
        .empty("path", "d", "M0 0L8 4L0 8z")
        .close();
    edges.forEach((ends, claims) -> edge(ends.get(0), ends.get(1), claims, svg));
    for (int i = 0; i < x.length; i++) {
      String name = names.get(i);
      String shown =
          name.codePointCount(0, name.length()) > LONGEST_LABEL
              ? name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
              : name;
      svg.open("text", "x", x[i], "y", y[i], "class", "node")
          .element("title", name)
          .text(shown)
          .close();
    }
    return svg.close();
  }

  /** An edge bends to its left, so that one in the other direction lies apart. */
  private void edge(int from, int to, List<Claim> claims, Markup svg) {
    double across = x[to] - x[from];
    double down = y[to] - y[from];
    double gap = Math.min(0.4, 16 / Math.max(1, StrictMath.hypot(across / 3, down)));
    double bendX = x[from] + across / 2 + down / 6;
    double bendY = y[from] + down / 2 - across / 6 - (from == to ? 40 : 0);
    String path =
        Stream.of(
                x[from] + across * gap,
                y[from] + down * gap,
                bendX,
                bendY,
                x[to] - across * gap,
                y[to] - down * gap)
            .map(Markup::number)
            .collect(Collectors.joining(" "))
            .replaceFirst("^(\\S+ \\S+) ", "M$1Q");
    svg.empty(
        "path",
        "d",
        path,
        "marker-end",
        "url(#tip)",
        "class",
        claims.stream().anyMatch(Claim::conflict) ? "edge conflict" : "edge");
    svg.element(
        "text",
        claims.stream().limit(2).map(Claim::label).collect(Collectors.joining(", ")),
        "x",
        (bendX + x[from] + across / 2) / 2,
        "y",
        (bendY + y[from] + down / 2) / 2,
        "class",
        "verb");
  }
}
