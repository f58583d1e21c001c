package io.lexicat.tag.maxent.weights;

/** Names words and features by numbers. Model files hold these numbers: they must never change. */
public final class FeatureHashes {
  private FeatureHashes() {}

  public static int of(String text) {
    return of(text, 0, text.length());
  }

  public static int of(String text, int from, int to) {
    int hash = 0x811c9dc5;
    for (int i = from; i < to; i++) {
      hash = (hash ^ text.charAt(i)) * 0x01000193;
    }
    return mix(hash, to - from);
  }

  public static int mix(int a, int b) {
    long hash = (((long) a << 32) | (b & 0xffffffffL)) * 0x9e3779b97f4a7c15L;
    return (int) (((hash ^ (hash >>> 32)) * 0xd6e8feb86659fd93L) >>> 32);
  }

  public static int mix(int a, int b, int c) {
    return mix(mix(a, b), c);
  }
}
