package io.lexicat.serve;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.batch.InlineRun;
import io.lexicat.batch.input.Source;
import io.lexicat.batch.job.CasRunner;
import io.lexicat.batch.job.SentenceJob;
import io.lexicat.document.Engine;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.serve.http.Json;
import io.lexicat.serve.http.Refusal;
import io.lexicat.serve.http.Reply;
import io.lexicat.serve.http.Request;
import io.lexicat.serve.http.Route;
import io.lexicat.text.Language;
import io.lexicat.uima.cas.CasOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.HttpURLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the page's text or file as a command would, and gives its sentences without parsing them.
 */
record PageReader(PreparedCommands prepared, Models models) implements Route.Handler {
  /** What a browser shows without slowing down. */
  static final int MOST_TOKENS = 100_000;

  /** One of the input's documents. */
  record Text(@Nullable String name, @Nullable List<Passage> sentences) {}

  record Contents(List<Text> documents, List<String> warnings) {}

  @Override
  public Reply answer(Request request) throws IOException {
    String name =
        request.query().stream()
            .filter(one -> one.name().equals(CommandRoute.NAME))
            .map(Request.Parameter::value)
            .findFirst()
            .orElse("text");
    request.reserve(Limits.Whole.MARKUP.bytes(request.size()));
    var collector = new Collector();
    Source file = CommandRoute.named(name, request, request.charset());
    InlineRun.Outcome outcome =
        prepared.with(
            "parse",
            Stream.concat(models.flag(Optional.empty()).stream(), CommandRoute.flagsFor(file))
                .toList(),
            run ->
                InlineRun.run(
                    reading((SentenceJob) run.job(), collector),
                    run.reading(),
                    file,
                    OutputStream.nullOutputStream(),
                    request::checkpoint));
    if (collector.documents.isEmpty()) {
      throw new LexicatException(name + " has no words; give a sentence");
    }
    return Json.reply(
        new Contents(
            collector.documents,
            Stream.concat(outcome.failures().stream(), outcome.warnings().stream())
                .limit(10)
                .toList()));
  }

  /** The command's job without its stages. */
  private static SentenceJob reading(SentenceJob job, Collector collector) {
    Language language = job.parts().task().language();
    return new SentenceJob(
        job.parts(),
        Engine.of(),
        part ->
            job.viaCas()
                .apply(part)
                .map(
                    cas ->
                        new CasRunner(
                            cas.task(),
                            cas.pipeline(),
                            cas.views(),
                            CasRunner.steps(Engine.of(), language, false, CasOptions.USUAL))),
        () -> collector);
  }

  private static final class Collector implements SentenceWriter {
    final List<Text> documents = new ArrayList<>();
    private List<Passage> sentences = new ArrayList<>();
    private int offset;
    private int tokens;

    @Override
    public void beginDocument(String name, boolean amongFiles) {
      sentences = new ArrayList<>();
    }

    @Override
    public void write(AnalysedSentence sentence, Writer out) {
      tokens += sentence.tokens().size();
      if (tokens > MOST_TOKENS) {
        throw new Refusal(
            HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
            "the page takes up to " + MOST_TOKENS + " tokens; give this text to lexicat extract");
      } else if (!sentence.tokens().isEmpty()) {
        if (sentences.isEmpty()) {
          documents.add(new Text(sentence.document(), sentences));
        }
        sentences.add(Passage.of(sentence, offset));
        offset += sentence.text().length() + 1;
      }
    }
  }
}
