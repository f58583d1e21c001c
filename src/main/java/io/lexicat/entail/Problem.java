package io.lexicat.entail;

import io.lexicat.drs.AxiomBoxes;
import io.lexicat.drs.Box;
import io.lexicat.drs.Box.Given;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Some premises and a hypothesis, with a box for each sentence. */
record Problem(List<Box> premises, List<Box> hypothesis) {
  /** Takes the bound on each search. */
  Verdict solve(WordKnowledge knowledge, int steps) {
    List<Box> lexical =
        Axioms.of(Stream.concat(premises.stream(), hypothesis.stream()).toList(), knowledge);
    // What the hypothesis takes for granted need not be proved (Strawson entailment: von Fintel
    // 1999).
    Stream<Box> granted = described(hypothesis, Set.of(Given.SINGULAR, Given.PLURAL));
    List<Box> forFollowing =
        Stream.of(
                lexical.stream(),
                granted,
                Stream.concat(
                        described(premises, Set.of(Given.PLURAL, Given.EVENT)),
                        described(hypothesis, Set.of(Given.EVENT)))
                    .map(AxiomBoxes::unique))
            .flatMap(each -> each)
            .toList();
    // Two sentences conflict only if "the hen" is the same hen in both.
    // Several premises may bring in several hens, so "a hen" then picks out none of them.
    Set<Given> shared =
        premises.size() == 1
            ? EnumSet.allOf(Given.class)
            : EnumSet.complementOf(EnumSet.of(Given.IN_VIEW));
    Stream<Box> same =
        Stream.of(premises, hypothesis)
            .flatMap(side -> described(side, shared))
            .map(AxiomBoxes::unique);
    Box given = Box.merged(premises);
    Box claimed = Box.merged(hypothesis);
    Prover.Outcome follows =
        refute(steps, List.of(given, claimed.denied()), List.of(given), forFollowing);
    if (follows.used().isPresent()) {
      return new Verdict(
          Verdict.Label.ENTAILMENT, premises, hypothesis, follows.used().get(), false);
    }
    Prover.Outcome conflicts =
        refute(
            steps,
            List.of(given, claimed),
            List.of(given, claimed),
            Stream.concat(lexical.stream(), same).toList());
    return conflicts.used().isPresent()
        ? new Verdict(
            Verdict.Label.CONTRADICTION, premises, hypothesis, conflicts.used().get(), false)
        : new Verdict(
            Verdict.Label.NEUTRAL,
            premises,
            hypothesis,
            List.of(),
            follows.bounded() || conflicts.bounded());
  }

  private static Stream<Box> described(List<Box> sentences, Set<Given> kinds) {
    return sentences.stream()
        .flatMap(box -> box.described().stream())
        .filter(one -> kinds.contains(one.given()))
        .map(Box.Described::description);
  }

  /**
   * An axiom that one side refutes by itself is withdrawn: a black and white dog would otherwise
   * prove anything.
   */
  private static Prover.Outcome refute(
      int steps, List<Box> formulas, List<Box> sides, List<Box> axioms) {
    List<Box> kept = new ArrayList<>(axioms);
    while (true) {
      Prover.Outcome outcome = Prover.refute(formulas, kept, steps);
      List<Box> used = outcome.used().orElse(List.of());
      List<Box> refuted =
          used.isEmpty()
              ? used
              : sides.stream()
                  .flatMap(side -> Prover.refute(List.of(side), used, steps).used().stream())
                  .flatMap(List::stream)
                  .toList();
      if (!kept.removeAll(refuted)) {
        return outcome;
      }
    }
  }
}
