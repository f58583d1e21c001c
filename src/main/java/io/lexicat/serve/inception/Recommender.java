package io.lexicat.serve.inception;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Analyzer;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.document.AnalysisStage;
import io.lexicat.network.Network;
import io.lexicat.serve.http.Json;
import io.lexicat.serve.http.Reply;
import io.lexicat.serve.http.Request;
import io.lexicat.serve.http.Route;
import io.lexicat.text.Language;
import io.lexicat.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;

/**
 * Answers INCEpTION's {@code predict} and {@code train}. It can be given only an address, so that
 * holds the token, the model and the task.
 *
 * @param analyzers gives that of a model's name, or of the default model
 * @param models the names, the default first
 */
public record Recommender(
    BiFunction<Optional<String>, Settings, Analyzer> analyzers, List<String> models) {
  /** INCEpTION waits for 30 s, in which the large network may not parse more tokens. */
  private static final int LONG_DOCUMENT = 10_000;

  /** The heap that a byte of XMI takes as a string, a tree and a reply. */
  private static final int BYTES_EACH = 6;

  private static final String BASE =
      "/inception(?:/token/(?<token>[^/]+))?(?:/model/([^/]+))?(?:/("
          + Stream.of(Task.values()).map(Task::label).collect(Collectors.joining("|"))
          + "))?/";

  record Prediction(
      @Nullable Metadata metadata, @Nullable Content document, @Nullable String typeSystem) {}

  record Metadata(@Nullable String layer, @Nullable String feature, @Nullable Range range) {}

  record Range(int begin, int end) {}

  record Content(@Nullable String xmi) {}

  record Predicted(String document) {}

  /** The models do not learn from a project, so training is acknowledged and nothing more. */
  public List<Route> routes() {
    return List.of(
        new Route(Route.Kind.ANNOTATED, Pattern.compile(BASE + "predict"), this::predict),
        new Route(Route.Kind.IGNORED, Pattern.compile(BASE + "train"), request -> Reply.empty()));
  }

  private Reply predict(Request request) throws IOException {
    request.reserve((long) BYTES_EACH * request.size());
    Prediction asked = Json.read(request, Prediction.class);
    Metadata metadata = Json.required(asked.metadata, "metadata");
    var types = new Types(Json.required(asked.typeSystem, "typeSystem"));
    var document =
        new XmiDocument(
            Json.required(Json.required(asked.document, "document").xmi, "document.xmi"), types);
    var layer =
        new Layer(
            document,
            types,
            Json.required(metadata.layer, "metadata.layer"),
            Json.required(metadata.feature, "metadata.feature"));
    Task task =
        request
            .inPath(3)
            .map(name -> Task.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')))
            .orElseGet(() -> Task.of(layer));
    Settings settings = task.settings(layer);
    Range range = Objects.requireNonNullElse(metadata.range, new Range(0, Integer.MAX_VALUE));
    Optional<String> model = request.inPath(2);
    List<List<Span>> sentences =
        document.sentences(Language.usual().segmenter()).stream()
            .filter(
                tokens ->
                    tokens.get(0).begin() < range.end
                        && tokens.get(tokens.size() - 1).end() > range.begin)
            .toList();
    List<String> warnings = new ArrayList<>();
    if (model.isEmpty()
        && models.get(0).equals(Network.SHIPPED)
        && models.contains(Network.FAST)
        && sentences.stream().mapToInt(List::size).sum() > LONG_DOCUMENT) {
      model = Optional.of(Network.FAST);
      warnings.add("this long document was parsed by fast; name another model in the address");
    }
    Analyzer analyzer = analyzers.apply(model, settings);
    analyzer.language().doubt(document.text()).ifPresent(warnings::add);
    var stage = new AnalysisStage(analyzer);
    try {
      for (List<Span> tokens : sentences) {
        request.checkpoint();
        task.suggest(stage.apply(AnalysedSentence.of("", 1, document.text(), tokens)), layer);
      }
    } catch (DOMException e) {
      throw new LexicatException(
          "a name in the type system is none that XMI can hold; correct it", e);
    }
    return Json.reply(new Predicted(document.toXml())).withWarnings(warnings);
  }
}
