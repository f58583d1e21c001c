package io.lexicat.convert.clean;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/** Where a punctuation mark hangs, and which category it has. */
public final class Punctuation {
  private Punctuation() {}

  /** Raises the marks at the edges of each phrase as high as they go, short of a parenthesis. */
  public static Tree raise(Tree tree) {
    return tree.rewrite(
        phrase -> phrase.with(phrase.children().stream().flatMap(c -> shed(c).stream()).toList()));
  }

  private static List<Tree> shed(Tree phrase) {
    if (phrase.isLeaf() || phrase.has(Tags.BRACKETED)) {
      return List.of(phrase);
    }
    List<Tree> children = phrase.children();
    int from = Tags.indexOf(children, child -> !Tags.isPunctuation(child));
    int to = Tags.lastIndexOf(children, child -> !Tags.isPunctuation(child)) + 1;
    if (from < 0) {
      return children;
    }
    List<Tree> shed = new ArrayList<>(children.subList(0, from));
    shed.add(phrase.with(children.subList(from, to)));
    shed.addAll(children.subList(to, children.size()));
    return shed;
  }

  public static Category category(Tree mark) {
    return switch (mark.name()) {
      case "-LRB-", Quotes.OPENING -> Categories.LRB;
      case "-RRB-", Quotes.CLOSING -> Categories.RRB;
      default ->
          switch (mark.text()) {
            case "," -> Categories.COMMA;
            case ";" -> Categories.SEMICOLON;
            case ":" -> Categories.COLON;
            default -> mark.is(".") ? Categories.PERIOD : Categories.COLON;
          };
    };
  }

  /** Whether the tree is a comma, a stop or a dash, which can stand between conjuncts. */
  public static boolean separates(Tree tree) {
    return Tags.isPunctuation(tree) && (tree.is(",") || tree.is(":") || tree.is("."));
  }

  /** Whether the tree is a colon or dash, which can introduce a phrase. */
  public static boolean introduces(Tree tree) {
    return separates(tree) && category(tree).equals(Categories.COLON);
  }

  public static boolean isComma(Tree tree) {
    return Tags.isPunctuation(tree) && category(tree).equals(Categories.COMMA);
  }
}
