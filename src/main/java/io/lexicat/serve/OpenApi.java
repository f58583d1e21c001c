package io.lexicat.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lexicat.serve.http.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * The description of the API. What is fixed is in a file, and the commands' options and formats are
 * added to it.
 */
final class OpenApi {
  private OpenApi() {}

  static JsonNode of(List<CommandRoute> routes, Commands commands, boolean needsToken)
      throws IOException {
    ObjectNode document;
    try (InputStream in = OpenApi.class.getResourceAsStream("openapi.json")) {
      document = (ObjectNode) Json.MAPPER.readTree(in);
    }
    if (!needsToken) {
      document.remove("security");
    }
    for (CommandRoute route : routes) {
      ObjectNode operation = document.withObject("/paths/~1" + route.command() + "/post");
      List<Commands.Format> formats = commands.formats(route.command());
      ArrayNode parameters = operation.putArray("parameters");
      for (Commands.Option option : route.options()) {
        ObjectNode schema =
            parameters
                .addObject()
                .put("name", option.name())
                .put("in", "query")
                .put("description", option.help())
                .putObject("schema")
                .put("type", option.isSwitch() ? "boolean" : "string");
        if (option.name().equals("to")) {
          formats.stream().map(Commands.Format::name).forEach(schema.putArray("enum")::add);
        }
      }
      ObjectNode responses = operation.putObject("responses");
      ObjectNode success =
          responses.putObject("200").put("description", "What the command prints.");
      success.withObject("/headers/Lexicat-Warning").put("$ref", "#/components/headers/Warning");
      formats.forEach(
          format ->
              success
                  .withObjectProperty("content")
                  .putObject(format.mediaType())
                  .putObject("schema")
                  .put("type", "string"));
      responses.putObject("default").put("$ref", "#/components/responses/Refusal");
    }
    return document;
  }
}
