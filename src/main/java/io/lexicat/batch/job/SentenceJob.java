package io.lexicat.batch.job;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Origin;
import io.lexicat.batch.Job;
import io.lexicat.batch.Tally;
import io.lexicat.batch.Target;
import io.lexicat.batch.input.Document;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.uima.cas.Analyses;
import io.lexicat.uima.run.Pipeline;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.uima.jcas.JCas;

/** Annotates documents, and writes their sentences in a text format. */
public record SentenceJob(
    String name, CasParts parts, Pipeline pipeline, Supplier<SentenceWriter> writers)
    implements Job<SentenceJob.Sentences> {
  /**
   * Some sentences of a document, numbered from 1.
   *
   * @param begun the document, if they are its first
   */
  public record Sentences(Optional<Document> begun, List<AnalysedSentence> sentences) {}

  @Override
  public void cut(Document document, Consumer<Work<Sentences>> each) {
    var first = new AtomicBoolean(true);
    parts.cut(
        document,
        part -> {
          Optional<Document> begun = Optional.of(document).filter(any -> first.getAndSet(false));
          each.accept(
              new Work<>(
                  () -> analyse(document.name(), begun, part), part.share(), part.characters()));
        });
  }

  private Result<Sentences> analyse(String document, Optional<Document> begun, CasParts.Part part) {
    List<String> warnings = new ArrayList<>();
    List<AnalysedSentence> found = new ArrayList<>();
    for (CasParts.Filling filling : part.fillings()) {
      pipeline
          .run(cas -> filling.fill(cas, warnings::add), cas -> read(cas, document, part.origin()))
          .forEach(found::addAll);
    }
    List<AnalysedSentence> sentences =
        part.fillings().size() > 1 ? List.of(AnalysedSentence.joined(found, part.text())) : found;
    Tally tally =
        sentences.stream()
            .map(
                one ->
                    Tally.of(one.bestParse().map(AnalysedParse::status).orElse(ParseStatus.FULL)))
            .reduce(Tally.NONE, Tally::plus);
    return new Result<>(
        new Sentences(begun, sentences), tally, List.of(), warnings.stream().distinct().toList());
  }

  private List<AnalysedSentence> read(JCas cas, String document, Origin origin) {
    Annotating task = parts.task();
    List<AnalysedSentence> sentences = new ArrayList<>();
    for (JCas view : parts.views().shown(cas)) {
      String formalism =
          task.formalism().equals(Annotating.ANY_FORMALISM)
              ? Analyses.formalism(view)
              : task.formalism();
      // The offsets of a text that the pipeline has made lead nowhere else.
      boolean given =
          origin.prose().stream()
              .allMatch(
                  prose ->
                      parts.size() != CasParts.Size.DOCUMENT
                          || prose.text().equals(view.getDocumentText()));
      sentences.addAll(
          Analyses.read(view, document, given ? origin : Origin.START, formalism, task.parses()));
    }
    return sentences;
  }

  @Override
  public Records<Sentences> records(Target target) {
    SentenceWriter writer = writers.get();
    return new Records<>() {
      @Override
      public void begin(OutputStream out) throws IOException {
        Utf8.write(writer::begin, out);
      }

      @Override
      public void write(Sentences part, long before, OutputStream out) throws IOException {
        part.begun()
            .filter(document -> document.listed() || target.shared())
            .ifPresent(document -> writer.beginDocument(document.name()));
        Utf8.write(
            text -> {
              long number = before;
              for (AnalysedSentence sentence : part.sentences()) {
                writer.write(sentence.numbered(Math.toIntExact(++number)), text);
              }
            },
            out);
      }

      @Override
      public void end(OutputStream out) throws IOException {
        Utf8.write(writer::end, out);
      }

      @Override
      public boolean countsByDocument() {
        return writer.numbersByDocument();
      }

      @Override
      public boolean writesAtOnce() {
        return writer.writesAtOnce();
      }
    };
  }
}
