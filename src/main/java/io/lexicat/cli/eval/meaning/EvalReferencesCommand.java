package io.lexicat.cli.eval.meaning;

import io.lexicat.analysis.DocumentReferences;
import io.lexicat.base.Settings;
import io.lexicat.cli.options.ParserModels;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.DiscourseStage;
import io.lexicat.document.Engine;
import io.lexicat.eval.ReferenceScore;
import io.lexicat.format.corpus.ReferenceReader;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.parse.ParserSettings;
import io.lexicat.text.English;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval references} command. */
@Command(
    name = "references",
    description = "Scores pronouns, abbreviations and quotations, from raw text.")
public final class EvalReferencesCommand extends Subcommand.Simple {
  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description =
          "JSON Lines with chains or abbreviations, GAP's table, or CoNLL-U with entities.")
  private List<Path> gold = List.of();

  @Mixin private ParserModels models;

  @Override
  protected void run() throws IOException {
    List<ReferenceReader.Gold> documents =
        Folders.files(gold).stream()
            .flatMap(file -> ReferenceReader.read(TextInput.read(file)).stream())
            .toList();
    Engine engine =
        Engine.of(
            new AnalysisStage(
                models.analyzer(Settings.NONE.with(ParserSettings.PROBABILITIES, false), console)),
            DiscourseStage.ofReferences());
    List<DocumentReferences> found =
        console.inParallel(
            "resolving",
            documents,
            one ->
                DocumentReferences.of(
                    engine.run(one.document().toDocument("", English.LANGUAGE)).sentences()));
    var score = new ReferenceScore();
    for (int i = 0; i < documents.size(); i++) {
      score.add(documents.get(i), found.get(i));
    }
    console.print(score.summary());
  }
}
