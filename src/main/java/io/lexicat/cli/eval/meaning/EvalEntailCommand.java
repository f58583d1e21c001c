package io.lexicat.cli.eval.meaning;

import io.lexicat.cli.options.EntailOptions;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.entail.Entailer;
import io.lexicat.entail.Verdict;
import io.lexicat.eval.InferenceScore;
import io.lexicat.format.corpus.InferenceReader;
import io.lexicat.format.io.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval entail} command. */
@Command(name = "entail", description = "Scores entailment, by kind of problem.")
public final class EvalEntailCommand extends Subcommand.Simple {
  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "JSON Lines, each with premises, a hypothesis, a label and perhaps a kind.")
  private List<Path> gold = List.of();

  @Mixin private EntailOptions options;

  @Override
  protected void run() throws IOException {
    List<InferenceReader.Problem> problems =
        gold.stream().flatMap(file -> InferenceReader.read(TextInput.read(file)).stream()).toList();
    Entailer entailer = options.entailer(console);
    List<Verdict> verdicts =
        console.inParallel(
            "proving", problems, one -> entailer.of(one.premises(), one.hypothesis()));
    var score = new InferenceScore(problems);
    for (int i = 0; i < problems.size(); i++) {
      score.add(problems.get(i), verdicts.get(i));
    }
    console.print(score.summary());
  }
}
