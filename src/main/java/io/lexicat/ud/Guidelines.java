package io.lexicat.ud;

import java.util.Set;

/** What Universal Dependencies v2 allows in any language. Relations are without their subtypes. */
final class Guidelines {
  private static final Set<String> RIGHTWARD = Set.of("conj", "fixed", "flat", "goeswith", "appos");
  private static final Set<String> NOMINAL = Set.of("NOUN", "PROPN", "PRON");
  private static final Set<String> CORE =
      Set.of("nsubj", "obj", "iobj", "obl", "vocative", "dislocated", "expl", "nmod");
  private static final Set<String> CLAUSAL =
      Set.of("conj", "parataxis", "root", "csubj", "ccomp", "advcl", "acl", "reparandum");
  private static final Set<String> UNDER_ANY = Set.of("fixed", "reparandum", "conj", "punct");

  private Guidelines() {}

  static boolean isRightward(String relation) {
    return RIGHTWARD.contains(relation);
  }

  /**
   * Whether a word with this tag, or a fixed expression that acts as one, may have the relation.
   */
  static boolean suits(String relation, String upos) {
    if (upos.equals("PUNCT")) {
      return relation.equals("punct") || relation.equals("root");
    }
    return switch (relation) {
      case "det" -> among(upos, "DET", "PRON");
      case "nummod" -> among(upos, "NUM", "NOUN", "SYM");
      case "advmod" -> among(upos, "ADV", "ADJ", "CCONJ", "DET", "PART", "SYM");
      case "expl" -> among(upos, "PRON", "DET", "PART");
      case "aux", "cop" -> upos.equals("AUX");
      case "case" -> !among(upos, "PROPN", "ADJ", "PRON", "DET", "NUM", "AUX");
      case "mark" -> among(upos, "SCONJ", "ADP", "PART", "ADV", "VERB", "CCONJ", "SYM", "X");
      case "cc" -> among(upos, "CCONJ", "SCONJ", "ADP", "PART", "ADV", "SYM", "X");
      case "fixed" -> !upos.equals("PROPN");
      case "punct" -> false;
      default -> true;
    };
  }

  /** Whether a word with this tag may have these features. */
  static boolean goTogether(String upos, String features) {
    boolean verbal = features.contains("VerbForm=");
    return switch (upos) {
      case "PUNCT" -> features.equals("_");
      case "PRON", "DET" -> features.contains("PronType=");
      case "VERB", "AUX" -> verbal;
      default -> !verbal;
    };
  }

  /** Function words have few kinds of dependent. */
  static boolean mayGovern(String head, String dependent) {
    return switch (head) {
      case "punct" -> dependent.equals("punct");
      case "fixed" -> UNDER_ANY.contains(dependent) && !dependent.equals("fixed");
      case "cc" -> UNDER_ANY.contains(dependent);
      case "aux", "cop" -> UNDER_ANY.contains(dependent) || dependent.equals("cc");
      case "case", "mark" ->
          UNDER_ANY.contains(dependent) || among(dependent, "cc", "advmod", "obl");
      case "det" ->
          UNDER_ANY.contains(dependent)
              || among(
                  dependent,
                  "cc",
                  "advmod",
                  "obl",
                  "det",
                  "case",
                  "flat",
                  "compound",
                  "discourse",
                  "parataxis");
      default -> !dependent.equals("orphan") || CLAUSAL.contains(head);
    };
  }

  /**
   * Whether the word heads a noun phrase and no clause, so that it has {@code nmod} for {@code
   * obl}.
   */
  static boolean isNominal(String relation, String upos) {
    return NOMINAL.contains(upos) && CORE.contains(relation);
  }

  private static boolean among(String label, String... labels) {
    for (String one : labels) {
      if (one.equals(label)) {
        return true;
      }
    }
    return false;
  }
}
