package io.lexicat.convert;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** What the Penn labels and tags mean, and the tags that the converter's own passes add. */
final class Tags {
  /** A node whose children are conjuncts and their separators, and nothing else. */
  static final String COORDINATION = "coordination";

  /** A node that holds a child tagged {@link #HEAD}, that child's adjuncts, and nothing else. */
  static final String MODIFIED = "modified";

  static final String HEAD = "head";

  /** A parenthesis: an opening bracket, one phrase and a closing bracket. */
  static final String BRACKETED = "bracketed";

  /** A phrase that stands apart from what it modifies ({@code *ICH*}). */
  static final String DISPLACED = "displaced";

  /** The phrase that the conjuncts before it share ({@code *RNR*}). */
  static final String SHARED = "shared";

  /** A quotation or predicate that its verb takes on the left. */
  static final String FRONTED = "fronted";

  /** A noun phrase that fills a gap in the clause after it. */
  static final String TOPIC = "topic";

  /** The subject "it" of an extraposition or a cleft. */
  static final String EXPLETIVE = "expletive";

  /** A complement, whatever its other tags say. */
  static final String COMPLEMENT = "complement";

  /** A preposition whose object is the subject of a passive. */
  static final String STRANDED = "stranded";

  /** A parenthetical clause that reports the sentence around it. */
  static final String REPORTING = "reporting";

  static final Set<String> VERBS = Set.of("VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "MD");
  static final Set<String> NOUNS = Set.of("NN", "NNS", "NNP", "NNPS", "NML", "NX", "ADD");
  static final Set<String> ADJECTIVES = Set.of("JJ", "JJR", "JJS");
  static final Set<String> ADVERBS = Set.of("RB", "RBR", "RBS");
  static final Set<String> CLAUSES = Set.of("S", "SQ", "SINV", "SBARQ");
  static final Set<String> WH_PHRASES = Set.of("WHNP", "WHADVP", "WHADJP", "WHPP");

  private static final Set<String> PUNCTUATION =
      Set.of(",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP");
  private static final List<String> ADVERBIAL =
      List.of("ADV", "VOC", "DIR", "EXT", "LOC", "MNR", "PRP", "TMP", "ETC", "BNF");

  private Tags() {}

  /** The label for a new node above this one: its function, but nothing that tells of its shape. */
  static Label inherited(Tree child) {
    return child.label().without(COORDINATION, BRACKETED, MODIFIED, HEAD);
  }

  static boolean isPunctuation(Tree tree) {
    return tree.isWord() && tree.isAny(PUNCTUATION);
  }

  static boolean isConjunction(Tree tree) {
    return tree.is("CC") || tree.is("CONJP");
  }

  static boolean isAdverbial(Tree tree) {
    return ADVERBIAL.stream().anyMatch(tree::has);
  }

  /** Whether the tree is a noun phrase that ends in a possessive marker. */
  static boolean isPossessor(Tree tree) {
    if (tree.isLeaf() || tree.children().isEmpty() || tree.has(COORDINATION)) {
      return false;
    }
    Tree last = tree.child(tree.children().size() - 1);
    return (tree.is("NP") || tree.is("NML") || tree.is("WHNP")) && last.is("POS");
  }

  /** The first word in lower case, or the empty string. */
  static String firstWord(Tree tree) {
    List<Tree> words = tree.words();
    return words.isEmpty() ? "" : words.get(0).text().toLowerCase(Locale.ROOT).replace('’', '\'');
  }

  /** The index of the first tree that passes the test, or -1. */
  static int indexOf(List<Tree> trees, Predicate<Tree> test) {
    for (int i = 0; i < trees.size(); i++) {
      if (test.test(trees.get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** The index of the last tree that passes the test, or -1. */
  static int lastIndexOf(List<Tree> trees, Predicate<Tree> test) {
    for (int i = trees.size() - 1; i >= 0; i--) {
      if (test.test(trees.get(i))) {
        return i;
      }
    }
    return -1;
  }
}
