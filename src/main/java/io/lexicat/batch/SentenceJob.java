package io.lexicat.batch;

import io.lexicat.ccg.ParseStatus;
import io.lexicat.format.AnalysedSentence;
import io.lexicat.format.SentenceWriter;
import io.lexicat.uima.cas.Analyses;
import io.lexicat.uima.cas.Pipeline;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.uima.jcas.JCas;

/** Annotates documents, and writes their sentences in a text format. */
public record SentenceJob(
    String name, CasParts parts, Pipeline pipeline, Supplier<SentenceWriter> writers)
    implements Job<List<AnalysedSentence>> {
  @Override
  public void cut(Source document, Consumer<Supplier<Result<List<AnalysedSentence>>>> each) {
    parts.cut(
        document,
        part ->
            each.accept(
                () -> pipeline.run(part.fill(), cas -> read(cas, document.name(), part.offset()))));
  }

  private Result<List<AnalysedSentence>> read(JCas cas, String document, long offset) {
    Annotating task = parts.task();
    String formalism =
        task.formalism().equals(Annotating.ANY_FORMALISM)
            ? Analyses.formalism(cas)
            : task.formalism();
    List<AnalysedSentence> sentences =
        Analyses.read(cas, document, offset, formalism, task.parses());
    int partial =
        (int)
            sentences.stream()
                .filter(
                    sentence ->
                        !sentence.parses().isEmpty() && sentence.status() != ParseStatus.FULL)
                .count();
    return new Result<>(sentences, sentences.size(), partial, List.of());
  }

  @Override
  public Records<List<AnalysedSentence>> records() {
    SentenceWriter writer = writers.get();
    return new Records<>() {
      @Override
      public byte[] begin() throws IOException {
        return Utf8.of(writer::begin);
      }

      @Override
      public byte[] write(List<AnalysedSentence> part, long before) throws IOException {
        return Utf8.of(
            out -> {
              for (AnalysedSentence sentence : part) {
                writer.write(sentence.numbered(Math.toIntExact(before + sentence.number())), out);
              }
            });
      }

      @Override
      public byte[] end() throws IOException {
        return Utf8.of(writer::end);
      }

      @Override
      public boolean writesAtOnce() {
        return writer.writesAtOnce();
      }
    };
  }
}
