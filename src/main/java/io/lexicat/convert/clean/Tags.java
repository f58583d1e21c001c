package io.lexicat.convert.clean;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** What the Penn labels and tags mean, and the tags that the converter's own passes add. */
public final class Tags {
  /** A node whose children are conjuncts and their separators, and nothing else. */
  public static final String COORDINATION = "coordination";

  /** A node that holds a child tagged {@link #HEAD}, that child's adjuncts, and nothing else. */
  public static final String MODIFIED = "modified";

  public static final String HEAD = "head";

  /** A parenthesis: an opening bracket, one phrase and a closing bracket. */
  public static final String BRACKETED = "bracketed";

  /** A phrase that stands apart from what it modifies ({@code *ICH*}). */
  public static final String DISPLACED = "displaced";

  /** The phrase that the conjuncts before it share ({@code *RNR*}). */
  public static final String SHARED = "shared";

  /** A quotation or predicate that its verb takes on the left. */
  public static final String FRONTED = "fronted";

  /** A noun phrase that fills a gap in the clause after it. */
  public static final String TOPIC = "topic";

  /** The subject "it" of an extraposition or a cleft. */
  public static final String EXPLETIVE = "expletive";

  /** A complement, whatever its other tags say. */
  public static final String COMPLEMENT = "complement";

  /** A preposition whose object is the subject of a passive. */
  public static final String STRANDED = "stranded";

  /** A parenthetical clause that reports the sentence around it. */
  public static final String REPORTING = "reporting";

  /** "How many" or "how much" before a noun. */
  public static final String DETERMINER = "determiner";

  /** A later conjunct that shares the first one's auxiliary: "and the pellet dried". */
  public static final String ELLIPTIC = "elliptic";

  /** An infinitive after a noun that is neither its subject nor its object: "time to go". */
  public static final String CONTENT = "content";

  /** A participle's phrase after an "'s" that stands for "has". */
  public static final String PERFECT = "perfect";

  public static final Set<String> VERBS = Set.of("VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "MD");
  public static final Set<String> NOUNS = Set.of("NN", "NNS", "NNP", "NNPS", "NML", "NX", "ADD");
  public static final Set<String> ADJECTIVES = Set.of("JJ", "JJR", "JJS");
  public static final Set<String> ADVERBS = Set.of("RB", "RBR", "RBS");
  public static final Set<String> CLAUSES = Set.of("S", "SQ", "SINV", "SBARQ");
  public static final Set<String> WH_PHRASES = Set.of("WHNP", "WHADVP", "WHADJP", "WHPP");

  private static final Set<String> PUNCTUATION =
      Set.of(",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP");
  private static final List<String> ADVERBIAL =
      List.of("ADV", "VOC", "DIR", "EXT", "LOC", "MNR", "PRP", "TMP", "ETC", "BNF");

  private Tags() {}

  /** The label for a new node above this one: its function, but nothing that tells of its shape. */
  public static Label inherited(Tree child) {
    return child.label().without(COORDINATION, BRACKETED, MODIFIED, HEAD);
  }

  public static boolean isPunctuation(Tree tree) {
    return tree.isWord() && tree.isAny(PUNCTUATION);
  }

  public static boolean isConjunction(Tree tree) {
    return tree.is("CC") || tree.is("CONJP");
  }

  public static boolean isAdverbial(Tree tree) {
    return ADVERBIAL.stream().anyMatch(tree::has);
  }

  /** Whether the tree is a noun phrase that ends in a possessive marker. */
  public static boolean isPossessor(Tree tree) {
    if (tree.isLeaf() || tree.children().isEmpty() || tree.has(COORDINATION)) {
      return false;
    }
    Tree last = tree.child(tree.children().size() - 1);
    return (tree.is("NP") || tree.is("NML") || tree.is("WHNP")) && last.is("POS");
  }

  /** The first word in lower case, or the empty string. */
  public static String firstWord(Tree tree) {
    List<Tree> words = tree.words();
    return words.isEmpty() ? "" : words.get(0).text().toLowerCase(Locale.ROOT).replace('’', '\'');
  }

  /** The index of the first tree that passes the test, or -1. */
  public static int indexOf(List<Tree> trees, Predicate<Tree> test) {
    for (int i = 0; i < trees.size(); i++) {
      if (test.test(trees.get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** The index of the last tree that passes the test, or -1. */
  public static int lastIndexOf(List<Tree> trees, Predicate<Tree> test) {
    for (int i = trees.size() - 1; i >= 0; i--) {
      if (test.test(trees.get(i))) {
        return i;
      }
    }
    return -1;
  }
}
