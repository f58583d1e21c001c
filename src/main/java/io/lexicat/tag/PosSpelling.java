package io.lexicat.tag;

/** The ways in which tools spell the POS tags of brackets and quotes. */
public final class PosSpelling {
  private PosSpelling() {}

  /** Returns a tag as the Penn Treebank spells it, given that spelling or C&amp;C's. */
  public static String penn(String tag) {
    return switch (tag) {
      case "LRB", "(" -> "-LRB-";
      case "RRB", ")" -> "-RRB-";
      case "LQU" -> "``";
      case "RQU" -> "''";
      default -> tag;
    };
  }
}
