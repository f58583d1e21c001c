package io.lexicat.cli;

import io.lexicat.format.AnalysedSentence;
import io.lexicat.format.SentenceWriter;
import io.lexicat.uima.cas.Analyses;
import io.lexicat.uima.cas.Pipeline;
import io.lexicat.uima.cas.TypeSystems;
import io.lexicat.uima.cas.XmiFiles;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Supplier;
import org.apache.uima.UIMAException;

/** Takes a command's documents through its annotators to its outputs, in the input's order. */
final class DocumentRun {
  private final Console console;
  private final Annotating task;
  private final OutputFormat to;
  private final int threads;
  private final List<Target> targets;
  private final List<Source> sources;
  private final Batches batches;
  private final Pipeline pipeline;

  private record Analysed(Batch batch, List<AnalysedSentence> sentences) {}

  DocumentRun(Console console, DocumentOptions options, Annotating task, OutputFormat to)
      throws IOException, UIMAException {
    this.console = console;
    this.task = task;
    this.to = to;
    threads = options.threads();
    targets = options.targets(to);
    sources = targets.stream().flatMap(target -> target.sources().stream()).toList();
    batches = new Batches(console, options.textFormat(), task, to == OutputFormat.XMI);
    pipeline =
        new Pipeline(
            task.stages(),
            options.textFormat().isPresent()
                ? TypeSystems.lexicat()
                : TypeSystems.forReading(
                    sources.stream().flatMap(source -> source.file().stream()).toList()));
  }

  void run() throws IOException { run(to::writer); }

 /** Takes a new writer for each output. */
 void run(Supplier<SentenceWriter> writers) throws IOException {
    String name = task.parses() ? "parsing" : "tagging";
    try (InputProgress progress = new InputProgress(console.progress(), name, sources)) {
      if (to == OutputFormat.XMI) {
        writeDocuments(progress);
      } else {
        writeSentences(writers, progress);
      }
    }
  }

  private void writeDocuments(InputProgress progress) {
    XmiFiles files = new XmiFiles();
    List<Supplier<Batch>> jobs =
        targets.stream()
            .filter(target -> !target.sources().isEmpty())
            .<Supplier<Batch>>map(target -> () -> writeDocument(target, files))
            .toList();
    try (InOrder<Batch> written = new InOrder<>(jobs.iterator(), threads)) {
      for (int i = 0; i < jobs.size(); i++) {
        progress.finished(written.next().source(), 1);
      }
    }
  }

  private Batch writeDocument(Target target, XmiFiles files) {
    Batch document = batches.of(target.sources().get(0)).get(0);
    return pipeline.run(
        document.fill(),
        cas -> {
          target.writeXmi(console, cas, files);
          return document;
        });
  }

  private void writeSentences(Supplier<SentenceWriter> writers, InputProgress progress) throws IOException {
    var jobs =
        sources.stream()
            .flatMap(source -> batches.of(source).stream())
            .<Supplier<Analysed>>map(batch -> () -> analyse(batch));
    try (InOrder<Analysed> results = new InOrder<>(jobs.iterator(), threads)) {
      for (Target target : targets) {
        target.writeText(console, out -> writeSentences(target, writers.get(), results, out, progress));
      }
    }
  }

  private Analysed analyse(Batch batch) {
    String name = batch.source().name();
    return pipeline.run(
        batch.fill(),
        cas -> new Analysed(batch, Analyses.read(cas, name, task.formalism(), task.parses())));
  }

  private void writeSentences(
      Target target, SentenceWriter writer, InOrder<Analysed> results, Writer out, InputProgress progress)
      throws IOException {
    
    int number = 0;
    writer.begin(out);
    for (int document = 0; document < target.sources().size(); document++) {
      Analysed result;
      int part = 0;
      do {
        result = results.next();
        for (AnalysedSentence sentence : result.sentences()) {
          writer.write(numbered(sentence, ++number), out);
        }
        out.flush();
        progress.finished(result.batch().source(), result.batch().parts());
      } while (++part < result.batch().parts());
    }
    writer.end(out);
  }

  private static AnalysedSentence numbered(AnalysedSentence sentence, int number) {
    return new AnalysedSentence(
        sentence.document(),
        number,
        sentence.text(),
        sentence.span(),
        sentence.tokens(),
        sentence.parses());
  }
}
