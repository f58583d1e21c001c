package io.lexicat.convert.clean;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Set;

/** Gives each quotation mark Penn's opening or closing tag, which MASC does not tell apart. */
public final class Quotes {
  public static final String OPENING = "``";
  static final String CLOSING = "''";

  private static final Set<String> TAGS = Set.of("\"", "'", OPENING, CLOSING);
  private static final Set<String> OPENING_MARKS = Set.of("``", "`", "“", "‘");
  private static final Set<String> CLOSING_MARKS = Set.of("''", "”", "’");

  private Quotes() {}

  static Tree orient(Tree tree) {
    List<Tree> words = tree.words();
    String[] tags = words.stream().map(Tree::name).toArray(String[]::new);
    boolean[] open = new boolean[2];
    for (int i = 0; i < tags.length; i++) {
      if (TAGS.contains(tags[i])) {
        String mark = words.get(i).text();
        int kind = mark.length() == 1 && "'`‘’".contains(mark) ? 1 : 0;
        open[kind] =
            OPENING_MARKS.contains(mark)
                || (!CLOSING_MARKS.contains(mark) && !open[kind] && !endsQuotation(words, i));
        tags[i] = open[kind] ? OPENING : CLOSING;
      }
    }
    return tree.mapLeaves(
        leaf -> leaf.isWord() ? leaf.with(Label.of(tags[leaf.position()])) : leaf);
  }

  /** Whether a mark closes a quotation that began in an earlier sentence. */
  private static boolean endsQuotation(List<Tree> words, int at) {
    List<Tree> rest = words.subList(at + 1, words.size());
    if (at == 0 || rest.isEmpty()) {
      return at > 0;
    }
    long marks = rest.stream().filter(word -> word.text().equals(words.get(at).text())).count();
    return words.get(at - 1).is(".") || (marks % 2 == 0 && Tags.isPunctuation(rest.get(0)));
  }
}
