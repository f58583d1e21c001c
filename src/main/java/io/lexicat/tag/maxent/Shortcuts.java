package io.lexicat.tag.maxent;

import io.lexicat.learn.LogSpace;
import io.lexicat.tag.maxent.weights.PackedScorer;

/**
 * How far a word's best tag must lead the next for the tagger to spare itself some work. All are in
 * {@link PackedScorer}'s units.
 *
 * @param byWords with this lead from {@link WordScores} alone, the other features are not looked up
 * @param byFirstPass with this lead after the first pass, the word is settled and has no second
 * @param weighedAgain the second pass weighs the tags that are at most this far behind
 */
record Shortcuts(int byWords, int byFirstPass, int weighedAgain) {
  /** Just what the model was trained for. */
  static final Shortcuts NONE =
      new Shortcuts(
          Integer.MAX_VALUE, nats(-LogSpace.log(Chain.BETA)), nats(-LogSpace.log(Chain.BETA)));

  /** A POS tag with such leads is almost never overturned, and no stage uses the far-off ones. */
  static final Shortcuts POS = new Shortcuts(nats(4), nats(4), nats(5));

  static int nats(double nats) {
    return (int) (nats * PackedScorer.PER_NAT);
  }
}
