package io.lexicat.train;

import io.lexicat.analysis.Rereader;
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
import java.util.Locale;
import java.util.Map;

/** Scores the shipped hypertagger and realizer for their cards. */
final class RealizerCards {
  private final List<GoldSentence> corpus;
  private final List<GoldSentence> parsed;
  private final Map<String, List<GoldSentence>> dev = new LinkedHashMap<>();
  private final Workers workers;
  private final Progress progress;

  RealizerCards(
      Path data,
      List<GoldSentence> corpus,
      List<GoldSentence> parsed,
      Workers workers,
      Progress progress) {
    this.corpus = corpus;
    this.parsed = parsed;
    this.workers = workers;
    this.progress = progress;
    for (String part : ShippedModels.devParts()) {
      dev.put(
          "`" + part + "`, ",
          Treebanks.withLogicalForms(
              Treebanks.read(List.of(data.resolve(part)), Hyphens.JOINED, progress), workers));
    }
  }

  void write(Hypertagger hypertagger, Path folder) {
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
    write(
        folder,
        Hypertagger.SHIPPED,
        "A maximum-entropy tagger that gives CCG categories to the nodes of English logical forms.",
        "By `lexicat eval hypertags`: the share of predicates that get their right category.",
        scores);
  }

  void write(RealizerModel model, Hypertagger hypertagger, Path folder) {
    var realizer = new Realizer(model, model.languageModel(), new Rereader(), Settings.NONE);
    List<ModelCard.Score> scores = new ArrayList<>();
    dev.forEach(
        (part, gold) -> {
          RealizerScore score =
              RealizerScore.of(
                  gold, sentence -> realizer.best(sentence.form(), hypertagger), workers, progress);
          scores.add(new ModelCard.Score(part + "BLEU × 100", 100 * score.bleu()));
          scores.add(new ModelCard.Score(part + "complete", score.complete()));
        });
    write(
        folder,
        RealizerModel.SHIPPED,
        "The realizer's rule instances, language models, order model, comma model and reranker for English.\nIts word model has also counted any text that is credited below.",
        "By `lexicat eval realize`, with the `hypertagger` model, over all items.\nThe forms are whole parsed forms, which keep the sentence's arrangement: `place`, `inversion`, commas and capitals. These hint at word order, so\nsee [the manual](../docs/realization.md#accuracy-and-speed) for the score without them.",
        scores);
  }

  private void write(
      Path folder, String name, String summary, String method, List<ModelCard.Score> scores) {
    String more =
        String.format(
            Locale.ROOT,
            "\nIt also learnt from %,d model-labelled sentences: the `accurate` model's parses of the text.",
            parsed.size());
    new ModelCard(
            name,
            summary
                + "\nIts logical forms were composed by Lexicat along the converter's derivations."
                + (parsed.isEmpty() ? "" : more),
            corpus.size(),
            corpus.stream().mapToLong(sentence -> sentence.words().size()).sum(),
            method,
            scores)
        .write(
            folder,
            parsed.isEmpty()
                ? List.of(Credits.TREEBANKS)
                : List.of(Credits.TREEBANKS, Credits.TEXT));
  }
}
