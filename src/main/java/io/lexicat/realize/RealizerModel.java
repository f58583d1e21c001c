package io.lexicat.realize;

import io.lexicat.ccg.SeenRules;
import io.lexicat.learn.Classifier;
import io.lexicat.learn.Ranker;
import io.lexicat.learn.ngram.BackoffModel;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.realize.rerank.Reranker;
import io.lexicat.realize.score.FactoredModel;
import io.lexicat.realize.score.OrderModel;
import io.lexicat.realize.surface.ArticleModel;
import io.lexicat.realize.surface.CommaModel;
import java.nio.file.Path;

/**
 * What the realizer learns from a treebank: its rule instances, the language models, the order of
 * siblings, the places of commas and the reranker. Immutable and thread-safe.
 */
public final class RealizerModel {
  /** The name of the shipped model. */
  public static final String SHIPPED = "realizer";

  private static final ModelFormat<RealizerModel> FORMAT =
      new ModelFormat<>(
          "realizer",
          2,
          (in, version) ->
              new RealizerModel(
                  SeenRules.read(in),
                  FactoredModel.read(
                      () -> version == 1 ? BackoffModel.readUnpacked(in) : BackoffModel.read(in)),
                  new OrderModel(Classifier.read(in)),
                  new CommaModel(Classifier.read(in)),
                  new Reranker(version == 1 ? Ranker.NONE : Ranker.read(in)),
                  version == 1 ? ArticleModel.BY_RULE : ArticleModel.read(in)));

  private final SeenRules rules;
  private final FactoredModel languageModel;
  final Steps steps;
  final OrderModel order;
  final CommaModel commas;
  final Reranker reranker;
  final ArticleModel articles;

  RealizerModel(
      SeenRules rules,
      FactoredModel languageModel,
      OrderModel order,
      CommaModel commas,
      Reranker reranker,
      ArticleModel articles) {
    this.articles = articles;
    this.reranker = reranker;
    this.rules = rules;
    this.languageModel = languageModel;
    this.steps = new Steps(rules);
    this.order = order;
    this.commas = commas;
  }

  /** Returns the model with a shipped name or at a path. It is loaded once for the JVM. */
  public static RealizerModel load(String nameOrPath) {
    return FORMAT.load(nameOrPath);
  }

  public void save(Path file) {
    FORMAT.save(
        file,
        out -> {
          rules.write(out);
          languageModel.write(out);
          order.classifier().write(out);
          commas.classifier().write(out);
          reranker.ranker().write(out);
          articles.write(out);
        });
  }

  public FactoredModel languageModel() {
    return languageModel;
  }
}
