package io.lexicat.ccg;

/** Reads CCGbank's spelling of a category. Slashes without brackets group to the left. */
final class CategoryParser {
  /** Several times the longest category in CCGbank; it also bounds the depth of recursion. */
  private static final int MAX_LENGTH = 1000;

  private final String text;
  private final int end;
  private int at;

  private CategoryParser(String text, int end) {
    this.text = text;
    this.end = end;
  }

  static Category parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("a category is longer than " + MAX_LENGTH + " characters");
    }
    boolean conjunct = text.endsWith(Conjunct.MARK);
    var parser = new CategoryParser(text, text.length() - (conjunct ? Conjunct.MARK.length() : 0));
    Category category = parser.category();
    if (parser.at < parser.end) {
      throw parser.expected("a slash");
    }
    return conjunct ? Conjunct.of(category) : category;
  }

  private Category category() {
    Category category = operand();
    while (true) {
      if (take('/')) {
        category = category.seekingRight(operand());
      } else if (take('\\')) {
        category = category.seekingLeft(operand());
      } else {
        return category;
      }
    }
  }

  private Category operand() {
    if (take('(')) {
      Category inner = category();
      require(')');
      return inner;
    }
    if (at < end && ",.:;".indexOf(text.charAt(at)) >= 0) {
      return Atom.of(String.valueOf(text.charAt(at++)), "");
    }
    String base = name("an atom such as NP");
    String feature = "";
    if (take('[')) {
      feature = name("a feature such as dcl");
      if (feature.equals("conj")) {
        throw expected("[conj] at the end only");
      }
      require(']');
    }
    // Other tools write the feature variable out; here a missing feature is the variable.
    return Atom.of(base, feature.equals("X") ? "" : feature);
  }

  private String name(String what) {
    int start = at;
    while (at < end && Character.isLetter(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw expected(what);
    }
    return text.substring(start, at);
  }

  private boolean take(char symbol) {
    boolean found = at < end && text.charAt(at) == symbol;
    if (found) {
      at++;
    }
    return found;
  }

  private void require(char symbol) {
    if (!take(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        "'" + text + "' is not a category: expected " + what + " at character " + (at + 1));
  }
}
