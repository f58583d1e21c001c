package io.lexicat.convert.ltag;

import io.lexicat.tree.Tree;
import java.util.Set;
import java.util.regex.Pattern;

/** The labels of the full LTAG: the treebank's for phrases, and classes of POS tags for words. */
final class LtagLabels {
  /** These tell of the layout of a document, and nothing of its grammar. */
  private static final Set<String> LAYOUT = Set.of("ROOT", "CAPTION", "HEADING", "TITLE");

  private static final Pattern NOT_LETTER = Pattern.compile("\\P{Alpha}");

  private LtagLabels() {}

  /** The label of a word or phrase, or the empty string if the phrase takes its head's. */
  static String of(Tree tree) {
    String wordClass = wordClass(tree.name());
    if (!wordClass.isEmpty()) {
      return wordClass;
    } else if (tree.isWord()) {
      return "Sym";
    } else if (tree.is("CIT")) {
      return "NP";
    } else if (tree.is("NML") || tree.is("NX")) {
      // These only bracket a compound. With a label of their own, a noun's tree would change
      // whenever a word adjoined to it.
      return "";
    }
    return tree.isAny(LAYOUT) ? "" : NOT_LETTER.matcher(tree.name()).replaceAll("");
  }

  /** Inflection does not change a word's frame, so the forms of a word share a class. */
  private static String wordClass(String tag) {
    return switch (tag) {
      case "NN", "NNS", "NNP", "NNPS", "ADD", "FW" -> "N";
      case "VB", "VBD", "VBG", "VBN", "VBP", "VBZ" -> "V";
      case "JJ", "JJR", "JJS", "AFX" -> "A";
      case "RB", "RBR", "RBS" -> "Ad";
      case "DT", "PDT", "PRP$" -> "D";
      case "PRP", "EX" -> "Pro";
      case "WDT", "WP", "WP$", "WRB" -> "Wh";
      case "IN" -> "P";
      case "TO" -> "To";
      case "MD" -> "Md";
      case "CC" -> "Conj";
      case "CD", "LS" -> "Num";
      case "POS" -> "Poss";
      case "RP" -> "Prt";
      case "UH" -> "Uh";
      case "SYM", "$", "#", "XX", "GW" -> "Sym";
      case "," -> "Comma";
      case "." -> "Stop";
      case ":", "NFP" -> "Colon";
      case "HYPH" -> "Hyphen";
      case "``", "-LRB-" -> "Open";
      case "''", "-RRB-" -> "Close";
      default -> "";
    };
  }
}
