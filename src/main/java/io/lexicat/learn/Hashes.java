package io.lexicat.learn;

/** Names words, rules and features by numbers. Model files rely on these never changing. */
public final class Hashes {
  private static final long ODD = 0x9e3779b97f4a7c15L;

  private Hashes() {}

  public static long of(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  /** A hash of both, whose high bits are the best mixed. */
  public static long mix(long hash, long value) {
    return (Long.rotateLeft(hash, 29) + value + 1) * ODD;
  }
}
