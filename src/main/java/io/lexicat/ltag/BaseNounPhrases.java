package io.lexicat.ltag;

import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the noun phrases that hold no other noun phrase from a sentence's supertags. */
public final class BaseNounPhrases {
  private static final Set<String> PUNCTUATION =
      Set.of("Comma", "Stop", "Colon", "Open", "Close", "Punct");

  private final List<ElementaryTree> trees;
  private final List<Link> links;
  private final boolean reduced;

  /** The positions of a phrase's first and last words. */
  public record Range(int first, int last) {}

  private BaseNounPhrases(List<ElementaryTree> trees, boolean reduced) {
    this.trees = trees;
    this.links = DependencyAnalyzer.analyze(trees);
    this.reduced = reduced;
  }

  /** The phrases from left to right. None overlap. */
  public static List<Range> of(List<ElementaryTree> trees, boolean reduced) {
    var finder = new BaseNounPhrases(trees, reduced);
    return IntStream.range(0, trees.size())
        .filter(finder::headsPhrase)
        .mapToObj(finder::around)
        .toList();
  }

  /**
   * The same phrases in a treebank's tree. What follows a possessor, as in <i>Kim's old dog</i>, is
   * a phrase too.
   */
  public static List<Range> of(Tree sentence) {
    List<Range> phrases = new ArrayList<>();
    for (Tree phrase : sentence.nodes().stream().filter(BaseNounPhrases::isPhrase).toList()) {
      List<Tree> inner = phrase.nodes().stream().skip(1).filter(BaseNounPhrases::isPhrase).toList();
      if (inner.isEmpty()) {
        phrases.add(new Range(phrase.first(), phrase.last()));
      } else {
        Tree last = inner.stream().max(Comparator.comparingInt(Tree::last)).orElseThrow();
        if (last.last() < phrase.last() && last.words().get(last.words().size() - 1).is("POS")) {
          phrases.add(new Range(last.last() + 1, phrase.last()));
        }
      }
    }
    phrases.sort(Comparator.comparingInt(Range::first));
    return phrases;
  }

  private static boolean isPhrase(Tree tree) {
    return tree.is("NP") && !tree.isEmpty();
  }

  private boolean headsPhrase(int word) {
    ElementaryTree tree = trees.get(word);
    if (reduced) {
      return tree.projection().equals("N")
          && !(tree.isAuxiliary() && tree.root().label().equals("N"));
    }
    return tree.spine().stream().anyMatch(node -> node.label().equals("NP"));
  }

  private Range around(int head) {
    int first = head;
    while (first > 0 && branch(first - 1, head).isPresent()) {
      first--;
    }
    int last = head;
    while (last + 1 < trees.size() && branch(last + 1, head).filter(this::isFlat).isPresent()) {
      last++;
    }
    while (first < head && isPunctuation(first) && !opens(first, last)) {
      first++;
    }
    while (last > head && isPunctuation(last) && !trees.get(last).anchor().equals("Close")) {
      last--;
    }
    return new Range(first, last);
  }

  /** The head's dependent that a word hangs from, unless another noun phrase comes between. */
  private Optional<Integer> branch(int word, int head) {
    for (int at = word;
        !headsPhrase(at)
            && links.get(at).head() != at
            && links.get(at).relation() != Link.Relation.UNATTACHED;
        at = links.get(at).head()) {
      if (links.get(at).head() == head) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  /** Whether a dependent after the head is a sister of it: a bare word, or a part of a compound. */
  private boolean isFlat(int word) {
    ElementaryTree tree = trees.get(word);
    boolean bare =
        tree.root().frontier().size() == 2 && tree.spine().size() == 1 && !isPunctuation(word);
    return tree.isAuxiliary() && (bare || !(reduced || tree.root().label().equals("NP")));
  }

  private boolean opens(int word, int last) {
    return trees.get(word).anchor().equals("Open")
        && IntStream.rangeClosed(word, last).anyMatch(i -> trees.get(i).anchor().equals("Close"));
  }

  private boolean isPunctuation(int word) {
    return PUNCTUATION.contains(trees.get(word).anchor());
  }
}
