package io.lexicat.tag.maxent;

import static io.lexicat.tag.maxent.weights.FeatureHashes.mix;

import io.lexicat.tag.maxent.weights.Features;

/**
 * The features that {@link SupertagTemplates} and {@link LeanSupertagTemplates} both have. A change
 * to them makes the saved models of both sets wrong.
 */
final class CommonSupertagFeatures {

  private final Words w;
  private final WindowTemplates window;
  private final Outline o;

  CommonSupertagFeatures(Words words, WindowTemplates window, Outline outline) {
    this.w = words;
    this.window = window;
    this.o = outline;
  }

  void spelling(int i, Features out) {
    int pos = w.pos(i);
    window.addPos(10, i, w.lower(i), out);
    out.add(11, pos, w.suffix(i, 3));
    out.add(12, pos, w.shape(i), w.shape(i + 1));
    out.add(13, pos, w.lastPiece(i));
  }

  /** The wh-word before a word, and the brackets around it. */
  void embedding(int i, Features out) {
    int pos = w.pos(i);
    int wh = o.whBefore[i];
    if (wh >= 0) {
      out.add(
          63, mix(pos, w.lower(wh)), mix(o.finiteBetween(wh, i), o.right(wh, 2)), o.right(i, 1));
    }
    if (o.opener[i] >= 0) {
      out.add(64, pos, o.finiteBetween(o.opener[i], o.closer[i]), o.right(i, 1));
    }
    if (w.posNames[i].equals("-LRB-")) {
      out.add(65, w.pos(i - 1), w.pos(o.closer[i] + 1));
      out.add(66, w.lower(i), w.shape(o.closer[i] - 1), w.lower(o.closer[i] + 1));
    }
  }

  /** What a word takes is much the same in all its forms. */
  void frames(int i, Features out) {
    int verb = w.posNames[i].startsWith("V") ? 1 : w.pos(i);
    int stem = mix(w.stem(i), verb);
    out.share(70, stem);
    out.share(71, stem, w.lower(o.next[i]));
    out.share(72, stem, o.right(i, 2));
    out.share(73, verb, o.right(i, 3));
    out.share(74, verb, w.lower(i + 1));
    out.share(75, w.pos(i), o.left(i, 2));
    out.share(76, stem, w.lower(o.prepositionAfter[i]));
    out.share(77, w.pos(i), w.lower(o.verbBefore[i]));
  }
}
