package io.lexicat.ud;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Adds to an enhanced label the preposition or conjunction of its dependent: {@code obl:in}, {@code
 * conj:and}.
 */
record Markers(List<UdTree.Word> tree, List<UdWord> words) {
  private static final Pattern ALLOWED = Pattern.compile("[a-z]+(?:_[a-z]+)*");

  /** Takes the position of the edge's dependent, from 0. */
  UdTree.Edge marked(int word, UdTree.Edge edge) {
    String marker =
        switch (edge.relation()) {
          case "obl", "nmod" -> of(word, "case");
          case "advcl", "acl" -> of(word, "mark").isEmpty() ? of(word, "case") : of(word, "mark");
          case "conj" -> conjunction(word, edge.head());
          default -> "";
        };
    return !marker.isEmpty() && ALLOWED.matcher(marker).matches()
        ? new UdTree.Edge(edge.head(), edge.relation() + ":" + marker)
        : edge;
  }

  /** In a list, the conjunction comes with a later conjunct. */
  private String conjunction(int word, int head) {
    for (int conjunct = word; conjunct < tree.size(); conjunct++) {
      String marker = hangs(conjunct, head - 1, "conj") ? of(conjunct, "cc") : "";
      if (!marker.isEmpty()) {
        return marker;
      }
    }
    return "";
  }

  /** The word's first such dependent, with the rest of its fixed expression. */
  private String of(int word, String relation) {
    for (int marker = 0; marker < tree.size(); marker++) {
      if (hangs(marker, word, relation)
          && !tree.get(marker).basic().relation().equals("cc:preconj")) {
        String expression = words.get(marker).form();
        for (int part = 0; part < tree.size(); part++) {
          expression =
              hangs(part, marker, "fixed") ? expression + "_" + words.get(part).form() : expression;
        }
        return expression.toLowerCase(Locale.ROOT).replace("&", "and");
      }
    }
    return "";
  }

  private boolean hangs(int dependent, int head, String relation) {
    UdTree.Edge edge = tree.get(dependent).basic();
    return edge.head() == head + 1 && edge.is(relation);
  }
}
