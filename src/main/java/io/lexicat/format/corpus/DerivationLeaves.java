package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the entries in a DELPH-IN derivation: the nodes {@code (id entry score start end ("form"
 * …))}.
 */
final class DerivationLeaves {
  private static final Pattern TOKEN =
      Pattern.compile("[()]|\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\s()]++", Pattern.DOTALL);

  private DerivationLeaves() {}

  /** An entry's identifier, and the words that it covers. */
  record Leaf(String entry, String form) {}

  static List<Leaf> of(String derivation, Function<String, LexicatException> error) {
    List<Leaf> leaves = new ArrayList<>();
    List<String> node = new ArrayList<>();
    List<String> parent = List.of();
    int depth = 0;
    for (Matcher tokens = TOKEN.matcher(derivation); tokens.find() && depth >= 0; ) {
      String token = tokens.group();
      if (token.equals("(") || token.equals(")")) {
        depth += token.equals("(") ? 1 : -1;
        parent = node;
        node = new ArrayList<>();
      } else {
        if (node.isEmpty() && token.length() > 1 && token.startsWith("\"")) {
          String form = token.substring(1, token.length() - 1).replaceAll("\\\\(.)", "$1");
          if (parent.size() > 1) {
            leaves.add(new Leaf(parent.get(1), form));
          } else if (parent.isEmpty() && !leaves.isEmpty()) {
            Leaf begun = leaves.remove(leaves.size() - 1);
            leaves.add(new Leaf(begun.entry, begun.form + " " + form));
          }
        }
        node.add(token);
      }
    }
    if (depth != 0 || leaves.isEmpty()) {
      throw error.apply(
          "the derivation " + (depth != 0 ? "has unmatched brackets" : "has no word"));
    }
    return leaves;
  }
}
