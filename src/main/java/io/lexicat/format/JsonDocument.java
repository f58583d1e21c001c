package io.lexicat.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.lexicat.base.LexicatException;
import java.io.IOException;
import java.util.Optional;

/**
 * A document on one line of JSON.
 *
 * @param id its identifier, if it has one
 */
public record JsonDocument(Optional<String> id, String text) {
  private static final JsonFactory JSON = new JsonFactory();

  /** Reads an object's two fields, and passes over its others. */
  public static JsonDocument parse(String line, String place, String idField, String textField) {
    Optional<String> id = Optional.empty();
    Optional<String> text = Optional.empty();
    try (JsonParser json = JSON.createParser(line)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new LexicatException(
            place + ": this is no JSON object; write one object on each line");
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String field = json.currentName();
        JsonToken value = json.nextToken();
        if (field.equals(textField) && value == JsonToken.VALUE_STRING) {
          text = Optional.of(json.getText());
        } else if (field.equals(idField)
            && (value == JsonToken.VALUE_STRING || value.isNumeric())) {
          id = Optional.of(json.getText());
        }
        json.skipChildren();
      }
      if (json.nextToken() != null) {
        throw new LexicatException(
            place + ": the line goes on after its object; write one object on each line");
      }
    } catch (IOException e) {
      String reason =
          e instanceof JsonProcessingException fault ? fault.getOriginalMessage() : e.getMessage();
      throw new LexicatException(
          place + ": malformed JSON (" + reason + "); write one object on each line", e);
    }
    return new JsonDocument(
        id,
        text.orElseThrow(
            () ->
                new LexicatException(
                    place
                        + ": there is no string \""
                        + textField
                        + "\"; name the text's field with --text-field")));
  }
}
