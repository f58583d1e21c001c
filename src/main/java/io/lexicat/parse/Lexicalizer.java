package io.lexicat.parse;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Rule;
import io.lexicat.learn.LogSpace;
import io.lexicat.parse.forest.Forest;
import io.lexicat.parse.forest.ForestBuilder;
import io.lexicat.parse.forest.ScoredForest;
import io.lexicat.score.Factors;
import io.lexicat.score.Factors.Kind;
import io.lexicat.score.Scorer;
import java.util.Optional;

/**
 * Makes the scored forest of a chart's goal: each entry of the {@link Backpointers} becomes a node
 * for each word that can head it. A forest that would be too large is pruned harder until it fits.
 */
final class Lexicalizer {
  private static final double NO_BEAM = ForestBuilder.NO_BEAM;

  /** The margin that keeps every step. */
  private static final int NO_MARGIN = Integer.MAX_VALUE / 8;

  private static final int WIDEST_RETRY = 8 * Candidate.UNIT;
  private static final int FEW_STEPS = 4;

  /** In place of a limit: an entry keeps only its best node, so that each step makes one edge. */
  private static final int ONE_HEAD = -1;

  private final Chart chart;
  private final Backpointers backpointers;
  private final int margin;
  private final double beam;
  private final ForestBuilder forest = new ForestBuilder(Chart.MAX_WORDS);

  // By chart entry: its nodes.
  private int[] from = {};
  private int[] to = {};

  /** Takes the two beams as {@link ParserSettings} has them. */
  Lexicalizer(Chart chart, double forestBeam, double beam) {
    this.chart = chart;
    this.backpointers = new Backpointers(chart);
    this.margin = forestBeam == 0 ? NO_MARGIN : Candidate.surprisalOf(forestBeam);
    this.beam = beam == 0 ? NO_BEAM : -LogSpace.log(beam);
  }

  /**
   * Returns a forest of about so many edges at most, thinned if its cheapest derivations have more.
   */
  ScoredForest forest(Goal goal, Scorer scorer, int limit) {
    return wholeForest(goal, scorer, limit).orElseGet(() -> thinForest(goal, scorer, limit));
  }

  /** Returns the forest, unless it cannot hold all the derivations of the least cost. */
  Optional<ScoredForest> wholeForest(Goal goal, Scorer scorer, int limit) {
    for (int tried = margin;
        ;
        tried = tried > Candidate.UNIT ? Math.min(tried * 2 / 3, WIDEST_RETRY) : 0) {
      // The beam may leave a root without children; it must not lose a sentence its parse.
      if (backpointers.find(goal, tried, limit)
          && (build(goal, scorer, beam, limit)
              || (forest.edgeCount() <= limit && build(goal, scorer, NO_BEAM, limit)))) {
        return Optional.of(forest.finish());
      }
      if (tried == 0) {
        return Optional.empty();
      }
    }
  }

  /** Returns the forest with no narrower beam than was asked for, unless it has too many edges. */
  Optional<ScoredForest> forestIfItFits(Goal goal, Scorer scorer, int limit) {
    return backpointers.find(goal, margin, limit) && build(goal, scorer, beam, limit)
        ? Optional.of(forest.finish())
        : Optional.empty();
  }

  private ScoredForest thinForest(Goal goal, Scorer scorer, int limit) {
    if (!backpointers.find(goal, 0, limit)) {
      backpointers.findFew(goal, FEW_STEPS);
    }
    build(goal, scorer, NO_BEAM, ONE_HEAD);
    return forest.finish();
  }

