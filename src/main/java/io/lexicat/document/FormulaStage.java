package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.drs.Box;
import io.lexicat.drs.Composer;
import io.lexicat.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Gives each English sentence its box of logic. It resolves references first, so that a pronoun is
 * its antecedent's referent.
 */
public record FormulaStage(DiscourseStage references) implements Stage {
  public FormulaStage() {
    this(DiscourseStage.ofReferences());
  }

  /** The boxes of some parsed sentences that are a document by themselves. */
  public static List<Box> boxesOf(List<AnalysedSentence> sentences) {
    return new FormulaStage()
        .over(sentences).stream().map(sentence -> sentence.discourse().box()).toList();
  }

  @Override
  public Signature signature() {
    return new Signature(references.signature().needs(), Set.of(Layer.FORMULAS), List.of());
  }

  @Override
  public Optional<Stage> preparation() {
    return references.preparation();
  }

  @Override
  public Pass begin() {
    Pass resolving = references.begin();
    var composer = new Composer();
    return new Pass() {
      @Override
      public List<AnalysedSentence> next(AnalysedSentence sentence) {
        return resolving.next(sentence).stream().map(this::composed).toList();
      }

      @Override
      public List<AnalysedSentence> end() {
        return resolving.end().stream().map(this::composed).toList();
      }

      private AnalysedSentence composed(AnalysedSentence sentence) {
        if (sentence.tokens().isEmpty() || sentence.status() == ParseStatus.SKIPPED) {
          return sentence;
        }
        List<Span> tokens = sentence.tokens().stream().map(AnalysedToken::span).toList();
        return sentence.with(
            sentence
                .discourse()
                .with(
                    composer.next(
                        sentence.meaning().orElseThrow(),
                        tokens,
                        sentence.discourse().references())));
      }
    };
  }
}
