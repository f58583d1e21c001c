package io.lexicat.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.extract.Statement;
import io.lexicat.extract.StatementFilter;
import io.lexicat.reference.ReferenceModel;
import io.lexicat.reference.References;
import io.lexicat.reference.Resolver;
import io.lexicat.reference.SentenceFacts;
import io.lexicat.reference.StatementContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/**
 * Finds a document's references and quotations, and gives its statements their names and speakers.
 *
 * @param filter chooses the statements, if any are wanted
 */
public record DiscourseStage(ReferenceModel model, Optional<StatementFilter> filter)
    implements Stage {
  public static DiscourseStage ofReferences() {
    return new DiscourseStage(ReferenceModel.load(ReferenceModel.SHIPPED), Optional.empty());
  }

  public static DiscourseStage ofStatements(StatementFilter filter) {
    return new DiscourseStage(ofReferences().model, Optional.of(filter));
  }

  /** The statements of a parsed sentence that is a document by itself. */
  public static AnalysedSentence alone(AnalysedSentence sentence) {
    return ofStatements(StatementFilter.ALL).over(List.of(sentence)).get(0);
  }

  /** What resolving needs of a parsed sentence. */
  public static SentenceFacts factsOf(AnalysedSentence sentence) {
    return new MeaningStage(false).apply(sentence).discourse().facts().orElseThrow();
  }

  @Override
  public Signature signature() {
    return new Signature(
        Set.of(Layer.POS, Layer.PARSES),
        Set.of(filter.isPresent() ? Layer.STATEMENTS : Layer.REFERENCES),
        List.of());
  }

  @Override
  public Optional<Stage> preparation() {
    return Optional.of(new MeaningStage(filter.isPresent()));
  }

  @Override
  public Pass begin() {
    var resolver = new Resolver(model);
    var preparation = new MeaningStage(filter.isPresent());
    Queue<AnalysedSentence> held = new ArrayDeque<>();
    return new Pass() {
      @Override
      public List<AnalysedSentence> next(AnalysedSentence given) {
        AnalysedSentence sentence =
            given.discourse().facts().isPresent() || given.tokens().isEmpty()
                ? given
                : preparation.apply(given);
        held.add(sentence);
        return finished(
            resolver.next(
                sentence.discourse().facts().orElse(SentenceFacts.NONE),
                sentence.discourse().chains()));
      }

      @Override
      public List<AnalysedSentence> end() {
        return finished(resolver.end());
      }

      private List<AnalysedSentence> finished(List<References> resolved) {
        List<AnalysedSentence> done = new ArrayList<>(resolved.size());
        for (References references : resolved) {
          AnalysedSentence sentence = held.remove();
          done.add(
              sentence
                  .withStatements(
                      filter
                          .map(
                              one ->
                                  select(
                                      one,
                                      sentence,
                                      new StatementContext(references, resolver::expanded)))
                          .orElse(List.of()))
                  .with(sentence.discourse().with(references)));
        }
        return done;
      }
    };
  }

  private static List<Statement> select(
      StatementFilter filter, AnalysedSentence sentence, StatementContext context) {
    return filter.select(
        sentence.statements().stream().map(context::applyTo).toList(),
        sentence::parsedWords,
        sentence.tokens().stream().map(AnalysedToken::span).toList(),
        sentence.origin().marked());
  }
}
