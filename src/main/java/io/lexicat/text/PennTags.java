package io.lexicat.text;

import java.util.Optional;

/** The Penn Treebank's POS tags, with those that OntoNotes and the web treebanks added. */
public final class PennTags {
  private PennTags() {}

  public static boolean contains(String tag) {
    return coarse(tag).isPresent();
  }

  /**
   * DKPro's coarse value for a tag. DKPro's own map lacks the newer tags, and differs from
   * Universal Dependencies on modals, "to", possessives and currency signs.
   */
  public static Optional<String> coarse(String tag) {
    return Optional.ofNullable(
        switch (tag) {
          case "NN", "NNS" -> "NOUN";
          case "NNP", "NNPS" -> "PROPN";
          case "VB", "VBD", "VBG", "VBN", "VBP", "VBZ" -> "VERB";
          case "MD" -> "AUX";
          case "JJ", "JJR", "JJS", "AFX" -> "ADJ";
          case "RB", "RBR", "RBS", "WRB" -> "ADV";
          case "PRP", "PRP$", "WP", "WP$", "EX" -> "PRON";
          case "DT", "PDT", "WDT" -> "DET";
          case "IN", "RP" -> "ADP";
          case "TO", "POS" -> "PART";
          case "CC" -> "CONJ";
          case "CD" -> "NUM";
          case "UH" -> "INTJ";
          case "SYM", "$", "#" -> "SYM";
          case ",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP" -> "PUNCT";
          case "FW", "LS", "ADD", "GW", "XX" -> "X";
          default -> null;
        });
  }
}
