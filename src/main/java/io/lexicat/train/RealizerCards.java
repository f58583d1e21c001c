package io.lexicat.train;

import io.lexicat.base.Progress;
import io.lexicat.base.Settings;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.realize.HypertagOutput;
import io.lexicat.eval.realize.HypertagTable;
import io.lexicat.eval.realize.RealizerScore;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.realize.Realizer;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Hypertagger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Scores the shipped hypertagger and realizer for their cards. */
final class RealizerCards {
  private final List<GoldSentence> corpus;
  private final Map<String, List<GoldSentence>> dev = new LinkedHashMap<>();
  private final Workers workers;
  private final Progress progress;

  RealizerCards(Path data, List<GoldSentence> corpus, Workers workers, Progress progress) {
    this.corpus = corpus;
    this.workers = workers;
    this.progress = progress;
    for (String part : ShippedModels.devParts()) {
      dev.put(
          "`" + part + "`, ",
          Treebanks.withLogicalForms(
              Treebanks.read(List.of(data.resolve(part)), Hyphens.JOINED, progress), workers));
    }
  }

  ModelCard of(Hypertagger hypertagger) {
    List<ModelCard.Score> scores = new ArrayList<>();
    dev.forEach(
        (part, gold) -> {
          HypertagOutput output = HypertagOutput.of(hypertagger, gold, workers);
          scores.add(new ModelCard.Score(part + "best tag", output.score(0, 1).predicates()));
          scores.add(
              new ModelCard.Score(
                  part + "4 tags a predicate",
                  output
                      .score(output.betaFor(HypertagTable.WIDE), Integer.MAX_VALUE)
                      .predicates()));
        });
    return card(
        Hypertagger.SHIPPED,
        "A maximum-entropy tagger that gives CCG categories to the nodes of English logical forms.",
        "By `lexicat eval hypertags`: the share of predicates that get their right category.",
        scores);
  }

  ModelCard of(RealizerModel model, Hypertagger hypertagger) {
    var realizer = new Realizer(model, model.languageModel(), Settings.NONE);
    List<ModelCard.Score> scores = new ArrayList<>();
    dev.forEach(
        (part, gold) -> {
          RealizerScore score =
              RealizerScore.of(
                  gold, sentence -> realizer.best(sentence.form(), hypertagger), workers, progress);
          scores.add(new ModelCard.Score(part + "BLEU × 100", 100 * score.bleu()));
          scores.add(new ModelCard.Score(part + "complete", score.complete()));
        });
    return card(
        RealizerModel.SHIPPED,
        "The realizer's rule instances, language models, order model and comma model for English.",
        "By `lexicat eval realize`, with the `hypertagger` model, over all items.",
        scores);
  }

  private ModelCard card(String name, String summary, String method, List<ModelCard.Score> scores) {
    return new ModelCard(
        name,
        summary + "\nIts logical forms were composed by Lexicat along the converter's derivations.",
        corpus.size(),
        corpus.stream().mapToLong(sentence -> sentence.words().size()).sum(),
        method,
        scores);
  }
}
