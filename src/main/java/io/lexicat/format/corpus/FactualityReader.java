package io.lexicat.format.corpus;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lexicat.base.LexicatException;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads sentences whose events are rated for whether they happened: a JSON object on each line. */
public final class FactualityReader {
  private static final String REMEDY =
      "give objects with a text and its events, each with a token and how surely it happened";

  /** A token's place from 0, and its rating from -3, surely not, to 3, surely. */
  public record Rating(int token, double happened) {}

  /** A sentence, with spaces between its tokens. */
  public record Sentence(String text, List<Rating> events) {}

  private FactualityReader() {}

  public static List<Sentence> read(TextInput input) {
    var mapper = new ObjectMapper();
    List<Sentence> sentences = new ArrayList<>();
    for (TextInput.Line line : input.lines()) {
      try {
        if (!line.text().isBlank()) {
          sentences.add(
              sentence(mapper.readTree(line.text()))
                  .orElseThrow(() -> input.error(line, "this line is no rated sentence", REMEDY)));
        }
      } catch (JsonProcessingException e) {
        throw input.error(line, "this line is no JSON", REMEDY);
      }
    }
    if (sentences.isEmpty()) {
      throw new LexicatException(input.name() + ": there is no sentence to score; " + REMEDY);
    }
    return sentences;
  }

  private static Optional<Sentence> sentence(JsonNode object) {
    String text = object.path("text").asText();
    int length = Fields.spaced(text).size();
    List<Rating> events = new ArrayList<>();
    for (JsonNode event : object.path("events")) {
      int token = event.path("token").asInt(-1);
      if (token < 0 || token >= length || !event.path("happened").isNumber()) {
        return Optional.empty();
      }
      events.add(new Rating(token, event.path("happened").asDouble()));
    }
    return Optional.of(new Sentence(text, events))
        .filter(any -> length > 0 && object.path("events").isArray());
  }
}
