package io.lexicat.realize;

import io.lexicat.base.Settings;
import io.lexicat.learn.ngram.BackoffModel;
import io.lexicat.logic.Expansion;
import io.lexicat.logic.LogicalForm;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.realize.hypertag.NodeTags;
import io.lexicat.realize.rerank.Candidate;
import io.lexicat.realize.rerank.Rereading;
import io.lexicat.realize.score.FactoredModel;
import io.lexicat.realize.score.LanguageModel;
import io.lexicat.realize.surface.Surface;
import io.lexicat.realize.surface.Unexpressed;
import io.lexicat.realize.surface.Wording;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Makes sentences of hypertagged logical forms (Espinosa, White and Mehay 2008). Every form gets a
 * sentence with a word for each node, within the limits. Thread-safe.
 */
public record Realizer(
    RealizerModel model, LanguageModel languageModel, Rereading.Reader reader, Settings settings) {
  /** A logical form with the tags of its nodes. */
  public record Input(LogicalForm form, List<NodeTags> tags) {}

  /**
   * A realizer with its model's language models.
   *
   * @param words stands in for the model's word trigram
   */
  public static Realizer of(
      RealizerModel model,
      Optional<BackoffModel> words,
      Rereading.Reader reader,
      Settings settings) {
    FactoredModel own =
        model.languageModel().withWordShare(settings.get(RealizerSettings.WORD_SHARE));
    return new Realizer(model, words.map(own::withWords).orElse(own), reader, settings);
  }

  /** Expands and hypertags a form, and returns its best realization. */
  public RealizedSentence best(LogicalForm form, Hypertagger hypertagger) {
    return realize(List.of(tagged(form, hypertagger))).get(0);
  }

  /**
   * Expands and hypertags a form.
   *
   * @throws IllegalArgumentException if its features contradict its arguments
   */
  public Input tagged(LogicalForm form, Hypertagger hypertagger) {
    LogicalForm full = Expansion.of(form, hypertagger::knows);
    return new Input(full, hypertagger.tag(full, RealizerSettings.widestBeta(settings)));
  }

  /** The best realizations of one form, the best first: at least one. */
  public List<RealizedSentence> realize(LogicalForm form, List<NodeTags> tags) {
    var rereading = new Rereading(reader, settings.get(RealizerSettings.REPARSE));
    return rereading
        .reranked(
            model.reranker.reranked(
                new CandidateSearch(model, languageModel, settings).of(form, tags)),
            wording -> surface(wording).tokens())
        .stream()
        .limit(settings.get(RealizerSettings.NBEST))
        .map(this::finished)
        .toList();
  }

  private Surface surface(Wording wording) {
    return Surface.of(wording, model.commas, model.articles);
  }

  private RealizedSentence finished(Candidate candidate) {
    Wording wording = candidate.wording();
    Surface surface = surface(wording);
    return new RealizedSentence(
        surface.text(),
        surface.tokens(),
        candidate.score() / wording.nodes() - Scoring.NODE_BONUS,
        wording.complete(),
        Unexpressed.of(wording));
  }

  /** The best realizations of any of the alternatives of a disjunctive form. */
  public List<RealizedSentence> realize(List<Input> alternatives) {
    Set<String> texts = new HashSet<>();
    return alternatives.stream()
        .flatMap(input -> realize(input.form, input.tags).stream())
        .sorted(
            Comparator.comparing(RealizedSentence::complete)
                .thenComparingDouble(RealizedSentence::score)
                .reversed())
        .filter(realization -> texts.add(realization.text()))
        .limit(settings.get(RealizerSettings.NBEST))
        .toList();
  }
}
