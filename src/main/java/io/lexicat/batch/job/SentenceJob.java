package io.lexicat.batch.job;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.batch.Job;
import io.lexicat.batch.Tally;
import io.lexicat.batch.Target;
import io.lexicat.batch.input.SourceDocument;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.document.Engine;
import io.lexicat.document.Stage;
import io.lexicat.extract.Statement;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.format.sentence.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Annotates documents, and writes their sentences in a text format. The parts of a document go
 * through the engine's parallel stages on any thread, and through its ordered ones as they are
 * written.
 *
 * @param viaCas takes the place of the parallel stages, for the parts that need a CAS
 */
public record SentenceJob(
    DocumentParts parts,
    Engine engine,
    Function<DocumentParts.Part, Optional<CasRunner>> viaCas,
    Supplier<SentenceWriter> writers)
    implements Job<SentenceJob.Sentences> {
  /**
   * Some sentences of a document.
   *
   * @param begun the document, if they are its first
   * @param last whether the ordered stages are to give up what they still hold
   */
  public record Sentences(
      Optional<SourceDocument> begun, List<AnalysedSentence> sentences, boolean last) {}

  @Override
  public String name() {
    return parts.task().name();
  }

  @Override
  public void cut(SourceDocument document, Consumer<Work<Sentences>> each) {
    var first = new AtomicBoolean(true);
    parts.cut(
        document,
        part -> {
          Optional<SourceDocument> begun =
              Optional.of(document).filter(any -> first.getAndSet(false));
          each.accept(new Work<>(() -> analyse(begun, part), part.share(), part.characters()));
        });
    if (!engine.ordered().stages().isEmpty()) {
      var end = new Sentences(Optional.empty(), List.of(), true);
      each.accept(new Work<>(() -> new Result<>(end, Tally.NONE, List.of(), List.of()), 1, 0));
    }
  }

  private Result<Sentences> analyse(Optional<SourceDocument> begun, DocumentParts.Part part) {
    List<String> warnings = new ArrayList<>(part.warnings());
    List<AnalysedSentence> found =
        viaCas
            .apply(part)
            .map(cas -> cas.sentences(part, warnings::add))
            .orElseGet(() -> part.through(engine.preparing(), parts.task().language()));
    List<AnalysedSentence> sentences =
        part.slices().size() > 1 ? List.of(AnalysedSentence.joined(found, part.text())) : found;
    Tally tally = sentences.stream().map(SentenceJob::tally).reduce(Tally.NONE, Tally::plus);
    return new Result<>(
        new Sentences(begun, sentences, false),
        tally,
        List.of(),
        warnings.stream().distinct().toList());
  }

  private static Tally tally(AnalysedSentence sentence) {
    Tally parsed =
        Tally.of(sentence.bestParse().map(AnalysedParse::status).orElse(ParseStatus.FULL));
    return sentence.statements().stream()
            .anyMatch(one -> one.incomplete().equals(Optional.of(Statement.Incomplete.LIST)))
        ? parsed.plus(Tally.WHOLE_LIST)
        : parsed;
  }

  @Override
  public Records<Sentences> records(Target target) {
    SentenceWriter writer = writers.get();
    Engine ordered = engine.ordered();
    return new Records<>() {
      private Stage.Pass pass = ordered.begin();
      private boolean holdsSentences;
      private String name = "";

      @Override
      public void begin(OutputStream out) throws IOException {
        Utf8.write(writer::begin, out);
      }

      @Override
      public void write(Sentences part, long before, OutputStream out) throws IOException {
        part.begun()
            .filter(document -> document.listed() || target.shared())
            .ifPresent(document -> writer.beginDocument(document.name(), target.shared()));
        name = part.begun().map(SourceDocument::name).orElse(name);
        pass = part.begun().isPresent() ? ordered.begin() : pass;
        holdsSentences = !ordered.stages().isEmpty() && !part.last();
        List<AnalysedSentence> finished = new ArrayList<>(part.last() ? pass.end() : List.of());
        long number = before;
        for (AnalysedSentence sentence : part.sentences()) {
          finished.addAll(
              pass.next(sentence.placed(sentence.document(), Math.toIntExact(++number))));
        }
        Utf8.write(
            text -> {
              for (AnalysedSentence sentence : finished) {
                writer.write(sentence, text);
              }
              if (part.last()) {
                writer.endDocument(name, text);
              }
            },
            out);
      }

      @Override
      public void end(OutputStream out) throws IOException {
        Utf8.write(writer::end, out);
      }

      @Override
      public Optional<Summary> summary() {
        return writer.summary();
      }

      @Override
      public boolean countsByDocument() {
        return writer.numbersByDocument();
      }

      /**
       * What an ordered stage remembers is in no checkpoint, so a run resumes between documents.
       */
      @Override
      public boolean writesAtOnce() {
        return writer.writesAtOnce() && !holdsSentences;
      }
    };
  }
}
