package io.lexicat.train;

import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.ParseScore;
import io.lexicat.eval.ParserInput;
import io.lexicat.format.TreebankSentence;
import io.lexicat.format.Treebanks;
import io.lexicat.learn.Workers;
import io.lexicat.parse.Parser;
import io.lexicat.parse.ParserModel;
import io.lexicat.parse.ParserSettings;
import io.lexicat.parse.ParserTraining;
import io.lexicat.tag.Tagger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Scores the shipped parser for its card. */
final class ParserCard {
  private ParserCard() {}

  static ModelCard of(
      ParserTraining.Result trained,
      Tagger pos,
      Tagger supertagger,
      Path data,
      Workers workers,
      Progress progress) {
    ParserSettings settings = ParserSettings.DEFAULT;
    Parser parser = Parser.of(trained.model(), settings);
    List<ModelCard.Score> scores = new ArrayList<>();
    for (String part : ShippedModels.devParts()) {
      List<TreebankSentence> gold =
          Treebanks.read(List.of(data.resolve(part)), Hyphens.JOINED, progress);
      ParseScore score =
          ParserInput.of(gold, pos, supertagger, settings.widestBeta(), workers)
              .score(parser, workers, progress);
      scores.add(
          new ModelCard.Score("`" + part + "`, labelled F1", score.dependencies().labelled().f1()));
      scores.add(new ModelCard.Score("`" + part + "`, full parses", score.coverage()));
    }
    return new ModelCard(
        ParserModel.SHIPPED,
        """
        A log-linear model of normal-form CCG derivations for English. Its training derivations were
        made from the trees by Lexicat's converter.
        """,
        trained.sentences(),
        trained.words(),
        """
        By `lexicat eval parse`, with the tags of the `pos` and `en` models and hyphens joined. F1 is over
        the dependencies of all sentences that convert, and full parses are a share of all sentences.
        """,
        scores);
  }
}
