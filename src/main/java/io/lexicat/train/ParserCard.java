package io.lexicat.train;

import io.lexicat.analysis.ClassicAnalyzer;
import io.lexicat.analysis.ClassicParser;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.base.Progress;
import io.lexicat.base.Settings;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.parse.ParseScore;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.parse.loglinear.ParserTraining;
import io.lexicat.tag.TaggerModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Scores the shipped parser for its card. */
final class ParserCard {
  private ParserCard() {}

  static ModelCard of(
      ParserTraining.Result trained,
      TaggerModel pos,
      TaggerModel supertagger,
      Path data,
      Workers workers,
      Progress progress) {
    var analyzer =
        new ClassicAnalyzer(
            new TokenTagger(pos, false),
            new TokenTagger(supertagger, false),
            new ClassicParser(trained.model(), Settings.NONE));
    List<ModelCard.Score> scores = new ArrayList<>();
    for (String part : ShippedModels.devParts()) {
      List<TreebankSentence> gold =
          Treebanks.read(List.of(data.resolve(part)), Hyphens.JOINED, progress);
      ParseScore score = ParseScore.of(gold, analyzer, false, workers, progress);
      scores.add(
          new ModelCard.Score("`" + part + "`, labelled F1", score.dependencies().labelled().f1()));
      scores.add(new ModelCard.Score("`" + part + "`, full parses", score.coverage()));
    }
    return new ModelCard(
        ParserModel.SHIPPED,
        """
        A log-linear model of normal-form CCG derivations for English. Its training derivations were
        made from the trees by [Lexicat's converter](accurate.md#converter-rules)."""
            + ModelCard.MADE,
        trained.sentences(),
        trained.words(),
        """
        By `lexicat eval parse`, with the tags of the `pos` and `en` models and hyphens joined. F1 is over
        the dependencies of all sentences that convert, and full parses are a share of all sentences.
        """,
        scores);
  }
}
