package io.lexicat.network;

import io.lexicat.score.CostModel;

/**
 * What a student's heads say of the parts of a derivation, as costs. Unlike {@link NetworkScorer}
 * it gives nothing for a likely phrase or unary rule, and only charges for an unlikely one.
 */
record StudentScorer(
    NetworkScorer.Weights weights, Attachments attachments, Spans spans, boolean endsInStop)
    implements CostModel {
  @Override
  public float attachment(int dependent, int head) {
    return (float) -weights.attachment() * attachments.of(dependent, head);
  }

  @Override
  public float span(int start, int end) {
    return (float)
        Math.min(
            NetworkScorer.DEAREST_SPAN, weights.span() * surprisal(spans.oneOfOdds(start, end, 0)));
  }

  @Override
  public float rule(int label) {
    return (float) weights.rareRule() / (1 + NetworkLabels.count(label));
  }

  @Override
  public float change(int label, int start, int end) {
    int result = NetworkLabels.result(label);
    double odds =
        result < 0 ? NetworkScorer.UNSEEN_CHANGE : spans.oneOfOdds(start, end, 1 + result);
    return (float) (weights.change() * surprisal(odds)) + rule(label);
  }

  /** Within 0.07 of log(1 + exp(-odds)), and far quicker. */
  private static double surprisal(double odds) {
    double bend = 1 - Math.abs(odds) / 3;
    return (odds < 0 ? -odds : 0) + (bend > 0 ? 0.7 * bend * bend : 0);
  }

  @Override
  public float root(int label) {
    return endsInStop && !NetworkLabels.isSentence(label) ? (float) weights.fragment() : 0;
  }

  @Override
  public boolean isMark(int label) {
    return NetworkLabels.isMark(label);
  }

  @Override
  public double temperature() {
    return weights.temperature();
  }

  @Override
  public double negligible() {
    return NetworkScorer.NEGLIGIBLE;
  }
}
