package io.lexicat.tag.maxent;

import static io.lexicat.tag.maxent.weights.FeatureHashes.mix;

import io.lexicat.tag.maxent.weights.Features;

/**
 * Features for English supertagging: the five-word window, and what lies beyond it. A change to
 * them makes the saved models of this set wrong.
 */
final class SupertagTemplates implements Templates {

  private final Words w;
  private final WindowTemplates window;
  private final Outline o;
  private final CommonSupertagFeatures common;

  SupertagTemplates(Words words) {
    this.w = words;
    this.window = new WindowTemplates(words);
    this.o = new Outline(words, words.posNames);
    this.common = new CommonSupertagFeatures(words, window, o);
  }

  Outline outline() {
    return o;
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
    out.add(23, w.pos(i - 2), before, pos);
    out.add(24, pos, after, w.pos(i + 2));
    out.add(25, mix(pos, after), w.pos(i + 2), w.pos(i + 3));
    out.add(26, word, before);
    window.addPos(27, i + 1, word, out);
    out.add(28, word, after, w.pos(i + 2));
    out.add(29, pos, w.lower(i - 1));
    out.add(30, pos, w.lower(i + 1));
    out.add(31, w.lower(i - 1), word);
    out.add(32, word, w.lower(i + 1));
    out.add(33, pos, w.lower(i + 1), w.pos(i + 2));
    out.add(34, pos, w.lower(i - 1), w.pos(i - 2));
    out.add(35, pos, after, w.lower(i + 2));
  }

  private void outline(int i, Features out) {
    int word = w.lower(i);
    int pos = w.pos(i);
    int verb = o.verbBefore[i];
    out.add(40, pos, o.left(i, 2));
    out.add(41, pos, o.left(i, 4));
    out.add(42, pos, o.right(i, 2));
    out.add(43, pos, o.right(i, 4));
    out.add(44, pos, o.left(i, 1), o.right(i, 3));
    out.add(45, word, o.left(i, 2));
    out.add(46, word, o.right(i, 2));
    out.add(47, word, o.right(i, 3));
    out.add(48, word, w.stem(verb));
    out.add(49, pos, w.lower(verb), o.left(i, 1));
    out.add(50, word, w.lower(o.nextHead(i)));
    out.add(51, pos, w.lower(o.previous[i]), o.right(i, 1));
    out.add(52, word, w.pos(o.verbAfter[i]), w.pos(o.nextHead(i)));
    out.add(53, pos, o.unitEnd[i] - i, i - o.unitStart[i]);
    out.add(54, word, w.lower(o.prepositionBefore[i]), o.prepositionBefore[i] > verb ? 1 : 0);
  }

  private void sentence(int i, Features out) {
    int pos = w.pos(i);
    int question = w.text(w.length - 1).equals("?") ? 1 : 0;
    out.add(60, pos, o.verbsAround(i), question);
    out.add(61, w.lower(i), o.verbsAround(i), question);
    out.add(62, mix(pos, question), w.lower(0), o.finiteBetween(-1, i));
    common.embedding(i, out);
  }

  @Override
  public void stacked(int i, FirstPassTags g, Features out) {
    int word = w.lower(i);
    int pos = w.pos(i);
    int verb = o.verbBefore[i];
    int previous = o.previous[i];
    int next = o.next[i];
    int afterNext = next < w.length ? o.next[next] : next;
    int beforePrevious = previous >= 0 ? o.previous[previous] : previous;

    window.stacked(i, g, out);
    out.add(101, word);
    out.add(102, g.best(i - 2), g.best(i - 1));
    out.add(103, g.best(i + 1), g.best(i + 2));
    out.add(104, g.best(i - 1), g.best(i + 1));
    g.addLikely(105, verb, pos, out);
    g.addLikely(106, o.verbAfter[i], pos, out);
    g.addLikely(
        107, o.prepositionAfter[i], mix(pos, o.prepositionAfter[i] < o.verbAfter[i] ? 1 : 0), out);
    g.addLikely(108, o.prepositionBefore[i], mix(pos, o.prepositionBefore[i] > verb ? 1 : 0), out);
    g.addLikely(109, o.whBefore[i], mix(pos, o.finiteBetween(o.whBefore[i], i)), out);
    g.addLikely(110, next, pos, out);
    g.addLikely(111, afterNext, mix(pos, o.right(i, 1)), out);
    g.addLikely(112, previous, pos, out);
    g.addLikely(113, beforePrevious, mix(pos, o.left(i, 1)), out);
    out.add(114, word, g.best(verb), o.left(i, 1));
    out.add(115, word, g.best(o.verbAfter[i]));
    out.add(116, pos, g.best(verb), g.best(o.verbAfter[i]));
    out.add(117, word, g.best(afterNext));
    out.add(118, pos, g.best(0), o.verbsAround(i));
    out.add(119, pos, g.best(verb), g.best(verb < 0 ? verb : o.verbBefore[verb]));
    int later = o.verbAfter[i];
    out.add(120, pos, g.best(later), g.best(later < w.length ? o.verbAfter[later] : later));
    out.share(121, pos, g.best(next));
    out.share(122, g.best(afterNext), o.right(i, 1));
    out.share(123, pos, g.best(verb));
    out.share(124, g.best(i + 1));
    out.share(125, g.best(i - 1));
  }
}
