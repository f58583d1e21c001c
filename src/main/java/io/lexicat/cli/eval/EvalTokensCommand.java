package io.lexicat.cli.eval;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.convert.Hyphens;
import io.lexicat.eval.SegmentationScore;
import io.lexicat.eval.SegmentationScore.Matches;
import io.lexicat.eval.WordAligner;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.English;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat eval tokens} command. */
@Command(name = "tokens", description = "Scores the segmenter's tokens and sentence boundaries.")
final class EvalTokensCommand extends Subcommand.Simple {

  @Parameters(
      paramLabel = "GOLD",
      arity = "1..*",
      description = "CoNLL-U files or folders; with --text, treebank files or folders.")
  private List<Path> gold = List.of();

  @Option(
      names = "--text",
      paramLabel = "FOLDER",
      description = "The raw text of the trees: NAME.txt for each treebank file NAME.*.")
  private @Nullable Path textFolder;

  @Override
  protected void run() throws IOException {
    SegmentationScore score =
        Folders.files(gold).stream()
            .map(this::score)
            .reduce(SegmentationScore.NONE, SegmentationScore::plus);
    if (score.tokens().gold() == 0) {
      throw new LexicatException(
          gold.get(0) + ": there is no sentence to score; give a file with gold tokens");
    }
    console.print(
        String.format(
            Locale.ROOT, "%-37s %9s %7s %7s %8s\n", "", "precision", "recall", "F1", "gold"));
    console.print(row("tokens", score.tokens()));
    console.print(row("tokens in sentences without a hyphen", score.unhyphenatedTokens()));
    console.print(row("sentence boundaries", score.boundaries()));
  }

  private SegmentationScore score(Path file) {
    if (textFolder == null) {
      return SegmentationScore.of(
          English.LANGUAGE.segmenter(), InputFormat.CONLLU.read(TextInput.read(file)));
    }
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    TextInput raw = TextInput.read(textFolder.resolve(name + ".txt"));
    List<List<String>> sentences =
        Treebanks.read(List.of(file), Hyphens.JOINED, Progress.SILENT).stream()
            .map(TreebankSentence::words)
            .toList();
    return SegmentationScore.of(
        English.LANGUAGE.segmenter(), raw.text(), WordAligner.align(raw, sentences));
  }

  private static String row(String name, Matches matches) {
    return String.format(
        Locale.ROOT,
        "%-37s %9.2f %7.2f %7.2f %8d\n",
        name,
        100 * matches.precision(),
        100 * matches.recall(),
        100 * matches.f1(),
        matches.gold());
  }
}
