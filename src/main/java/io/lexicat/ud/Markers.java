package io.lexicat.ud;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    return ALLOWED.matcher(marker).matches()
        ? new UdTree.Edge(edge.head(), edge.relation() + ":" + marker)
        : edge;
  }

  /** In a list, the conjunction comes with a later conjunct. */
  private String conjunction(int word, int head) {
    return dependents(head - 1, "conj")
        .filter(conjunct -> conjunct >= word)
        .mapToObj(conjunct -> of(conjunct, "cc"))
        .filter(marker -> !marker.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The first such dependent before the word, with the rest of its fixed expression. */
  private String of(int word, String relation) {
    return dependents(word, relation)
        .filter(marker -> !tree.get(marker).basic().relation().equals("cc:preconj"))
        .limit(1)
        .flatMap(marker -> IntStream.concat(IntStream.of(marker), dependents(marker, "fixed")))
        .mapToObj(part -> words.get(part).form().toLowerCase(Locale.ROOT).replace("&", "and"))
        .collect(Collectors.joining("_"));
  }

  private IntStream dependents(int word, String relation) {
    return IntStream.range(0, tree.size())
        .filter(
            other ->
                tree.get(other).basic().head() == word + 1
                    && tree.get(other).basic().universal().equals(relation));
  }
}
