package io.lexicat.cli.eval;

import io.lexicat.base.LexicatException;
import io.lexicat.cli.options.Console;
import io.lexicat.eval.LemmaScore;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.document.InputToken;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.English;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval lemmas} command. */
@Command(name = "lemmas", description = "Scores the lemmatizer, given gold words and POS tags.")
final class EvalLemmasCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "CoNLL-U files or folders, with Penn tags as XPOS.")
  private List<Path> gold = List.of();

  EvalLemmasCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<InputToken> tokens =
        Folders.files(gold).stream()
            .flatMap(file -> InputFormat.CONLLU.read(TextInput.read(file)).sentences().stream())
            .flatMap(sentence -> sentence.tokens().stream())
            .toList();
    LemmaScore all = LemmaScore.of(English.lemmatizer(), tokens);
    if (all.words() == 0) {
      throw new LexicatException(
          gold.get(0) + ": there is no word to score; give a file with LEMMA and XPOS filled in");
    }
    Writer out = console.results();
    out.write(
        String.format(
            Locale.ROOT, "%-16s %9s %14s %8s\n", "", "accuracy", "ignoring case", "gold"));
    out.write(row("all words", all));
    out.write(row("inflected words", LemmaScore.ofInflected(English.lemmatizer(), tokens)));
    out.flush();
    return ExitCode.OK;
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
