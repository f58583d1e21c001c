package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.Rules;
import io.lexicat.score.Factors;
import io.lexicat.score.Factors.Kind;
import io.lexicat.score.Scorer;
import io.lexicat.tag.ScoredTag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Lists every derivation of a sentence, with no packing, and scores each as a whole tree. */
final class BruteForce {
  private final Example sentence;
  private final NormalForm normalForm;
  private final Scorer scorer;

  record Tree(Derivation derivation, int form, double score) {
    Category category() {
      return derivation.category();
    }

    int head() {
      return derivation.head().index();
    }
  }

  BruteForce(Example sentence, boolean eisner, Scorer scorer) {
    this.sentence = sentence;
    this.normalForm = new NormalForm(eisner);
    this.scorer = scorer;
  }

  /** The full parses, the best first. */
  List<Tree> parses(Set<Category> roots) {
    return trees(0, sentence.words().size()).stream()
        .filter(tree -> roots.contains(tree.category()))
        .map(
            tree ->
                new Tree(
                    tree.derivation(),
                    tree.form(),
                    tree.score()
                        + score(Kind.ROOT, Factors.label(tree.category()), tree.head(), 0, 0)))
        .sorted(Comparator.comparingDouble(Tree::score).reversed())
        .toList();
  }

  private List<Tree> trees(int start, int end) {
    List<Tree> trees = new ArrayList<>(end - start == 1 ? leaves(start) : List.of());
    for (int split = start + 1; split < end; split++) {
      List<Tree> rights = trees(split, end);
      for (Tree left : trees(start, split)) {
        for (Tree right : rights) {
          for (Combination step : Rules.combine(left.category(), right.category())) {
            int form = normalForm.after(step.rule(), left.form(), right.form());
            if (form != NormalForm.FORBIDDEN
                && step.category().arity() <= Grammar.MAX_COMPOSED_ARITY) {
              double score =
                  left.score() + right.score() + binaryScore(step, left, right, start, split, end);
              trees.add(
                  new Tree(
                      new Derivation.Binary(step, left.derivation(), right.derivation()),
                      form,
                      score));
            }
          }
        }
      }
    }
    for (int i = 0; i < trees.size(); i++) {
      Tree child = trees.get(i);
      for (Combination step : Rules.change(child.category())) {
        int form = normalForm.after(step.rule(), child.form());
        if (form != NormalForm.FORBIDDEN) {
          int label = Factors.label(step.category(), child.category());
          double score =
              child.score()
                  + score(Kind.CHANGE, label, start, child.head(), end)
                  + phraseScore(step, start, end);
          trees.add(new Tree(new Derivation.Unary(step, child.derivation()), form, score));
        }
      }
    }
    return trees;
  }

  private List<Tree> leaves(int word) {
    boolean onlyMarksBefore =
        sentence.supertags().subList(0, word).stream()
            .allMatch(
                choices ->
                    choices.tags().stream()
                        .anyMatch(tag -> Category.parse(tag.label()).isPunctuation()));
    List<Tree> leaves = new ArrayList<>();
    for (ScoredTag tag : sentence.supertags().get(word).tags()) {
      Category category = Category.parse(tag.label());
      int form =
          onlyMarksBefore && category.isPunctuation()
              ? NormalForm.OPENS_SENTENCE
              : NormalForm.PLAIN;
      long factor =
          Factors.ofWord(Factors.label(category), word, Candidate.surprisalOf(tag.probability()));
      leaves.add(new Tree(new Derivation.Leaf(category, word), form, scorer.score(factor)));
    }
    return leaves;
  }

  private double binaryScore(
      Combination step, Tree left, Tree right, int start, int split, int end) {
    if (step.rule().absorbsMark()) {
      return 0;
    }
    int label = Factors.label(step.category(), left.category(), right.category());
    boolean coordinates = step.rule() == Rule.COORDINATION;
    return phraseScore(step, start, end)
        + score(coordinates ? Kind.CONJUNCTS : Kind.BRANCH, label, start, split, end)
        + score(
            coordinates ? Kind.CONJUNCT_HEADS : Kind.LINK,
            label,
            left.head(),
            right.head(),
            step.headIsLeft() ? 0 : 1);
  }

  private double phraseScore(Combination step, int start, int end) {
    return end - start == 1 ? 0 : score(Kind.PHRASE, Factors.label(step.category()), start, end, 0);
  }

  private double score(Kind kind, int label, int first, int second, int third) {
    return scorer.score(Factors.of(kind, label, first, second, third));
  }
}
