package io.lexicat.serve;

import com.fasterxml.jackson.databind.JsonNode;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.DocumentReferences;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.DiscourseStage;
import io.lexicat.extract.StatementFilter;
import io.lexicat.format.statement.StatementJsonWriter;
import io.lexicat.serve.http.Json;
import io.lexicat.serve.http.Reply;
import io.lexicat.serve.http.Request;
import io.lexicat.text.English;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives the page the statements of a whole text. The page first has its sentences parsed, some at a
 * time, so that it can show progress and stop. Their analyses are kept for a while, so a correction
 * costs one parse. Thread-safe.
 */
final class PageTable {
  private static final int KEPT_TOKENS = 2 * PageReader.MOST_TOKENS;
  private static final long TOKEN_BYTES = 1000;

  private final Models models;

  /** The one that was used last comes last. */
  private final Map<Key, SoftReference<AnalysedSentence>> kept =
      new LinkedHashMap<>(16, 0.75f, true);

  private int keptTokens;

  private record Key(Optional<String> model, Passage sentence) {}

  record Question(@Nullable String model, @Nullable List<PageReader.Text> documents) {}

  /**
   * The rows are as {@code extract --to json} writes them, and a chain lists its mentions' offsets.
   */
  record Table(List<JsonNode> rows, List<List<List<Long>>> chains) {}

  PageTable(Models models) {
    this.models = models;
  }

  Reply parse(Request request) throws IOException {
    analysed(request);
    return Reply.empty();
  }

  Reply table(Request request) throws IOException {
    var lines = new StringWriter();
    List<List<List<Long>>> chains = new ArrayList<>();
    for (List<AnalysedSentence> document : analysed(request)) {
      request.checkpoint();
      List<AnalysedSentence> sentences =
          DiscourseStage.ofStatements(StatementFilter.ALL).over(document);
      for (AnalysedSentence sentence : sentences) {
        new StatementJsonWriter().write(sentence, lines);
      }
      DocumentReferences.of(sentences)
          .chains()
          .forEach(
              chain ->
                  chains.add(chain.stream().map(one -> List.of(one.begin(), one.end())).toList()));
    }
    return Json.reply(
        new Table(
            Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(lines.toString()).readAll(),
            chains));
  }

  private List<List<AnalysedSentence>> analysed(Request request) throws IOException {
    Question question = Json.read(request, Question.class);
    Optional<String> model = Optional.ofNullable(question.model);
    if (models.analyzer(model, Settings.NONE).language() != English.LANGUAGE) {
      throw new LexicatException("statements are read from English alone; choose an English model");
    }
    List<List<AnalysedSentence>> documents = new ArrayList<>();
    for (PageReader.Text text : Json.required(question.documents, "documents")) {
      String name = Json.required(text.name(), "a name");
      List<AnalysedSentence> sentences = new ArrayList<>();
      for (Passage passage : Json.required(text.sentences(), "sentences")) {
        request.checkpoint();
        request.reserve(TOKEN_BYTES * passage.length());
        var key = new Key(model, passage);
        sentences.add(
            recalled(key)
                .orElseGet(() -> keep(key, analysis(key)))
                .placed(name, sentences.size() + 1));
      }
      documents.add(sentences);
    }
    return documents;
  }

  private AnalysedSentence analysis(Key key) {
    Passage passage = key.sentence;
    var stage =
        new AnalysisStage(
            models.analyzer(key.model, passage.isCorrected() ? Explorer.SETTINGS : Settings.NONE));
    AnalysedSentence parsed = stage.apply(passage.fixed(passage.bare(Integer.MAX_VALUE)));
    return passage.isCorrected() ? parsed.withParse(passage.rankIn(parsed)) : parsed;
  }

  private synchronized Optional<AnalysedSentence> recalled(Key key) {
    return Optional.ofNullable(kept.get(key)).map(SoftReference::get);
  }

  private synchronized AnalysedSentence keep(Key key, AnalysedSentence sentence) {
    keptTokens += kept.put(key, new SoftReference<>(sentence)) == null ? weight(key) : 0;
    for (Iterator<Key> oldest = kept.keySet().iterator();
        keptTokens > KEPT_TOKENS;
        oldest.remove()) {
      keptTokens -= weight(oldest.next());
    }
    return sentence;
  }

  /** A token may be very long. */
  private static int weight(Key key) {
    return key.sentence.length() + String.valueOf(key.sentence.text()).length() / 100;
  }
}
