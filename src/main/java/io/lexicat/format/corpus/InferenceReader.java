package io.lexicat.format.corpus;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import java.util.ArrayList;
import java.util.List;

/** Reads problems of inference with their answers: a JSON object on each line. */
public final class InferenceReader {
  private static final String REMEDY = "give objects with premises, a hypothesis and a label";

  /** The kind may be empty. */
  public record Problem(List<String> premises, String hypothesis, String label, String kind) {}

  private InferenceReader() {}

  public static List<Problem> read(TextInput input) {
    var mapper = new ObjectMapper();
    List<Problem> problems = new ArrayList<>();
    for (TextInput.Line line :
        input.lines().stream().filter(one -> !one.text().isBlank()).toList()) {
      try {
        JsonNode object = mapper.readTree(line.text());
        JsonNode premises = object.required("premises");
        problems.add(
            new Problem(
                premises.isArray()
                    ? premises.valueStream().map(JsonNode::asText).toList()
                    : List.of(premises.asText()),
                object.required("hypothesis").asText(),
                object.required("label").asText(),
                object.path("kind").asText()));
      } catch (JsonProcessingException | IllegalArgumentException e) {
        throw input.error(line, "this line is no problem of inference", REMEDY);
      }
    }
    if (problems.isEmpty()) {
      throw new LexicatException(input.name() + ": there is no problem to score; " + REMEDY);
    }
    return problems;
  }
}
