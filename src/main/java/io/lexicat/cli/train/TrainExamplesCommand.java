package io.lexicat.cli.train;

import io.lexicat.analysis.Teacher;
import io.lexicat.augment.Construction;
import io.lexicat.base.LexicatException;
import io.lexicat.base.OutputFile;
import io.lexicat.base.Progress;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.cli.options.TrainOptions;
import io.lexicat.convert.ltag.LtagGrammar;
import io.lexicat.convert.ltag.LtagSentence;
import io.lexicat.format.corpus.AutoReader;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.document.UdReader;
import io.lexicat.format.document.UdSentence;
import io.lexicat.format.io.Encoding;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.network.HeadNames;
import io.lexicat.network.Network;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.train.NetworkExamples;
import io.lexicat.train.TextLabelling;
import io.lexicat.tree.Tree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code lexicat train examples} command, which the training package calls. */
@Command(name = "examples", description = "Writes a corpus as the examples that train a network.")
final class TrainExamplesCommand extends Subcommand.Simple {

  /** What the input is, or what is made of it. */
  enum Kind {
    TREES,
    MADE,
    UD,
    ERG,
    TEXT
  }

  @Mixin private TrainOptions options;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "trees (Penn or AUTO; the default), made (rare constructions, made of Penn trees), ud (CoNLL-U), erg (lexical types) or text (labelled by --teacher).")
  private Kind kind = Kind.TREES;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "For made: how many sentences. Default: ${DEFAULT-VALUE}.")
  private int count = 10_000;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For made: chooses the sentences. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Option(
      names = "--teacher",
      paramLabel = "MODEL",
      description = "For text: the network that labels it. Default: ${DEFAULT-VALUE}.")
  private String teacher = Network.SHIPPED;

  @Option(
      names = "--parts",
      paramLabel = "N",
      description = "For text: deals its paragraphs into so many parts. Default: ${DEFAULT-VALUE}.")
  private int parts = 1;

  @Option(
      names = "--part",
      paramLabel = "N",
      description = "For text: the part to label. Default: ${DEFAULT-VALUE}.")
  private int part = 1;

  @Override
  protected void run() throws IOException {
    if (count < 0) {
      throw new LexicatException("--count must be 0 or more, not " + count);
    }
    if (part < 1 || part > parts) {
      throw new LexicatException("--part must be from 1 to --parts, which is " + parts);
    }
    OutputFile.write(
        options.output(),
        bytes -> {
          var examples = new NetworkExamples(bytes);
          switch (kind) {
            case TREES -> writeTrees(examples);
            case MADE -> writeMade(examples);
            case UD -> writeUd(examples);
            case ERG -> writeTypes(examples);
            case TEXT -> writeText(examples);
          }
          examples.flush();
        });
  }

  private void writeTrees(NetworkExamples examples) throws IOException {
    List<Path> files = Folders.files(options.corpus);
    try (Progress.Task task = console.progress().start("converting trees", files.size())) {
      for (Path file : files) {
        TextInput input = TextInput.read(file, new Encoding(options.encoding.charset()));
        if (AutoReader.recognizes(input)) {
          for (TreebankSentence sentence : Treebanks.readAuto(input)) {
            examples.write(sentence, List.of());
          }
        } else {
          List<TreebankSentence> sentences = Treebanks.readPenn(input, options.hyphens);
          List<LtagSentence> trees =
              Treebanks.readLtag(input, LtagGrammar.FULL, options.hyphens).toList();
          for (int i = 0; i < sentences.size(); i++) {
            examples.write(sentences.get(i), trees.get(i).derivation().names());
          }
        }
        task.step(1);
      }
    }
  }

  private void writeMade(NetworkExamples examples) throws IOException {
    List<Tree> trees =
        Treebanks.readTrees(options.corpus, options.encoding.charset(), console.progress());
    for (TreebankSentence sentence :
        Treebanks.convert(Construction.make(trees, count, seed), options.hyphens)) {
      if (sentence.derivation().isPresent()) {
        examples.write(sentence, List.of());
      }
    }
  }

  private void writeUd(NetworkExamples examples) throws IOException {
    for (Path file : Folders.files(options.corpus)) {
      for (UdSentence sentence :
          UdReader.read(TextInput.read(file, new Encoding(options.encoding.charset())))) {
        examples.write(sentence);
      }
    }
  }

  private void writeTypes(NetworkExamples examples) throws IOException {
    for (TaggedSentence sentence :
        options.reader(console.progress()).read(options.corpus, TaggerModel.HPSG)) {
      examples.write(sentence.words(), HeadNames.ERG, sentence.supertags());
    }
  }

  private void writeText(NetworkExamples examples) throws IOException {
    var labelling = new TextLabelling(new Teacher(Network.load(teacher)), part, parts);
    for (Path file : Folders.files(options.corpus)) {
      labelling.write(
          TextInput.read(file, new Encoding(options.encoding.charset())).text(), examples);
    }
  }
}
