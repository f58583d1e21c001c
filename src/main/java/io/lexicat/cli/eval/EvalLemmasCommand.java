package io.lexicat.cli.eval;

import io.lexicat.analysis.AnalysedToken;
import io.lexicat.base.LexicatException;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.eval.LemmaScore;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.English;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval lemmas} command. */
@Command(name = "lemmas", description = "Scores the lemmatizer, given gold words and POS tags.")
final class EvalLemmasCommand extends Subcommand.Simple {

  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "CoNLL-U files or folders, with Penn tags as XPOS.")
  private List<Path> gold = List.of();

  @Override
  protected void run() throws IOException {
    List<AnalysedToken> tokens =
        Folders.files(gold).stream()
            .flatMap(file -> InputFormat.CONLLU.read(TextInput.read(file)).sentences().stream())
            .flatMap(sentence -> sentence.tokens().stream())
            .toList();
    LemmaScore all = LemmaScore.of(English.lemmatizer(), tokens);
    if (all.words() == 0) {
      throw new LexicatException(
          gold.get(0) + ": there is no word to score; give a file with LEMMA and XPOS filled in");
    }
    console.print(
        String.format(
            Locale.ROOT, "%-16s %9s %14s %8s\n", "", "accuracy", "ignoring case", "gold"));
    console.print(row("all words", all));
    console.print(row("inflected words", LemmaScore.ofInflected(English.lemmatizer(), tokens)));
  }

  private static String row(String name, LemmaScore score) {
    double percent = 100.0 / Math.max(1, score.words());
    return String.format(
        Locale.ROOT,
        "%-16s %9.2f %14.2f %8d\n",
        name,
        percent * score.exact(),
        percent * score.ignoringCase(),
        score.words());
  }
}
