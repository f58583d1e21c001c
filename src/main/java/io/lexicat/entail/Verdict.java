package io.lexicat.entail;

import io.lexicat.drs.Box;
import io.lexicat.drs.Tptp;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Whether a hypothesis follows from some premises.
 *
 * @param premises a box for each of their sentences
 * @param axioms those that the proof used
 * @param bounded whether a search was given up, so that {@code NEUTRAL} may be wrong
 */
public record Verdict(
    Label label, List<Box> premises, List<Box> hypothesis, List<Box> axioms, boolean bounded) {
  /** The three answers. */
  public enum Label {
    ENTAILMENT,
    CONTRADICTION,
    NEUTRAL
  }

  /** As every output spells it. */
  public String answer() {
    return label.name().toLowerCase(Locale.ROOT);
  }

  /**
   * The problem for another prover. For a contradiction, the hypothesis is one more axiom and there
   * is no conjecture.
   */
  public String tptp() {
    var lines = new StringJoiner("\n", "", "\n");
    IntStream.range(0, axioms.size())
        .forEach(i -> lines.add(Tptp.closed("axiom" + (i + 1), "axiom", axioms.get(i))));
    IntStream.range(0, premises.size())
        .forEach(i -> lines.add(Tptp.axiom("premise" + (i + 1), premises.get(i), "")));
    return lines
        .add(
            Tptp.closed(
                "hypothesis",
                label == Label.CONTRADICTION ? "axiom" : "conjecture",
                Box.merged(hypothesis)))
        .toString();
  }
}
