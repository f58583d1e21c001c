package io.lexicat.ud;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A sentence's Universal Dependencies, with an entry for each token. */
public record UdTree(List<Word> words) {
  /**
   * An edge to a word.
   *
   * @param head its position from 1, or 0 for the root
   */
  public record Edge(int head, String relation) {
    /** The relation without its subtype. */
    public String universal() {
      int colon = relation.indexOf(':');
      return colon < 0 ? relation : relation.substring(0, colon);
    }

    /** Whether the relation is this universal one, or a subtype of it. */
    boolean is(String universal) {
      return relation.startsWith(universal)
          && (relation.length() == universal.length()
              || relation.charAt(universal.length()) == ':');
    }
  }

  /**
   * A word's tags and edges.
   *
   * @param features as CoNLL-U writes them, or {@code _}
   * @param enhanced all its edges in the enhanced graph
   */
  public record Word(String upos, String features, Edge basic, List<Edge> enhanced) {
    public Word {
      enhanced = List.copyOf(enhanced);
    }
  }

  public UdTree {
    words = List.copyOf(words);
  }

  /** A tree that claims nothing: every word hangs from the first. */
  public static UdTree flat(int size) {
    return new UdTree(
        IntStream.range(0, size)
            .mapToObj(i -> i == 0 ? new Edge(0, "root") : new Edge(1, "dep"))
            .map(edge -> new Word("X", "_", edge, List.of(edge)))
            .toList());
  }

  /** One tree of the trees of a sentence's pieces. The first one's root heads the others'. */
  public static UdTree joined(List<UdTree> pieces) {
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    List<Word> words = new ArrayList<>(pieces.get(0).words);
    int root = 1 + words.stream().map(word -> word.basic.head).toList().indexOf(0);
    for (UdTree piece : pieces.subList(1, pieces.size())) {
      int before = words.size();
      for (Word word : piece.words) {
        UnaryOperator<Edge> moved =
            edge ->
                edge.head > 0
                    ? new Edge(before + edge.head, edge.relation)
                    : new Edge(root, word.upos.equals("PUNCT") ? "punct" : "parataxis");
        words.add(
            new Word(
                word.upos,
                word.features,
                moved.apply(word.basic),
                word.enhanced.stream().map(moved).toList()));
      }
    }
    return new UdTree(words);
  }
}
