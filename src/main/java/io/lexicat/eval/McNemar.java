package io.lexicat.eval;

import java.util.BitSet;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * McNemar's test of two systems on the same decisions, with the correction for continuity.
 *
 * @param onlyFirst how often the first was right and the second wrong
 * @param onlySecond the reverse
 */
public record McNemar(long onlyFirst, long onlySecond) {
  /** Takes the decisions that each system got right. */
  public static McNemar of(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.and(second);
    return new McNemar(
        first.cardinality() - both.cardinality(), second.cardinality() - both.cardinality());
  }

  public double chiSquared() {
    double excess = Math.max(0, Math.abs(onlyFirst - onlySecond) - 1);
    return excess * excess / Math.max(1, onlyFirst + onlySecond);
  }

  /**
   * The chance of so great a difference if the systems are equally good. It needs Commons Numbers,
   * an optional dependency.
   */
  public double p() {
    return Erfc.value(Math.sqrt(chiSquared() / 2));
  }
}
