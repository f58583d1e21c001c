package io.lexicat.format.corpus;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.base.LexicatException;
import io.lexicat.format.document.InputDocument;
import io.lexicat.format.document.InputFormat;
import io.lexicat.format.io.TextInput;
import io.lexicat.reference.Abbreviation;
import io.lexicat.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads documents with their true references: JSON Lines, GAP's table, or CoNLL-U as GUM has it.
 */
public final class ReferenceReader {
  private static final String REMEDY =
      "give objects with a text and its chains or abbreviations, GAP's table, or CoNLL-U with Entity";
  private static final Pattern ENTITY = Pattern.compile("(?:^|\\|)Entity=([^|]*)");
  private static final Pattern BRACKET = Pattern.compile("\\(([^-()]+)[^()]*+(\\))?|([^()]+)\\)");

  /** A passage of GAP: a pronoun, and whether each of two names is its antecedent. */
  public record Question(Span pronoun, Map<Span, Boolean> names) {}

  /** A quotation, and the number of its speaker's chain or -1. */
  public record Quote(Span span, int speaker) {}

  /** What is not annotated is absent. Offsets count UTF-16 units. */
  public record Gold(
      InputDocument document,
      Optional<List<List<Span>>> chains,
      Optional<Set<Abbreviation>> abbreviations,
      Optional<List<Quote>> quotations,
      Optional<Question> question) {}

  private ReferenceReader() {}

  public static List<Gold> read(TextInput input) {
    List<TextInput.Line> lines =
        input.lines().stream().filter(line -> !line.text().isBlank()).toList();
    if (lines.isEmpty()) {
      throw new LexicatException(input.name() + ": there is no document to score; " + REMEDY);
    } else if (lines.get(0).text().matches("#.*|1\\t.*")) {
      return List.of(ofConllu(InputFormat.CONLLU.read(input)));
    }
    var mapper = new ObjectMapper();
    boolean gap = lines.get(0).text().startsWith("ID\t");
    List<Gold> documents = new ArrayList<>();
    for (TextInput.Line line : lines.subList(gap ? 1 : 0, lines.size())) {
      try {
        documents.add(
            gap ? ofGap(line.text().split("\t", -1)) : ofJson(mapper.readTree(line.text())));
      } catch (JsonProcessingException | IllegalArgumentException | IndexOutOfBoundsException e) {
        throw input.error(line, "this line is no document with references", REMEDY);
      }
    }
    return documents;
  }

  private static Gold ofJson(JsonNode object) {
    String text = object.required("text").asText();
    if (!object.has("chains") && !object.has("abbreviations")) {
      throw new IllegalArgumentException();
    }
    boolean plain = text.length() == text.codePointCount(0, text.length());
    IntUnaryOperator offset =
        point ->
            plain
                ? Objects.checkIndex(point, text.length() + 1)
                : text.offsetByCodePoints(0, point);
    Function<JsonNode, Span> span =
        pair ->
            new Span(
                offset.applyAsInt(pair.required(0).asInt()),
                offset.applyAsInt(pair.required(1).asInt()));
    return new Gold(
        new InputDocument(text, List.of()),
        items(object, "chains")
            .map(chains -> chains.map(chain -> chain.valueStream().map(span).toList()).toList()),
        items(object, "abbreviations")
            .map(
                pairs ->
                    pairs
                        .map(
                            pair ->
                                new Abbreviation(
                                    pair.required(0).asText(), pair.required(1).asText()))
                        .collect(Collectors.toSet())),
        items(object, "quotations")
            .map(
                all ->
                    all.map(
                            one ->
                                new Quote(
                                    span.apply(one.required("span")),
                                    one.path("speaker").asInt(-1)))
                        .toList()),
        Optional.empty());
  }

  private static Optional<Stream<JsonNode>> items(JsonNode object, String field) {
    return Optional.ofNullable(object.get(field)).map(JsonNode::valueStream);
  }

  private static Gold ofGap(String[] cells) {
    String text = cells[1];
    IntFunction<Span> span =
        column -> {
          int begin = text.offsetByCodePoints(0, Integer.parseInt(cells[column + 1]));
          return new Span(begin, begin + cells[column].length());
        };
    var question =
        new Question(
            span.apply(2),
            Map.of(
                span.apply(4),
                Boolean.valueOf(cells[6]),
                span.apply(7),
                Boolean.valueOf(cells[9])));
    return new Gold(
        new InputDocument(text, List.of()),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.of(question));
  }

  private static Gold ofConllu(InputDocument read) {
    Map<String, List<Span>> chains = new LinkedHashMap<>();
    Map<String, Deque<Integer>> open = new HashMap<>();
    for (AnalysedSentence sentence : read.sentences()) {
      List<String> rows =
          sentence.origin().conllu().stream().filter(row -> row.matches("\\d+\t.*")).toList();
      for (int i = 0; i < rows.size(); i++) {
        Span token = sentence.tokens().get(i).span();
        Matcher entity = ENTITY.matcher(rows.get(i).substring(rows.get(i).lastIndexOf('\t') + 1));
        for (Matcher mark = BRACKET.matcher(entity.find() ? entity.group(1) : ""); mark.find(); ) {
          String id = Objects.requireNonNullElse(mark.group(1), mark.group(3));
          Deque<Integer> begins = open.computeIfAbsent(id, any -> new ArrayDeque<>());
          if (mark.group(1) != null) {
            begins.push(token.begin());
          }
          if (mark.group().endsWith(")") && !begins.isEmpty()) {
            chains
                .computeIfAbsent(id, any -> new ArrayList<>())
                .add(new Span(begins.pop(), token.end()));
          }
        }
      }
    }
    return new Gold(
        new InputDocument(read.text(), List.of()),
        Optional.of(List.copyOf(chains.values())),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }
}
