package io.lexicat.train;

import io.lexicat.analysis.Analyzers;
import io.lexicat.base.Progress;
import io.lexicat.base.Settings;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.DiscourseStage;
import io.lexicat.document.Engine;
import io.lexicat.format.corpus.ReferenceReader;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.network.Network;
import io.lexicat.reference.NounHabits;
import io.lexicat.reference.ReferenceModel;
import io.lexicat.reference.ReferenceTraining;
import io.lexicat.reference.SentenceFacts;
import io.lexicat.text.English;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Trains the shipped model of references, and writes its card. */
final class ReferenceRecipe {
  private static final Pattern WORD = Pattern.compile("\\p{L}++");

  /** GUM is small, and the only one of them that has news and other everyday kinds of text. */
  private static final int GUM_WEIGHT = 3;

  private ReferenceRecipe() {}

  /** LitBank marks only people and places, so its other phrases teach nothing. */
  static void write(Path data, Path folder, Workers workers, Progress progress) {
    Engine parser = Engine.of(new AnalysisStage(Analyzers.named(Network.FAST, Settings.NONE)));
    List<ReferenceTraining.Example> corpus = new ArrayList<>();
    for (String part :
        List.of("references/litbank-train.jsonl", "references/craft-train.jsonl", "gum/train")) {
      List<ReferenceReader.Gold> gold =
          Folders.files(List.of(data.resolve(part))).stream()
              .flatMap(file -> ReferenceReader.read(TextInput.read(file)).stream())
              .toList();
      List<ReferenceTraining.Example> parsed =
          workers.map(
              gold.size(),
              d ->
                  new ReferenceTraining.Example(
                      parser
                          .run(gold.get(d).document().toDocument(part, English.LANGUAGE))
                          .sentences()
                          .stream()
                          .map(DiscourseStage::factsOf)
                          .toList(),
                      gold.get(d).chains().orElse(List.of()),
                      !part.contains("litbank")),
              "parsing " + part,
              progress);
      Collections.nCopies(part.startsWith("gum") ? GUM_WEIGHT : 1, parsed).forEach(corpus::addAll);
    }
    NounHabits habits =
        NounHabits.count(
            Folders.files(Stream.of(data.resolve("text")).filter(Files::isDirectory).toList())
                .stream()
                .flatMap(file -> PlainText.paragraphs(TextInput.read(file).text()).stream())
                .map(
                    paragraph ->
                        WORD.matcher(paragraph).results().map(MatchResult::group).toList()));
    ReferenceTraining.train(corpus, habits, workers, progress)
        .save(folder.resolve(ReferenceModel.SHIPPED + ".model"));
    List<SentenceFacts> sentences =
        corpus.stream().distinct().flatMap(one -> one.sentences().stream()).toList();
    new ModelCard(
            ReferenceModel.SHIPPED,
            """
            A log-linear model that ranks the antecedents of pronouns and definite noun phrases, for any of the parsers. Its mentions were
            found in the parses of `fast`. It also holds which pronouns follow each word in the plain text that is credited below.""",
            sentences.size(),
            sentences.stream().mapToLong(one -> one.words().size()).sum(),
            "[The manual](../docs/references.md#accuracy) gives them.",
            List.of())
        .write(folder, List.of(Credits.COREFERENCE, Credits.TEXT));
  }
}
