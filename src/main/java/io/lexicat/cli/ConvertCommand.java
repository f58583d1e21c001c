package io.lexicat.cli;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.base.OutputFile;
import io.lexicat.base.Progress;
import io.lexicat.batch.Outputs;
import io.lexicat.batch.Target;
import io.lexicat.batch.input.Inputs;
import io.lexicat.batch.input.Source;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.cli.options.EncodingOption;
import io.lexicat.cli.options.FormatNames;
import io.lexicat.cli.options.Subcommand;
import io.lexicat.convert.Failure;
import io.lexicat.convert.Hyphens;
import io.lexicat.convert.ltag.LtagGrammar;
import io.lexicat.convert.ltag.LtagSentence;
import io.lexicat.format.corpus.Lexicons;
import io.lexicat.format.corpus.Profiles;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.Folders;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.format.sentence.TsvWriter;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.text.Language;
import io.lexicat.text.Span;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code lexicat convert} command. */
@Command(name = "convert", description = "Converts a treebank to CCG derivations or LTAG trees.")
final class ConvertCommand extends Subcommand implements Callable<Integer> {
  private static final String FORMATS = OutputFormat.OF_PARSES + ", tokens, ltag";

  private final Map<Failure, Integer> failures = new EnumMap<>(Failure.class);
  private int converted;
  private int total;

