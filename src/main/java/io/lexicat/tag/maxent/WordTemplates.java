package io.lexicat.tag.maxent;

import io.lexicat.tag.maxent.weights.FeatureHashes;
import io.lexicat.tag.maxent.weights.Features;
import io.lexicat.text.Scripts;
import java.util.Arrays;

/**
 * Features for any language and any tags, which need nothing but the words. A change to them makes
 * the saved models of this set wrong.
 */
final class WordTemplates implements Templates {
  private static final int REACH = 6;
  private static final double FAR = 0.5;
  private static final int STEM = 5;

  private final Words w;
  private final int[] scripts;

  WordTemplates(Words words) {
    this.w = words;
    this.scripts = new int[words.length];
    Arrays.setAll(scripts, i -> FeatureHashes.of(String.join(" ", Scripts.runs(words.text(i)))));
  }

  @Override
  public void local(int i, Features out) {
    spelling(i, out);
    context(i, out);
    parts(i, out);
  }

  private void spelling(int i, Features out) {
    String text = w.text(i);
    out.add(0, 0);
    out.add(1, w.exact(i));
    for (int size = 1; size <= 4 && size <= text.length(); size++) {
      out.add(3, w.suffix(i, size));
      out.add(4, w.prefix(i, size));
    }
    out.add(5, form(i), i == 0 ? 1 : 0);
    out.add(6, form(i), w.suffix(i, 1));
    out.add(7, script(i), Math.min(text.length(), 10));
    out.add(8, w.stem(i));
    out.add(9, w.prefix(i, STEM + 1));
    out.add(10, w.suffix(i, STEM + 1));
    text.codePoints().filter(Character::isIdeographic).limit(REACH).forEach(c -> out.add(11, c));
  }

  private void context(int i, Features out) {
    int word = w.lower(i);
    for (int d = -2; d <= 2; d++) {
      out.add(20, d, w.lower(i + d));
    }
    out.add(21, w.lower(i - 1), word);
    out.add(22, word, w.lower(i + 1));
    out.add(23, w.lower(i - 2), w.lower(i - 1));
    out.add(24, w.lower(i + 1), w.lower(i + 2));
    out.add(25, w.lower(i - 1), w.lower(i + 1));
    out.add(26, w.suffix(i - 1, 2));
    out.add(27, w.suffix(i + 1, 2));
    out.add(28, w.lower(i - 1), ending(i));
    out.add(29, ending(i), w.lower(i + 1));
    out.add(30, word, ending(i + 1));
    out.add(31, word, ending(i - 1));
    out.add(32, form(i - 1), form(i), form(i + 1));
    out.add(33, word, w.lower(i + 2));
    out.add(34, word, w.lower(i - 2));
    out.add(35, word, w.lower(w.length - 1));
    out.add(36, word, Math.min(i, 2), Math.min(w.length - i, 4));
    out.add(37, form(i), w.lower(i + 1));
    out.add(38, form(i), w.lower(i - 1));
  }

  private void parts(int i, Features out) {
    out.share(50, w.lower(i));
    out.share(51, w.stem(i));
    out.share(52, w.suffix(i, 2));
    out.share(53, w.suffix(i, 3));
    out.share(54, w.lower(i - 1));
    out.share(55, w.lower(i + 1));
    out.share(56, w.lower(i + 2));
    out.share(57, w.lower(i - 2));
    out.share(58, form(i), w.suffix(i, 1));
    out.share(59, w.lower(0), FeatureHashes.mix(w.lower(w.length - 1), Math.min(i, 3)));
    out.share(60, w.stem(i), w.lower(i + 1));
    out.share(61, Math.min(i, 4), Math.min(w.length - i, 6));
    out.share(62, ending(i + 1));
    out.share(63, ending(i - 1));
  }

  @Override
  public void stacked(int i, FirstPassTags g, Features out) {
    int word = w.lower(i);
    int kind = g.kind(i);
    local(i, out);
    for (int d = -2; d <= 2; d++) {
      g.addLikely(100, i + d, d, out);
      out.share(101, d, g.best(i + d));
    }
    out.add(102, g.best(i - 2), g.best(i - 1));
    out.add(103, g.best(i - 1), g.best(i + 1));
    out.add(104, g.best(i + 1), g.best(i + 2));
    out.add(105, word, g.kind(i - 1), g.kind(i + 1));
    out.add(106, word, g.kind(i + 1), g.kind(i + 2));
    out.add(107, word, g.kind(i - 2), g.kind(i - 1));
    out.add(108, word, g.best(i + 1));
    out.add(109, word, g.best(i - 1));
    out.share(110, g.kind(i - 1), g.kind(i + 1));
    out.share(
        111,
        FeatureHashes.mix(kind, g.kind(i + 1)),
        FeatureHashes.mix(g.kind(i + 2), g.kind(i + 3)));
    out.share(
        112,
        FeatureHashes.mix(kind, g.kind(i - 1)),
        FeatureHashes.mix(g.kind(i - 2), g.kind(i - 3)));
    out.share(113, kind, FeatureHashes.mix(g.kind(i + 1), g.kind(i + 2)));
    out.share(114, kind, FeatureHashes.mix(g.kind(i - 1), g.kind(i - 2)));
    for (int side : new int[] {-1, 1}) {
      for (int d = 2; d <= REACH && w.has(i + side * d); d++) {
        int far = i + side * d;
        out.addReal(115, FeatureHashes.mix(side, g.best(far)), FAR);
        out.addReal(116, FeatureHashes.mix(side, word, g.kind(far)), FAR);
        out.addReal(117, FeatureHashes.mix(side, kind, w.lower(far)), FAR);
      }
    }
  }

  private int script(int i) {
    return Words.at(scripts, i);
  }

  private int form(int i) {
    return FeatureHashes.mix(w.shape(i), script(i));
  }

  /** One character says as much in a script of syllables or words as two letters do. */
  private int ending(int i) {
    boolean dense =
        w.has(i) && !w.text(i).isEmpty() && Scripts.isJapanese(w.text(i).codePointAt(0));
    return FeatureHashes.mix(w.suffix(i, dense ? 1 : 2), dense ? script(i) : 0);
  }
}
