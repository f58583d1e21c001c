package io.lexicat.eval;

import io.lexicat.extract.Phrase;
import io.lexicat.extract.Statement;
import io.lexicat.format.io.Fields;
import io.lexicat.text.Span;
import io.lexicat.text.Spelling;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Scores the distinct pieces of the statements' times and places against a treebank's tagged
 * phrases. Two match if they share half of the longer one. Recall counts the phrases of a verb or a
 * clause.
 */
public final class CircumstanceScore {
  private final Tally time = new Tally("time", Set.of("TMP"), Statement.Circumstances::time);
  private final Tally place =
      new Tally("place", Set.of("LOC", "DIR"), Statement.Circumstances::place);

  private static final class Tally {
    final String name;
    final Set<String> tags;
    final Function<Statement.Circumstances, Phrase> field;
    long found;
    long right;
    long gold;
    long recalled;

    Tally(String name, Set<String> tags, Function<Statement.Circumstances, Phrase> field) {
      this.name = name;
      this.tags = tags;
      this.field = field;
    }

    void add(Tree tree, List<Span> tokens, List<Statement> statements) {
      Set<Span> pieces =
          statements.stream()
              .flatMap(row -> field.apply(row.circumstances()).pieces().stream())
              .collect(Collectors.toSet());
      List<Span> tagged = new ArrayList<>();
      for (Tree parent : tree.nodes()) {
        for (Tree phrase : parent.children()) {
          if (!phrase.isEmpty() && tags.stream().anyMatch(phrase::has)) {
            var span =
                new Span(tokens.get(phrase.first()).begin(), tokens.get(phrase.last()).end());
            tagged.add(span);
            if (parent.is("VP") || parent.name().matches("S|SINV|SQ|SBARQ")) {
              gold++;
              recalled += pieces.stream().anyMatch(piece -> match(piece, span)) ? 1 : 0;
            }
          }
        }
      }
      found += pieces.size();
      right +=
          pieces.stream()
              .filter(piece -> tagged.stream().anyMatch(span -> match(piece, span)))
              .count();
    }

    String row() {
      double precision = new Share(right, found).percent();
      double recall = new Share(recalled, gold).percent();
      return String.format(
          Locale.ROOT,
          "%-6s %9.2f %9.2f %9.2f\n",
          name,
          precision,
          recall,
          right == 0 ? 0 : 2 * precision * recall / (precision + recall));
    }
  }

  private static boolean match(Span one, Span other) {
    int shared = Math.min(one.end(), other.end()) - Math.max(one.begin(), other.begin());
    return 2 * shared >= Math.max(one.end() - one.begin(), other.end() - other.begin());
  }

  /** A tree's words, from which its statements are to be extracted. */
  public static String text(Tree tree) {
    return tree.words().stream()
        .map(word -> Spelling.unbroken(word.text()))
        .collect(Collectors.joining(" "));
  }

  public void add(Tree tree, List<Statement> statements) {
    Tree numbered = tree.numbered();
    List<Span> tokens = Fields.spaced(text(tree));
    time.add(numbered, tokens, statements);
    place.add(numbered, tokens, statements);
  }

  public String summary() {
    return String.format(Locale.ROOT, "%-6s %9s %9s %9s\n", "", "precision", "recall", "F1")
        + time.row()
        + place.row();
  }
}
