package io.lexicat.network;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.score.Factors;
import io.lexicat.score.Scorer;
import java.util.stream.DoubleStream;

/**
 * Scores a derivation by a weighted sum of what a network's heads say of its parts: the words'
 * categories (Lewis and Steedman 2014), their attachments (Yoshikawa, Noji and Matsumoto 2017), and
 * its phrases (Clark 2021).
 */
record NetworkScorer(
    NetworkGrammar grammar, Attachments attachments, Spans spans, boolean endsInStop)
    implements Scorer {

  /** No span costs the chart more than this, so that sure categories can overrule it. */
  static final double DEAREST_SPAN = 6;

  /** The log odds of a unary rule that training never saw. */
  static final double UNSEEN_CHANGE = -8;

  /** Most steps of a forest are far less likely than this. */
  static final double NEGLIGIBLE = 3e-4;

  /**
   * How much each part counts, where the log probability of a word's category counts 1.
   *
   * @param rareRule the cost of a rule instance that was never seen; it falls with each sighting
   * @param fragment the cost of a root that is no sentence, where there is a final stop
   * @param temperature divides the sum. The heads tell much the same, so their sum is too sure.
   */
  record Weights(
      double attachment,
      double span,
      double phrase,
      double change,
      double rareRule,
      double fragment,
      double temperature) {

    static Weights read(ModelInput in) {
      var weights =
          new Weights(
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble());
      in.require(
          weights.temperature > 0
              && DoubleStream.of(
                      weights.attachment,
                      weights.span,
                      weights.change,
                      weights.rareRule,
                      weights.fragment)
                  .allMatch(weight -> weight >= 0),
          "weights");
      return weights;
    }
  }

  @Override
  public double score(long factor) {
    Weights weights = grammar.weights();
    int label = Factors.label(factor);
    int first = Factors.first(factor);
    int third = Factors.third(factor);
    double score =
        switch (Factors.kind(factor)) {
          case NOTHING, PHRASE -> 0;
          case WORD -> Factors.logProbability(factor) + weights.attachment * absorbed(label, first);
          case ROOT ->
              weights.attachment * attachments.ofRoot(first)
                  - (endsInStop && !NetworkLabels.isSentence(label) ? weights.fragment : 0);
          case CHANGE -> weights.change * change(label, first, third) - rarity(label);
          case BRANCH, CONJUNCTS ->
              weights.span * spans.oddsOfPhrase(first, third)
                  + weights.phrase
                      * spans.ofCategory(first, third, Math.max(0, NetworkLabels.result(label)))
                  - rarity(label);
          case LINK, CONJUNCT_HEADS -> {
            int dependent = Factors.linkDependent(factor);
            yield weights.attachment
                * (attachments.of(dependent, Factors.linkHead(factor))
                    - absorbed(label, dependent));
          }
        };
    return score / weights.temperature;
  }

  /** Absorbing has no factor. So a mark is scored as absorbed, and a link takes that back. */
  private double absorbed(int label, int word) {
    return NetworkLabels.isMark(label) ? attachments.of(word, word) : 0;
  }

  private double change(int label, int start, int end) {
    int result = NetworkLabels.result(label);
    return result < 0 ? UNSEEN_CHANGE : spans.oddsOfChange(start, end, result);
  }

  private double rarity(int label) {
    return grammar.weights().rareRule / (1 + NetworkLabels.count(label));
  }

  @Override
  public double negligible() {
    return NEGLIGIBLE;
  }

  @Override
  public SpanCosts spanCosts() {
    double weight = grammar.weights().span;
    return (start, end) ->
        (int)
            (Factors.UNIT
                * Math.min(DEAREST_SPAN, Math.max(0, -weight * spans.oddsOfPhrase(start, end))));
  }
}