  /** Returns false if the edges pass the limit, or the beam leaves no root. */
  private boolean build(Goal goal, Scorer scorer, double width, int limit) {
    if (from.length < chart.written()) {
      from = new int[2 * chart.written()];
      to = new int[from.length];
    }
    forest.reset(scorer, width);
    for (int cell : backpointers.cells()) {
      int start = backpointers.start(cell);
      int end = backpointers.end(cell);
      int firstNode = forest.nodeCount();
      for (int i = backpointers.firstEntry(cell); i < backpointers.firstEntry(cell + 1); i++) {
        int entry = backpointers.entry(i);
        if (backpointers.isReached(entry)) {
          addEntry(entry, start, end);
          if (limit == ONE_HEAD) {
            from[entry] = forest.bestSince(from[entry]);
            to[entry] = from[entry] + 1;
          } else if (forest.edgeCount() > limit) {
            return false;
          }
        }
      }
      if (cell > 0) {
        forest.pruneSince(firstNode);
      }
    }
    return addRoot(goal);
  }

  private void addEntry(int entry, int start, int end) {
    Sign sign = chart.sign(entry);
    boolean isPhrase = end - start > 1 && !NormalForm.hasAbsorbed(sign.form);
    forest.open(
        sign.category,
        isPhrase ? Factors.of(Kind.PHRASE, sign.label, start, end, 0) : Factors.EMPTY);
    from[entry] = forest.nodeCount();
    for (int i = backpointers.first(entry); i != Backpointers.NONE; i = backpointers.next(i)) {
      Step step = backpointers.step(i);
      if (step == null) {
        int word = forest.factor(Factors.ofWord(sign.label, start, backpointers.surprisal(i)));
        forest.addEdge(
            start, null, Forest.NO_CHILD, Forest.NO_CHILD, word, ForestBuilder.NO_FACTOR);
      } else if (backpointers.right(i) == Backpointers.NONE) {
        addUnary(step, backpointers.left(i), start, end);
      } else {
        addBinary(
            step, backpointers.left(i), backpointers.right(i), start, backpointers.split(i), end);
      }
    }
    to[entry] = forest.nodeCount();
  }

  private void addUnary(Step step, int child, int start, int end) {
    for (int node = from[child]; node < to[child]; node++) {
      int head = forest.head(node);
      int change = forest.factor(Factors.of(Kind.CHANGE, step.label(), start, head, end));
      forest.addEdge(
          head, step.combination(), node, Forest.NO_CHILD, change, ForestBuilder.NO_FACTOR);
    }
  }

  private void addBinary(Step step, int left, int right, int start, int split, int end) {
    Combination rule = step.combination();
    boolean absorbs = rule.rule().absorbsMark();
    boolean coordinates = rule.rule() == Rule.COORDINATION;
    Kind branchKind = coordinates ? Kind.CONJUNCTS : Kind.BRANCH;
    Kind linkKind = coordinates ? Kind.CONJUNCT_HEADS : Kind.LINK;
    int branch =
        absorbs
            ? ForestBuilder.NO_FACTOR
            : forest.factor(Factors.of(branchKind, step.label(), start, split, end));
    for (int l = from[left]; l < to[left]; l++) {
      for (int r = from[right]; r < to[right] && !forest.isPruned(l); r++) {
        if (!forest.isPruned(r)) {
          long link =
              absorbs
                  ? Factors.EMPTY
                  : Factors.of(
                      linkKind,
                      step.label(),
                      forest.head(l),
                      forest.head(r),
                      rule.headIsLeft() ? 0 : 1);
          forest.addEdge(
              forest.head(rule.headIsLeft() ? l : r), rule, l, r, branch, forest.factor(link));
        }
      }
    }
  }

  private boolean addRoot(Goal goal) {
    int root = forest.nodeCount();
    forest.open(Categories.S, Factors.EMPTY);
    for (int entry : goal.entries()) {
      if (backpointers.isReached(entry)) {
        for (int node = from[entry]; node < to[entry]; node++) {
          long factor =
              goal.isSentence()
                  ? Factors.of(Kind.ROOT, chart.sign(entry).label, forest.head(node), 0, 0)
                  : Factors.EMPTY;
          forest.addEdge(
              0, null, node, Forest.NO_CHILD, forest.factor(factor), ForestBuilder.NO_FACTOR);
        }
      }
    }
    return forest.nodeCount() > root;
  }
}
