package io.lexicat.train;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.convert.ltag.LtagGrammar;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.crf.CrfFeatures;
import io.lexicat.tag.crf.CrfTraining;
import io.lexicat.tag.hmm.Context;
import io.lexicat.tag.hmm.HmmTraining;
import io.lexicat.tag.maxent.FeatureSet;
import io.lexicat.tag.tbl.TblTagger;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A way to train a supertagger.
 *
 * @param name one of {@link #NAMES}, or nothing for the best that the corpus allows
 * @param cutoff for maxent and crf, how often a tag must occur
 * @param windowOnly whether to leave out all features but the paper's words in a window
 */
public record TaggingMethod(Optional<String> name, OptionalInt cutoff, boolean windowOnly) {
  public static final String NAMES =
      "maxent, crf, crf-pseudo, tbl, baseline, unigram, trigram, head, two-pass-head, mixed-3, mixed-5, head-word, mixed-word";

  public static final TaggingMethod BEST =
      new TaggingMethod(Optional.empty(), OptionalInt.empty(), false);

  public TaggerModel train(TrainingCorpus corpus, Workers workers, Progress progress) {
    String method = name.orElse(corpus.hasPos() ? "maxent" : "crf");
    return switch (method) {
      case "maxent" -> maxent(corpus, workers, progress);
      case "crf" -> ColumnTraining.train(corpus, cutoff.orElse(1), workers, progress);
      case "crf-pseudo" ->
          new CrfTraining(
                  corpus.tagged(),
                  corpus.inventory(),
                  windowOnly ? CrfFeatures.CONTEXT : CrfFeatures.LEXICAL)
              .model(workers, progress);
      case "tbl" -> TblTagger.train(corpus.tagged(), corpus.inventory(), progress);
      case "baseline" -> TblTagger.baseline(corpus.tagged(), corpus.inventory());
      default ->
          new HmmTraining(corpus.sentences(), corpus.formalism(), corpus.language())
              .model(Context.named(method));
    };
  }

  private TaggerModel maxent(TrainingCorpus corpus, Workers workers, Progress progress) {
    if (!corpus.hasPos()) {
      throw new LexicatException(
          "the maxent method needs POS tags, and columns give none; use --method crf");
    }
    boolean trees = LtagGrammar.of(corpus.formalism()).isPresent();
    FeatureSet features =
        windowOnly ? FeatureSet.WINDOW : trees ? FeatureSet.TREES : FeatureSet.LEAN_SUPERTAG;
    int least = cutoff.orElse(trees ? TaggerTraining.TREE_CUTOFF : TaggerTraining.CATEGORY_CUTOFF);
    return new TaggerTraining(
            corpus.sentences(), corpus.formalism(), features, least, workers, progress)
        .supertagger();
  }
}
