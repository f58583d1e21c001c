package io.lexicat.realize;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.ccg.SeenRules;
import io.lexicat.learn.Classifier;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.realize.comma.CommaModel;
import io.lexicat.realize.hypertag.GoldSentence;
import java.nio.file.Path;
import java.util.List;

/**
 * What the realizer learns from a treebank: its rule instances, the language models, the order of
 * siblings and the places of commas. Immutable and thread-safe.
 */
public final class RealizerModel {
  /** The name of the shipped model. */
  public static final String SHIPPED = "realizer";

  private static final ModelFormat<RealizerModel> FORMAT =
      new ModelFormat<>(
          "realizer",
          1,
          (in, version) ->
              new RealizerModel(
                  SeenRules.read(in),
                  FactoredModel.read(in),
                  new OrderModel(Classifier.read(in)),
                  new CommaModel(Classifier.read(in))));

  private final SeenRules rules;
  private final FactoredModel languageModel;
  final Steps steps;
  final OrderModel order;
  final CommaModel commas;

  private RealizerModel(
      SeenRules rules, FactoredModel languageModel, OrderModel order, CommaModel commas) {
    this.rules = rules;
    this.languageModel = languageModel;
    this.steps = new Steps(rules);
    this.order = order;
    this.commas = commas;
  }

  /** The result is the same for any number of threads. */
  public static RealizerModel train(List<GoldSentence> corpus, Workers workers, Progress progress) {
    if (corpus.isEmpty()) {
      throw new LexicatException(
          "the training data holds no derivation; give Penn trees or AUTO files");
    }
    return new RealizerModel(
        SeenRules.of(corpus.stream().map(GoldSentence::derivation).toList()),
        FactoredModel.train(corpus),
        OrderModel.train(corpus, workers, progress),
        CommaModel.train(corpus, workers, progress));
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
        });
  }

  public FactoredModel languageModel() {
    return languageModel;
  }
}
