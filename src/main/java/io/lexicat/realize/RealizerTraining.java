package io.lexicat.realize;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.base.Settings;
import io.lexicat.ccg.SeenRules;
import io.lexicat.learn.Ranker;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.LogicalForm;
import io.lexicat.realize.hypertag.FeatureGroup;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.realize.hypertag.HypertaggerTraining;
import io.lexicat.realize.rerank.Reranker;
import io.lexicat.realize.score.FactoredModel;
import io.lexicat.realize.score.OrderModel;
import io.lexicat.realize.surface.ArticleModel;
import io.lexicat.realize.surface.CommaModel;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Trains a {@link RealizerModel}. The result is the same for any number of threads.
 *
 * @param parsed a parser's analyses of further text, which teach the order of words
 * @param text further sentences for the word model
 */
public record RealizerTraining(
    List<GoldSentence> treebank,
    List<GoldSentence> parsed,
    List<List<String>> text,
    Workers workers,
    Progress progress) {
  /**
   * The reranker learns from the mistakes that models of the rest make on one of so many parts of
   * the treebank.
   */
  private static final int PARTS = 3;

  /** The most sentences in a row that fall to one part. Neighbours are too alike to be split. */
  private static final int LONGEST_RUN = 400;

  public RealizerModel train() {
    if (treebank.isEmpty()) {
      throw new LexicatException(
          "the training data holds no derivation; give Penn trees or AUTO files");
    }
    return train(treebank, Reranker.train(contests(), workers, progress));
  }

  RealizerModel train(List<GoldSentence> gold, Reranker reranker) {
    return new RealizerModel(
        SeenRules.of(gold.stream().map(GoldSentence::derivation).toList()),
        FactoredModel.train(gold, text),
        OrderModel.train(
            GoldSentence.forTraining(GoldSentence.mixed(gold, parsed), workers), workers, progress),
        CommaModel.train(gold, workers, progress),
        reranker,
        ArticleModel.train(Stream.concat(gold.stream().map(GoldSentence::words), text.stream())));
  }

  List<Reranker.Contest> contests() {
    int run = Math.max(1, Math.min(LONGEST_RUN, treebank.size() / (PARTS * PARTS)));
    Map<Boolean, List<GoldSentence>> isHeldOut =
        IntStream.range(0, treebank.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    s -> s / run % PARTS == PARTS - 1,
                    Collectors.mapping(treebank::get, Collectors.toList())));
    List<GoldSentence> heldOut = isHeldOut.getOrDefault(true, List.of());
    List<GoldSentence> rest = isHeldOut.getOrDefault(false, List.of());
    Hypertagger hypertagger =
        new HypertaggerTraining(rest, workers, progress).train(EnumSet.allOf(FeatureGroup.class));
    RealizerModel model = train(rest, new Reranker(Ranker.NONE));
    var search = new CandidateSearch(model, model.languageModel(), Settings.NONE);
    // Each is realized without its arrangement, as people write forms, and every other one with it
    // too.
    return workers.map(
        heldOut.size() + heldOut.size() / 2,
        s -> {
          boolean bare = s < heldOut.size();
          GoldSentence sentence = heldOut.get(bare ? s : 2 * (s - heldOut.size()));
          LogicalForm form = bare ? sentence.form().without(Attribute::isManner) : sentence.form();
          return new Reranker.Contest(
              search.of(form, hypertagger.tag(form, RealizerSettings.WIDEST_BETA)),
              sentence.words());
        },
        "realizing for the reranker",
        progress);
  }
}
