package io.lexicat.cli.eval;

import io.lexicat.analysis.Analysis;
import io.lexicat.analysis.Analyzer;
import io.lexicat.analysis.Analyzers;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.eval.UdScore;
import io.lexicat.format.document.UdReader;
import io.lexicat.format.document.UdSentence;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.network.Network;
import io.lexicat.parse.ParserSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval ud} command. */
@Command(name = "ud", description = "Scores Universal Dependencies, from gold tokens.")
final class EvalUdCommand extends Subcommand.Simple {

  @Parameters(paramLabel = "GOLD", arity = "1..*", description = "Files or folders of CoNLL-U.")
  private List<Path> gold = List.of();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "accurate, fast, or the path of a network. Default: ${DEFAULT-VALUE}.")
  private String model = Network.SHIPPED;

  @Override
  protected void run() throws IOException {
    List<UdSentence> sentences =
        Folders.files(gold).stream()
            .flatMap(file -> UdReader.read(TextInput.read(file)).stream())
            .toList();
    if (sentences.isEmpty()) {
      throw new LexicatException(
          gold.get(0) + ": there is no sentence to score; give a file of CoNLL-U");
    }
    Analyzer analyzer =
        Analyzers.named(
            model,
            Settings.NONE.with(Analyzer.UNIVERSAL, true).with(ParserSettings.PROBABILITIES, false));
    List<Analysis> analyses =
        console.inParallel(
            "parsing",
            sentences,
            sentence ->
                analyzer.analyze(sentence.words().stream().map(UdSentence.Word::form).toList()));
    var score = new UdScore();
    for (int i = 0; i < sentences.size(); i++) {
      score.add(
          sentences.get(i),
          analyses.get(i).universal().orElseThrow(),
          analyses.get(i).lemmas(analyzer.language()).stream()
              .map(lemma -> lemma.orElse(""))
              .toList());
    }
    console.print(score.summary());
  }
}
