package io.lexicat.cli;

import io.lexicat.acquire.Acquisition;
import io.lexicat.acquire.NewEntry;
import io.lexicat.acquire.Proposer;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.TokenTagger;
import io.lexicat.base.LexicatException;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.document.SupertagStage;
import io.lexicat.format.corpus.Lexicons;
import io.lexicat.format.corpus.TdlWriter;
import io.lexicat.format.io.Folders;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.hpsg.Lexemes;
import io.lexicat.hpsg.LexicalTypes;
import io.lexicat.hpsg.Lexicon;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.registry.Taggers;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat acquire} command. */
@Command(
    name = "acquire",
    description = "Writes the entries that a text needs and a lexicon lacks, as TDL.")
final class AcquireCommand extends Subcommand implements Callable<Integer> {
  /** Stand-ins can leave a word's real types far behind. */
  private static final double BETA = 0.001;

  @Mixin private DocumentOptions documents;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "erg, jacy or a model's path. Default: erg.")
  private String modelName = Taggers.SHIPPED_ERG;

  @Option(
      names = "--lexicon",
      paramLabel = "LEXICON",
      required = true,
      description =
          "The grammar's lexicon: a TDL file or folder, or columns of a word and its type.")
  private List<Path> lexiconFiles = List.of();

  @Option(
      names = "--threshold",
      paramLabel = "C",
      description = "The least confidence, from 0 to 1. Default: 0.5.")
  private double threshold = 0.5;

  @Option(
      names = "--new-words-only",
      description = "Give no further types to words that the lexicon has.")
  private boolean newWordsOnly;

  @Override
  public Integer call() throws IOException {
    if (!(threshold >= 0 && threshold <= 1)) {
      throw documents.usage("--threshold takes a number from 0 to 1, not " + threshold);
    }
    TaggerModel model = Taggers.loadSupertagger(modelName);
    for (String tag : model.tagSet()) {
      if (!LexicalTypes.isIdentifier(tag)) {
        throw new LexicatException(
            modelName
                + ": its tag '"
                + tag
                + "' cannot be a TDL type; give a model of lexical types, such as erg");
      }
    }
    var proposer = new Proposer(Lexicons.read(lexiconFiles), Lexemes.of(model.language()));

    var stage = SupertagStage.within(TokenTagger.loadSupertagger(modelName), BETA);
    Analysing task = Analysing.tagging(model, false, List.of(stage));
    return documents
        .prepare(
            task,
            OutputFormat.TDL,
            () -> new Entries(proposer),
            Folders.files(lexiconFiles),
            console)
        .run();
  }

  /** Gathers an output's sentences, and writes their entries at its end. */
  private final class Entries implements SentenceWriter {
    private final Lexicon lexicon;
    private final Acquisition acquisition;

    Entries(Proposer proposer) {
      lexicon = proposer.lexicon();
      acquisition = new Acquisition(proposer);
    }

    @Override
    public boolean writesAtOnce() {
      return false;
    }

    @Override
    public void write(AnalysedSentence sentence, Writer out) {
      acquisition.add(
          sentence.words(),
          sentence.tokens().stream().map(token -> new TagChoices(token.supertags())).toList(),
          sentence.document() + ", sentence " + sentence.number());
    }

    @Override
    public void end(Writer out) throws IOException {
      List<NewEntry> entries =
          acquisition.entries(threshold).stream()
              .filter(entry -> entry.newWord() || !newWordsOnly)
              .toList();
      var writer = new TdlWriter(lexicon);
      for (NewEntry entry : entries) {
        writer.write(entry, out);
      }
      console.messages().println(entries.size() + " new entries");
    }
  }
}
