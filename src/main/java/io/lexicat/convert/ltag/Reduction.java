package io.lexicat.convert.ltag;

import java.util.List;

/**
 * Coarsens a marked tree for the reduced grammar. A phrase and the word that heads it share one
 * label, silent arguments go, and a co-anchor's phrase becomes an argument or adjunct.
 */
final class Reduction {
  private Reduction() {}

  static RoleTree of(RoleTree tree) {
    RoleTree.Role role = role(tree);
    if (tree.isWord()) {
      return new RoleTree(wordLabel(tree.label(), role), role, List.of(), tree.position());
    }
    List<RoleTree> children =
        tree.children().stream()
            .filter(
                child -> child.role() != RoleTree.Role.NULL && child.role() != RoleTree.Role.TRACE)
            .map(Reduction::of)
            .toList();
    var reduced = new RoleTree(phraseLabel(tree.label()), role, children, -1);
    RoleTree head = reduced.head();
    if (reduced.label().equals("S") && reduced.hasSelected()) {
      // A clause is a verb phrase or a clause, with a subject or a wh-word.
      return tree.head().isWord() && !tree.head().label().equals("V")
          ? headed(reduced, "P")
          : headed(reduced, head.label().equals("S") ? "S" : "V").labelled("S");
    }
    boolean own = !reduced.label().isEmpty() && !reduced.label().equals("S");
    return headed(reduced, own ? reduced.label() : head.label());
  }

  /** Gives a phrase a label, and its heads too, as far down as they share one. */
  private static RoleTree headed(RoleTree phrase, String label) {
    if (phrase.isWord() || phrase.head().label().equals(label)) {
      return phrase.labelled(label);
    }
    List<RoleTree> children =
        phrase.children().stream()
            .map(
                child ->
                    child.role() == RoleTree.Role.HEAD && !child.hasSelected()
                        ? headed(child, label)
                        : child)
            .toList();
    return new RoleTree(label, phrase.role(), children, -1);
  }

  private static RoleTree.Role role(RoleTree tree) {
    if (tree.role() != RoleTree.Role.CO_ANCHOR) {
      return tree.role();
    }
    return tree.label().equals("PP") ? RoleTree.Role.ARGUMENT : RoleTree.Role.ADJUNCT;
  }

  private static String wordLabel(String wordClass, RoleTree.Role role) {
    if (role == RoleTree.Role.CONJUNCTION) {
      return "Conj";
    }
    return switch (wordClass) {
      case "V", "Md", "To" -> "V";
      case "A", "Ad", "Prt", "Uh", "Conj" -> "A";
      case "P" -> "P";
      case "D", "Wh", "Poss" -> role == RoleTree.Role.ADJUNCT ? "D" : "N";
      case "Comma", "Stop", "Colon", "Hyphen", "Open", "Close" -> "Punct";
      default -> "N";
    };
  }

  /** The empty string says that the phrase takes its head's label. */
  private static String phraseLabel(String label) {
    return switch (label) {
      case "S", "SQ", "SINV", "SBAR", "SBARQ" -> "S";
      case "NP", "WHNP", "QP", "NAC" -> "N";
      case "VP" -> "V";
      case "PP", "WHPP" -> "P";
      case "ADJP", "WHADJP", "ADVP", "WHADVP", "PRT", "INTJ" -> "A";
      case "CONJP" -> "Conj";
      default -> "";
    };
  }
}
