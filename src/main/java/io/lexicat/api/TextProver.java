package io.lexicat.api;

import io.lexicat.analysis.Analyzers;
import io.lexicat.drs.Box;
import io.lexicat.drs.Nltk;
import io.lexicat.entail.Entailer;
import io.lexicat.entail.Verdict;
import io.lexicat.entail.WordKnowledge;
import java.util.List;
import org.slf4j.LoggerFactory;

/**
 * Tells whether an English sentence follows from others. Immutable and thread-safe. It needs the
 * optional dependencies Z3 and WordNet.
 */
public final class TextProver {
  private final Entailer entailer;

  /**
   * What was proved.
   *
   * @param label {@code entailment}, {@code contradiction} or {@code neutral}
   * @param premises a formula for each of their sentences
   * @param axioms those that the proof used
   * @param bounded whether a search was given up, so that {@code neutral} may be wrong
   */
  public record Answer(
      String label,
      List<String> premises,
      String hypothesis,
      List<String> axioms,
      boolean bounded) {}

  private TextProver(Entailer entailer) {
    this.entailer = entailer;
  }

  /** The prover that parses with {@code accurate}. */
  public static TextProver english() {
    return of(
        Analyzers.defaultModel(warning -> LoggerFactory.getLogger(TextProver.class).warn(warning)));
  }

  /**
   * The prover that parses with {@code accurate}, {@code fast}, {@code classic}, or the model at a
   * path.
   */
  public static TextProver of(String model) {
    return new TextProver(
        new Entailer(
            Analyzers.named(model, Entailer.SETTINGS), WordKnowledge.WORDNET, Entailer.STEPS));
  }

  /**
   * The same with these axioms beside WordNet's, such as {@code hen => bird} or {@code wet != dry}.
   */
  public TextProver withAxioms(String... axioms) {
    return new TextProver(
        new Entailer(
            entailer.analyzer(),
            WordKnowledge.with("the axioms", List.of(axioms)),
            entailer.steps()));
  }

  public Answer entail(List<String> premises, String hypothesis) {
    Verdict verdict = entailer.of(premises, hypothesis);
    return new Answer(
        verdict.answer(),
        formulas(verdict.premises()),
        Nltk.formula(Box.merged(verdict.hypothesis())),
        formulas(verdict.axioms()),
        verdict.bounded());
  }

  private static List<String> formulas(List<Box> boxes) {
    return boxes.stream().map(Nltk::formula).toList();
  }
}
