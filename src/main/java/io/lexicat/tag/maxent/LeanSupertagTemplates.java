package io.lexicat.tag.maxent;

import static io.lexicat.tag.maxent.weights.FeatureHashes.mix;

import io.lexicat.tag.maxent.weights.Features;

/**
 * The half of {@link SupertagTemplates} that a trained model missed most when each was left out. A
 * model of these alone is as accurate. A change to them makes the saved models of this set wrong.
 */
final class LeanSupertagTemplates implements Templates {

  private final Words w;
  private final WindowTemplates window;
  private final Outline o;
  private final CommonSupertagFeatures common;

  /** Questions need some more features, and are too few for those to cost time. */
  private final boolean question;

  LeanSupertagTemplates(Words words) {
    this.w = words;
    this.window = new WindowTemplates(words);
    this.o = new Outline(words, words.posNames);
    this.common = new CommonSupertagFeatures(words, window, o);
    this.question = words.text(words.length - 1).equals("?");
  }

  @Override
  public void local(int i, Features out) {
    window.local(i, out);
    common.spelling(i, out);
    neighbours(i, out);
    outline(i, out);
    sentence(i, out);
    common.frames(i, out);
  }

  private void neighbours(int i, Features out) {
    int word = w.lower(i);
    int pos = w.pos(i);
    int before = w.pos(i - 1);
    int after = w.pos(i + 1);
    window.addPos(20, i, before, out);
    window.addPos(21, i, after, out);
    out.add(22, before, pos, after);
    out.add(25, mix(pos, after), w.pos(i + 2), w.pos(i + 3));
    out.add(26, word, before);
    window.addPos(27, i + 1, word, out);
    out.add(30, pos, w.lower(i + 1));
    out.add(32, word, w.lower(i + 1));
  }

  private void outline(int i, Features out) {
    int word = w.lower(i);
    int pos = w.pos(i);
    int verb = o.verbBefore[i];
    out.add(40, pos, o.left(i, 2));
    out.add(42, pos, o.right(i, 2));
    out.add(43, pos, o.right(i, 4));
    out.add(48, word, w.stem(verb));
    out.add(51, pos, w.lower(o.previous[i]), o.right(i, 1));
    out.add(53, pos, o.unitEnd[i] - i, i - o.unitStart[i]);
  }

  private void sentence(int i, Features out) {
    int pos = w.pos(i);
    out.add(60, pos, o.verbsAround(i), question ? 1 : 0);
    if (question) {
      out.add(52, w.lower(i), w.pos(o.verbAfter[i]), w.pos(o.nextHead(i)));
      out.add(61, w.lower(i), o.verbsAround(i));
      out.add(62, pos, w.lower(0), o.finiteBetween(-1, i));
      out.add(49, pos, w.lower(o.verbBefore[i]), o.left(i, 1));
    }
    common.embedding(i, out);
  }

  @Override
  public void stacked(int i, FirstPassTags g, Features out) {
    int word = w.lower(i);
    int pos = w.pos(i);
    int next = o.next[i];
    int afterNext = next < w.length ? o.next[next] : next;

    window.stacked(i, g, out);
    out.add(101, word);
    out.add(103, g.best(i + 1), g.best(i + 2));
    g.addLikely(111, afterNext, mix(pos, o.right(i, 1)), out);
    out.add(118, pos, g.best(0), o.verbsAround(i));
    out.share(122, g.best(afterNext), o.right(i, 1));
    out.share(124, g.best(i + 1));
    if (question) {
      g.addLikely(105, o.verbBefore[i], pos, out);
      g.addLikely(106, o.verbAfter[i], pos, out);
      g.addLikely(109, o.whBefore[i], mix(pos, o.finiteBetween(o.whBefore[i], i)), out);
      out.add(115, word, g.best(o.verbAfter[i]));
    }
  }
}
