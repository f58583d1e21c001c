package io.lexicat.cli.eval;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Analyzer;
import io.lexicat.base.Settings;
import io.lexicat.cli.options.ParserModels;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.StatementStage;
import io.lexicat.eval.ExtractionScore;
import io.lexicat.extract.Statement;
import io.lexicat.format.corpus.CarbReader;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval extract} command. */
@Command(
    name = "extract",
    description = "Scores statements against CaRB's tuples, from its tokens.")
final class EvalExtractCommand extends Subcommand.Simple {

  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "Files with a sentence, a relation and its arguments on each line.")
  private List<Path> gold = List.of();

  @Mixin private ParserModels models;

  @Override
  protected void run() throws IOException {
    List<CarbReader.Sentence> sentences =
        gold.stream().flatMap(file -> CarbReader.read(TextInput.read(file)).stream()).toList();
    Analyzer analyzer = models.analyzer(Settings.NONE, console);
    List<List<Statement>> found =
        console.inParallel("parsing", sentences, sentence -> statements(analyzer, sentence.text()));
    var score = new ExtractionScore();
    for (int i = 0; i < sentences.size(); i++) {
      score.add(sentences.get(i).tuples(), found.get(i));
    }
    console.print(score.summary());
  }

  private static List<Statement> statements(Analyzer analyzer, String text) {
    List<Span> tokens = Fields.spaced(text);
    return tokens.isEmpty()
        ? List.of()
        : StatementStage.ALL
            .apply(new AnalysisStage(analyzer).apply(AnalysedSentence.of("", 1, text, tokens)))
            .statements();
  }
}
