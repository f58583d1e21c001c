package io.lexicat.cli.eval;

import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.TagScore;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval pos} command. */
@Command(name = "pos", description = "Scores the POS tagger over all tokens of all sentences.")
final class EvalPosCommand extends Subcommand.Simple {

  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "Files or folders of Penn trees, AUTO, stagged or tagged text.")
  private List<Path> gold = List.of();

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "A shipped name or a path (default: ${DEFAULT-VALUE}).")
  private String model = "pos";

  @Override
  protected void run() throws IOException {
    Tagger tagger = Analyzers.afterParsing(TokenTagger.load(model, TaggerModel.POS));
    String split = row("hyphens as given", tagger, Hyphens.SPLIT);
    String joined = row("hyphens joined", tagger, Hyphens.JOINED);
    console.print(String.format("%-16s %9s %8s %10s\n", "", "accuracy", "words", "sentences"));
    console.print(split + joined);
  }

  private String row(String name, Tagger tagger, Hyphens hyphens) {
    List<TaggedSentence> corpus = TaggedCorpus.read(gold, hyphens, console.progress());
    TagScore score = TaggerOutput.ofPos(tagger, corpus, Workers.onAllCores()).best();
    return String.format(
        Locale.ROOT,
        "%-16s %9.2f %8d %10d\n",
        name,
        score.accuracy(),
        score.words(),
        score.sentences());
  }
}
