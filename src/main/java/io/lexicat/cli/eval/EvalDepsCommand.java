package io.lexicat.cli.eval;

import io.lexicat.base.LexicatException;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.eval.parse.DependencyTally;
import io.lexicat.format.corpus.DepsReader;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval deps} command. */
@Command(name = "deps", description = "Scores the dependencies of derivations against a deps file.")
final class EvalDepsCommand extends Subcommand.Simple {

  @Parameters(index = "0", paramLabel = "AUTO", description = "The derivations.")
  private Path derivations = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "DEPS",
      description =
          "The right dependencies of the same sentences: deps, C&C's output or CCGbank's PARG.")
  private Path gold = Path.of("");

  @Option(names = "--by-kind", description = "Also score each slot of each category.")
  private boolean byKind;

  @Override
  protected void run() throws IOException {
    List<TreebankSentence> sentences = Treebanks.readAuto(TextInput.read(derivations));
    List<List<Dependency>> right = DepsReader.read(TextInput.read(gold));
    boolean restIsBlank = right.stream().skip(sentences.size()).allMatch(List::isEmpty);
    if (sentences.isEmpty() || right.size() < sentences.size() || !restIsBlank) {
      throw new LexicatException(
          String.format(
              Locale.ROOT,
              "%s has %d sentences and %s has %d; give the same sentences in both, and at least one",
              derivations,
              sentences.size(),
              gold,
              right.size()));
    }
    var tally = new DependencyTally();
    for (int s = 0; s < sentences.size(); s++) {
      TreebankSentence sentence = sentences.get(s);
      tally.add(
          right.get(s),
          sentence
              .derivation()
              .map(found -> Dependencies.of(found, sentence.words(), Language.usual()))
              .orElse(List.of()));
    }
    console.print(tally.summary() + (byKind ? "\n" + tally.byKind() : ""));
  }
}
