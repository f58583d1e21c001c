package io.lexicat.render;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One drawing, with a node on each line and the words down the left margin. It grows downwards, so
 * that a sentence of any length fits a terminal.
 */
final class TextTree {
  /** A phrase that starts deeper than this is drawn below as a tree of its own. */
  private static final int DEEPEST = 14;

  /** A phrase with no more nodes than this is not worth a tree of its own. */
  private static final int SMALL = 5;

  private static final int WIDEST_MARGIN = 20;

  private final List<String> words;
  private final int margin;
  private final List<Derivation> postponed = new ArrayList<>();
  private final StringBuilder drawing = new StringBuilder();

  TextTree(List<String> written) {
    words = written.stream().map(Spelling::oneLine).toList();
    margin =
        words.stream()
            .mapToInt(TextTree::columns)
            .filter(width -> width <= WIDEST_MARGIN)
            .max()
            .orElse(0);
  }

  String draw(List<Derivation> roots) {
    for (Derivation root : roots) {
      draw(root, "", "", 0);
    }
    for (int i = 0; i < postponed.size(); i++) {
      drawing.append("\nPart ").append(i + 1).append(":\n");
      draw(postponed.get(i), "", "", 0);
    }
    return drawing.toString();
  }

  private void draw(Derivation node, String branch, String indent, int depth) {
    String label = branch + node.category();
    if (node instanceof Derivation.Leaf leaf) {
      line(words.get(leaf.index()), label);
    } else if (depth >= DEEPEST && node.nodes().size() > SMALL) {
      postponed.add(node);
      line("...", label + "  see part " + postponed.size());
    } else if (node instanceof Derivation.Unary unary) {
      line("", label + by(unary.rule()));
      draw(unary.child(), indent + "└ ", indent + "  ", depth + 1);
    } else if (node instanceof Derivation.Binary binary) {
      line("", label + by(binary.rule()));
      draw(binary.left(), indent + "├ ", indent + "│ ", depth + 1);
      draw(binary.right(), indent + "└ ", indent + "  ", depth + 1);
    }
  }

  private static String by(Rule rule) {
    String name = rule == Rule.UNKNOWN ? "an unknown rule" : rule.name();
    return "  by " + name.toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private void line(String word, String node) {
    int width = columns(word);
    drawing.append(word);
    if (width > WIDEST_MARGIN) {
      // A long word, such as a URL, stands above its category and leaves the branches in line.
      drawing.append('\n');
      width = 0;
    }
    drawing.append(" ".repeat(Math.max(1, margin + 2 - width))).append(node).append('\n');
  }

  /** How many columns a terminal gives the word: two for an emoji or an East Asian character. */
  private static int columns(String word) {
    return word.codePoints().map(TextTree::columns).sum();
  }

  private static int columns(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x3FFFF);
    return wide ? 2 : 1;
  }
}
