package io.lexicat.format.record;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.format.io.TextStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Reads the values of a JSON array, or values that follow one another, without holding them all.
 */
final class JsonReader implements RecordReader {
  static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Limits.RECORD_CHARACTERS).build())
          // Python writes NaN for a missing value.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final TextStream stream;
  private final TextFields fields;
  private final JsonParser json;
  private int number;

  JsonReader(TextStream stream, TextFields fields) {
    this.stream = stream;
    this.fields = fields;
    try {
      this.json = JSON.createParser(stream.reader());
    } catch (IOException e) {
      throw TextStream.unreadable(stream.name(), e);
    }
  }

  @Override
  public Optional<TextRecord> next() {
    try {
      JsonToken token = json.nextToken();
      while (token == JsonToken.END_ARRAY
          || (token == JsonToken.START_ARRAY && json.getParsingContext().getNestingDepth() == 1)) {
        token = json.nextToken();
      }
      return token == null ? Optional.empty() : Optional.of(value(token));
    } catch (IOException e) {
      throw LexicatException.at(
          stream.name(),
          json.currentLocation().getLineNr(),
          "malformed JSON (" + reason(e) + ")",
          "write an array of objects. The rest of the file was not read");
    }
  }

  private TextRecord value(JsonToken token) throws IOException {
    String place = stream.name() + ":" + json.currentTokenLocation().getLineNr();
    LongSupplier end = () -> json.currentLocation().getCharOffset();
    number++;
    if (token == JsonToken.START_OBJECT) {
      // An array may be all on one line.
      return object(json, fields, place + ": record " + number, number, end);
    } else if (token == JsonToken.VALUE_STRING) {
      Map<String, String> text = Map.of(fields.text(), json.getText());
      return fields.record(number, end.getAsLong(), List.of(), text);
    }
    json.skipChildren();
    return TextRecord.faulty(
        number,
        end.getAsLong(),
        new LexicatException(
            place
                + ": value "
                + number
                + " is no object and no string; write an array of objects"));
  }

  /** Reads the rest of an object that has just begun. */
  static TextRecord object(
      JsonParser json, TextFields wanted, String place, int number, LongSupplier end)
      throws IOException {
    List<String> names = new ArrayList<>();
    Map<String, String> values = new LinkedHashMap<>();
    boolean hasText = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      names.add(name);
      boolean isText = name.equalsIgnoreCase(wanted.text());
      if (isText
          ? value == JsonToken.VALUE_STRING
          : value.isScalarValue() && value != JsonToken.VALUE_NULL) {
        values.put(name, json.getText());
        hasText |= isText;
      } else if (value.isStructStart()
          && wanted.kept().stream().anyMatch(one -> TextFields.find(one, List.of(name)) >= 0)) {
        var nested = new StringWriter();
        try (JsonGenerator copy = JSON.createGenerator(nested)) {
          copy.copyCurrentStructure(json);
        }
        values.put(name, nested.toString());
      }
      json.skipChildren();
    }
    Optional<LexicatException> fault =
        hasText ? Optional.empty() : Optional.of(wanted.noText(place, names));
    return hasText
        ? wanted.record(number, end.getAsLong(), names, values)
        : new TextRecord(number, end.getAsLong(), names, Optional.empty(), "", Map.of(), fault);
  }

  static String reason(IOException fault) {
    return String.valueOf(
        fault instanceof JsonProcessingException json
            ? json.getOriginalMessage()
            : fault.getMessage());
  }
}
