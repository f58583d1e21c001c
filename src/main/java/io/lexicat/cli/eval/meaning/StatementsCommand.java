package io.lexicat.cli.eval.meaning;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.cli.options.ParserModels;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.convert.Converter;
import io.lexicat.convert.Hyphens;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.DiscourseStage;
import io.lexicat.eval.CircumstanceScore;
import io.lexicat.eval.ExtractionScore;
import io.lexicat.eval.FactScore;
import io.lexicat.extract.Statement;
import io.lexicat.format.corpus.CarbReader;
import io.lexicat.format.corpus.FactualityReader;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.Span;
import io.lexicat.tree.Tree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that scores the statements of sentences whose tokens are given. */
public abstract class StatementsCommand extends Subcommand.Simple {
  @Mixin private ParserModels models;

  /** Extracts from the items on all cores, and hands on each with its statements, in order. */
  final <T> void score(
      List<T> items, Function<T, String> text, BiConsumer<T, List<Statement>> score) {
    var stage = new AnalysisStage(models.analyzer(Settings.NONE, console));
    List<List<Statement>> found =
        console.inParallel("parsing", items, item -> statements(stage, text.apply(item)));
    for (int i = 0; i < items.size(); i++) {
      score.accept(items.get(i), found.get(i));
    }
  }

  private static List<Statement> statements(AnalysisStage stage, String text) {
    List<Span> tokens = Fields.spaced(text);
    return tokens.isEmpty()
        ? List.of()
        : DiscourseStage.alone(stage.apply(AnalysedSentence.of("", 1, text, tokens))).statements();
  }

  /** The {@code lexicat eval extract} command. */
  @Command(
      name = "extract",
      description = "Scores statements against CaRB's tuples, from its tokens.")
  public static final class Extract extends StatementsCommand {

    @Parameters(
        paramLabel = "GOLD",
        arity = "1..*",
        description = "Files with a sentence, a relation and its arguments on each line.")
    private List<Path> gold = List.of();

    @Override
    protected void run() throws IOException {
      List<CarbReader.Sentence> sentences =
          gold.stream().flatMap(file -> CarbReader.read(TextInput.read(file)).stream()).toList();
      var score = new ExtractionScore();
      score(
          sentences,
          CarbReader.Sentence::text,
          (sentence, found) -> score.add(sentence.tuples(), found));
      console.print(score.summary());
    }
  }

  /** The {@code lexicat eval facts} command. */
  @Command(
      name = "facts",
      description = "Scores the facts among the statements against people's ratings.")
  public static final class Facts extends StatementsCommand {
    @Parameters(
        paramLabel = "GOLD",
        arity = "1..*",
        description = "JSON Lines, each with a tokenized text and its rated events.")
    private List<Path> gold = List.of();

    @Override
    protected void run() throws IOException {
      var score = new FactScore();
      score(
          gold.stream()
              .flatMap(file -> FactualityReader.read(TextInput.read(file)).stream())
              .toList(),
          FactualityReader.Sentence::text,
          score::add);
      console.print(score.summary());
    }
  }

  /** The {@code lexicat eval roles} command. */
  @Command(
      name = "roles",
      description = "Scores the statements' times and places against a treebank's function tags.")
  public static final class Roles extends StatementsCommand {
    @Parameters(
        paramLabel = "GOLD",
        arity = "1..*",
        description = "Files or folders of Penn-style trees.")
    private List<Path> gold = List.of();

    @Override
    protected void run() throws IOException {
      List<Tree> trees =
          Treebanks.readTrees(gold, Optional.empty(), console.progress()).stream()
              .flatMap(tree -> Converter.text(tree, Hyphens.JOINED).stream())
              .toList();
      if (trees.isEmpty()) {
        throw new LexicatException(
            gold.get(0) + ": there is no tree to score; give Penn-style trees with function tags");
      }
      var score = new CircumstanceScore();
      score(trees, CircumstanceScore::text, score::add);
      console.print(score.summary());
    }
  }
}
