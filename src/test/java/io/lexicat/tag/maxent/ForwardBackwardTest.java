package io.lexicat.tag.maxent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ForwardBackwardTest {
  @Property(seed = "1", tries = 50)
  void marginalsAgreeWithEnumeratingEveryPath(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] nodes = new double[1 + random.nextInt(5)][];
    double[][] edges = new double[nodes.length][];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = random.doubles(1 + random.nextInt(3), -3, 3).toArray();
      edges[i] =
          random.doubles(i == 0 ? 0 : nodes[i - 1].length * nodes[i].length, -3, 3).toArray();
    }
    ForwardBackward sums = new ForwardBackward(copy(nodes), copy(edges));
    double total = mass(nodes, edges, path -> true);
    for (int[] path : paths(nodes)) {
      assertThat(Math.exp(sums.logProbability(path)))
          .isCloseTo(weight(nodes, edges, path) / total, within(1e-9));
      int i = random.nextInt(nodes.length);
      assertThat(sums.node(i, path[i]))
          .isCloseTo(mass(nodes, edges, p -> p[i] == path[i]) / total, within(1e-9));
      if (i > 0) {
        double both = mass(nodes, edges, p -> p[i] == path[i] && p[i - 1] == path[i - 1]);
        assertThat(sums.edge(i, path[i - 1], path[i])).isCloseTo(both / total, within(1e-9));
      }
    }
  }

  @Test
  void longSentenceDoesNotUnderflow() {
    double[][] nodes = new double[5000][2];
    double[][] edges = new double[5000][4];
    assertThat(new ForwardBackward(nodes, edges).node(2500, 1)).isCloseTo(0.5, within(1e-9));
  }

  private static double mass(double[][] nodes, double[][] edges, Predicate<int[]> wanted) {
    return paths(nodes).stream().filter(wanted).mapToDouble(p -> weight(nodes, edges, p)).sum();
  }

  private static double weight(double[][] nodes, double[][] edges, int[] path) {
    double score = nodes[0][path[0]];
    for (int i = 1; i < path.length; i++) {
      score += nodes[i][path[i]] + edges[i][path[i - 1] * nodes[i].length + path[i]];
    }
    return Math.exp(score);
  }

  private static List<int[]> paths(double[][] nodes) {
    List<int[]> paths = List.of(new int[0]);
    for (double[] word : nodes) {
      List<int[]> longer = new ArrayList<>();
      for (int[] path : paths) {
        for (int c = 0; c < word.length; c++) {
          int[] next = Arrays.copyOf(path, path.length + 1);
          next[path.length] = c;
          longer.add(next);
        }
      }
      paths = longer;
    }
    return paths;
  }

  private static double[][] copy(double[][] scores) {
    return Arrays.stream(scores).map(double[]::clone).toArray(double[][]::new);
  }
}
