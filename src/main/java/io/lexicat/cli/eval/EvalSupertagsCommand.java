package io.lexicat.cli.eval;

import io.lexicat.analysis.Analyzers;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.SupertagGold;
import io.lexicat.eval.TagScore;
import io.lexicat.eval.TaggerOutput;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat eval supertags} command. */
@Command(name = "supertags", description = "Scores each word's best supertag.")
final class EvalSupertagsCommand extends Subcommand.Simple {

  @Mixin private SupertagGold gold = new SupertagGold();

  @Option(names = "--gold-pos", description = "Use the gold POS tags, not the POS tagger's.")
  private boolean goldPos;

  @Override
  protected void run() throws IOException {
    Tagger tagger = Analyzers.afterParsing(TokenTagger.loadSupertagger(gold.modelName()));
    Function<TaggedSentence, TaggerInput> pos = goldPos ? TaggerOutput::goldPos : gold.input();
    List<TaggedSentence> corpus = gold.read(console);
    TagScore score = TaggerOutput.ofSupertags(tagger, pos, corpus, 1, Workers.onAllCores()).best();
    console.print(
        String.format(
            Locale.ROOT,
            """
            accuracy           %8.2f
            sentence accuracy  %8.2f
            words              %8d
            sentences          %8d
            not converted      %8d
            """,
            score.accuracy(),
            score.sentenceAccuracy(),
            score.words(),
            score.sentences(),
            corpus.size() - score.sentences()));
  }
}
