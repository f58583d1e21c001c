package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads bracketed Penn-style trees, in any layout of lines. */
final class PennReader {
  /** Several times the depth of any real tree; it bounds the recursion of all that follows. */
  private static final int MAX_DEPTH = 200;

  private static final int BATCH = 2000;

  private final String source;
  private final String text;
  private int at;
  private int line = 1;
  private int treeLine;

  private PennReader(TextInput input) {
    this.source = input.name();
    this.text = input.text();
  }

  static List<Tree> read(TextInput input) {
    return batches(input).flatMap(List::stream).toList();
  }

  /** Reads some trees at a time, since they take many times the room of their text. */
  static Stream<List<Tree>> batches(TextInput input) {
    var reader = new PennReader(input);
    return Stream.generate(reader::batch).takeWhile(trees -> !trees.isEmpty());
  }

  private List<Tree> batch() {
    List<Tree> trees = new ArrayList<>();
    while (trees.size() < BATCH && skipSpace()) {
      char next = text.charAt(at);
      if (next != '(') {
        throw error(
            line,
            next == ')' ? "a closing bracket has no opening one" : "text stands outside any tree",
            "check the brackets of the tree before it, and that the file holds Penn-style trees");
      }
      treeLine = line;
      trees.add(tree(0));
    }
    return trees;
  }

  private Tree tree(int depth) {
    if (depth > MAX_DEPTH) {
      throw error(treeLine, "the tree is over " + MAX_DEPTH + " levels deep", "check its brackets");
    }
    at++;
    skipSpace();
    String label = token();
    List<Tree> children = new ArrayList<>();
    List<String> words = new ArrayList<>();
    while (skipSpace() && text.charAt(at) != ')') {
      if (text.charAt(at) == '(') {
        children.add(tree(depth + 1));
      } else {
        words.add(token());
      }
      if (!words.isEmpty() && !children.isEmpty()) {
        throw error(
            line,
            "the word '" + words.get(0) + "' has no tag of its own",
            "write it as (TAG word)");
      }
    }
    if (at == text.length()) {
      throw error(treeLine, "the tree that starts here is never closed", "add the missing ')'");
    }
    at++;
    if (words.isEmpty() && children.isEmpty() && !label.isEmpty()) {
      throw error(line, "(" + label + ") holds nothing", "write a word as (TAG word)");
    }
    return words.isEmpty()
        ? Tree.phrase(Label.parse(label), children)
        : Tree.leaf(Label.parse(label), String.join("_", words));
  }

  private String token() {
    int start = at;
    while (at < text.length() && !isSpace(text.charAt(at)) && "()".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Returns whether any text is left. */
  private boolean skipSpace() {
    for (; at < text.length() && isSpace(text.charAt(at)); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        line++;
      }
    }
    return at < text.length();
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\uFEFF' || Character.isSpaceChar(c);
  }

  private LexicatException error(int where, String problem, String remedy) {
    return LexicatException.at(source, where, problem, remedy);
  }
}