  @Parameters(paramLabel = "IN", description = "Files or folders. Default: standard input.")
  private List<Path> inputs = List.of();

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "penn (bracketed trees), auto (CCGbank's derivations) or tsdb (profiles). Default: penn.")
  private String from = "penn";

  @Option(
      names = "--to",
      completionCandidates = OutputFormat.OfParses.class,
      paramLabel = "FORMAT",
      description =
          "One of " + OutputFormat.IN_HELP + ", tokens, ltag. Default: auto, and tsv from tsdb.")
  private @Nullable String to;

  @Option(
      names = "--lexicon",
      paramLabel = "LEXICON",
      description = "For tsdb: a file or folder of the grammar's lexicon.")
  private List<Path> lexicon = List.of();

  @Option(
      names = "--grammar",
      paramLabel = "SIZE",
      description = "For ltag: full or reduced. Default: full.")
  private LtagGrammar grammar = LtagGrammar.FULL;

  @Mixin private OutputOption output;
  @Mixin private EncodingOption encoding;

  @Override
  public Integer call() throws IOException {
    String kind = FormatNames.require(command, "--from", from, "penn, auto, tsdb");
    if (kind.equals("tsdb")) {
      return convertProfiles();
    }
    boolean penn = kind.equals("penn");
    OutputFormat format = OutputFormat.named(command, to == null ? "auto" : to, FORMATS);
    Outputs outputs =
        output.plan(new Inputs(inputs, console.in(), encoding.charset()), format, List.of());
    try (Progress.Task progress = console.progress().start("converting files", outputs.count())) {
      outputs.forEach(
          target ->
              write(
                  target,
                  out -> {
                    if (format == OutputFormat.LTAG) {
                      extract(target, out, progress);
                    } else {
                      convert(target, penn, format.writer(), out, progress);
                    }
                  }));
    }
    report(console.messages());
    return ExitCode.OK;
  }

  /** Writes the characters of an output. */
  @FunctionalInterface
  private interface Text {
    void writeTo(Writer out) throws IOException;
  }

  private void write(Target target, Text text) {
    OutputFile.Contents contents =
        bytes -> {
          Writer out =
              new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16);
          text.writeTo(out);
          out.flush();
        };
    try {
      if (target.file().isPresent()) {
        OutputFile.write(target.file().get(), out -> target.write(contents, out));
      } else {
        target.write(contents, console.out());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Source> sources(Target target) {
    List<Source> sources = new ArrayList<>();
    target.sources().forEach(sources::add);
    return sources;
  }

  private int convertProfiles() {
    OutputFormat format = OutputFormat.named(command, to == null ? "tsv" : to, "tsv");
    List<Path> folders = Profiles.among(Folders.files(inputs));
    if (folders.isEmpty()) {
      throw new LexicatException(
          "the input has no relations file; name the folder of a profile, or one above it");
    }
    var profiles = new Profiles(folders, Lexicons.read(lexicon));
    Outputs outputs =
        output.plan(
            new Inputs(
                List.of(folders.get(0).resolve("relations")), console.in(), Optional.empty()),
            format,
            Folders.files(Stream.concat(inputs.stream(), lexicon.stream()).toList()));
    outputs.forEach(
        target ->
            write(
                target,
                out -> {
                  for (TaggedSentence sentence : profiles.sentences()) {
                    TsvWriter.write(sentence.words(), sentence.supertags(), out);
                  }
                }));
    profiles.report().forEach(console.messages()::println);
    converted = profiles.sentences().size();
    total = profiles.derivations();
    report(console.messages());
    return ExitCode.OK;
  }

  private void convert(
      Target target, boolean penn, SentenceWriter writer, Writer out, Progress.Task progress)
      throws IOException {
    int number = 0;
    writer.begin(out);
    for (Source source : sources(target)) {
      TextInput input = source.text(Limits.Whole.FILE);
      int before = number;
      Iterator<TreebankSentence> sentences =
          penn
              ? Treebanks.streamPenn(input, Hyphens.JOINED).iterator()
              : Treebanks.readAuto(input).iterator();
      while (sentences.hasNext()) {
        TreebankSentence sentence = sentences.next();
        number = Math.max(number + 1, before + sentence.number().orElse(0));
        total++;
        sentence.failure().ifPresent(cause -> failures.merge(cause, 1, Integer::sum));
        if (sentence.derivation().isPresent()) {
          converted++;
          TreebankSentence tagged = sentence.withPosTags();
          writer.write(analysed(tagged, sentence.derivation().get(), source, number), out);
        }
      }
      out.flush();
      progress.step(1);
    }
    writer.end(out);
  }

  private void extract(Target target, Writer out, Progress.Task progress) throws IOException {
    for (Source source : sources(target)) {
      Iterator<LtagSentence> sentences =
          Treebanks.readLtag(source.text(Limits.Whole.FILE), grammar, Hyphens.JOINED).iterator();
      while (sentences.hasNext()) {
        LtagSentence sentence = sentences.next();
        total++;
        converted++;
        TsvWriter.write(sentence.derivation().words(), sentence.derivation().names(), out);
      }
      out.flush();
      progress.step(1);
    }
  }

  /** A treebank has no running text, so offsets count within the words joined by spaces. */
  private static AnalysedSentence analysed(
      TreebankSentence sentence, Derivation derivation, Source source, int number) {
    List<AnalysedToken> tokens = new ArrayList<>();
    int begin = 0;
    for (Derivation.Leaf leaf : derivation.leaves()) {
      String word = sentence.words().get(leaf.index());
      tokens.add(
          new AnalysedToken(
              word,
              new Span(begin, begin + word.length()),
              Optional.empty(),
              List.of(new ScoredTag(sentence.pos().get(leaf.index()), 1)),
              List.of(new ScoredTag(leaf.category().toString(), 1))));
      begin += word.length() + 1;
    }
    boolean partial = derivation instanceof Derivation.Binary top && top.rule() == Rule.FRAGMENT;
    AnalysedParse parse =
        new AnalysedParse(
            partial ? ParseStatus.PARTIAL : ParseStatus.FULL,
            0,
            derivation,
            Dependencies.of(derivation, sentence.words(), Language.usual()).stream()
                .map(dependency -> new AnalysedParse.Edge(dependency, OptionalDouble.empty()))
                .toList());
    String text = String.join(" ", sentence.words());
    return new AnalysedSentence(
        source.name(), number, text, new Span(0, text.length()), tokens, List.of(parse));
  }

  private void report(PrintWriter messages) {
    failures.entrySet().stream()
        .sorted(Map.Entry.<Failure, Integer>comparingByValue().reversed())
        .forEach(
            cause ->
                messages.println(cause.getValue() + " failed: " + cause.getKey().description()));
    messages.println("converted " + converted + " of " + total + " sentences");
  }
}
