package io.lexicat.tag.maxent;

import io.lexicat.tag.maxent.weights.FeatureHashes;
import io.lexicat.tag.maxent.weights.Features;

/**
 * Features for LTAG. A tree joins a word's arguments with its place in the sentence, and few such
 * pairs are frequent, so more of the evidence goes to the parts of trees than to those of CCG
 * categories. A change to them makes the saved models of this set wrong.
 */
final class TreeTemplates implements Templates {
  private final Words w;
  private final SupertagTemplates base;
  private final Outline o;

  TreeTemplates(Words words) {
    this.w = words;
    this.base = new SupertagTemplates(words);
    this.o = base.outline();
  }

  @Override
  public void local(int i, Features out) {
    base.local(i, out);
    int pos = w.pos(i);
    int kind = w.posNames[i].startsWith("V") ? 1 : pos;
    int verb = o.verbBefore[i];
    int wh = o.whBefore[i];
    int earlier = verb < 0 ? verb : o.verbBefore[verb];
    out.add(80, pos, FeatureHashes.mix(w.lower(verb), o.left(Math.max(0, verb), 2)), o.left(i, 1));
    out.share(81, kind, o.left(i, 4));
    out.share(82, pos, FeatureHashes.mix(w.lower(i - 1), w.pos(i - 2)));
    out.share(83, FeatureHashes.mix(kind, o.left(i, 1)), o.left(Math.max(0, verb), 3));
    out.share(84, FeatureHashes.mix(pos, w.lower(verb)), w.lower(earlier));
    out.share(
        85,
        FeatureHashes.mix(kind, w.lower(0)),
        FeatureHashes.mix(o.verbsAround(i), w.lower(w.length - 1)));
    out.share(86, pos, o.right(i, 1));
    compound(i, out);
    attachment(i, out);
    if (wh >= 0) {
      out.share(
          87,
          FeatureHashes.mix(kind, w.lower(wh), w.pos(wh - 1)),
          FeatureHashes.mix(o.finiteBetween(wh, i), o.right(wh, 1)));
    }
    if (o.opener[i] >= 0) {
      out.share(
          88,
          FeatureHashes.mix(kind, w.pos(o.opener[i] - 1)),
          FeatureHashes.mix(w.pos(o.closer[i] + 1), o.right(i, 1)));
    }
  }

  @Override
  public void stacked(int i, FirstPassTags g, Features out) {
    base.stacked(i, g, out);
    int wh = o.whBefore[i];
    out.share(130, g.best(o.previous[i]), o.left(i, 2));
    out.share(131, g.best(o.verbAfter[i]), o.right(i, 1));
    out.share(132, g.best(w.length - 1), o.verbsAround(i));
    out.share(133, g.best(o.prepositionAfter[i]), o.prepositionAfter[i] < o.verbAfter[i] ? 1 : 0);
    out.add(135, w.lower(i), g.best(i - 1), g.best(i + 1));
    out.add(136, g.best(i), g.best(i + 1), g.best(i + 2));
    out.add(137, g.best(i - 2), g.best(i - 1), g.best(i));
    out.add(138, g.best(i), g.best(o.nextHead(i)), w.pos(i + 1));
    out.add(139, g.best(i), g.best(o.unitStart[i] - 1), g.best(o.unitEnd[i] + 1));
    attachment(i, out);
    if (wh >= 0) {
      out.share(134, g.best(wh), o.finiteBetween(wh, i));
    }
  }

  /** Which words of a compound or a coordination belong together. */
  private void compound(int i, Features out) {
    int pos = w.pos(i);
    out.add(89, w.lower(i), o.unitEnd[i] - i, Math.min(2, i - o.unitStart[i]));
    out.add(90, FeatureHashes.mix(pos, w.lower(i + 1)), o.unitEnd[i] - i);
    out.add(91, w.shape(i - 1), w.shape(i), FeatureHashes.mix(w.shape(i + 1), w.pos(i + 2)));
    out.add(
        92,
        FeatureHashes.mix(w.lower(i), alike(i - 1, i + 1)),
        alike(i - 1, o.nextHead(i)),
        FeatureHashes.mix(w.pos(i - 1), w.pos(i + 1)));
    out.add(
        93, FeatureHashes.mix(pos, w.lower(i - 1), alike(i - 2, i)), w.pos(i - 2), w.pos(i + 1));
    out.add(94, pos, w.lower(o.unitStart[i] - 1), w.lower(o.unitEnd[i] + 1));
  }

  private void attachment(int i, Features out) {
    if (w.posNames[i].equals("IN") || w.posNames[i].equals("TO")) {
      out.add(95, w.lower(i), w.stem(i - 1), o.verbBefore[i] < 0 ? 0 : 1);
      out.add(96, w.lower(i), w.stem(o.verbBefore[i]), o.left(i, 1));
      out.add(97, w.lower(i), w.stem(o.nextHead(i)));
      out.add(98, w.lower(i), w.suffix(i - 1, 3), o.left(i, 3));
    }
  }

  /** How far two words look the same, as conjuncts often do. */
  private int alike(int a, int b) {
    return (w.pos(a) == w.pos(b) ? 1 : 0)
        + (w.shape(a) == w.shape(b) ? 2 : 0)
        + (w.suffix(a, 2) == w.suffix(b, 2) ? 4 : 0)
        + (w.stem(a) == w.stem(b) ? 8 : 0);
  }
}
