package io.lexicat.serve.http;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.lexicat.base.LexicatException;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads requests and writes replies that are JSON, as records. */
public final class Json {
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .build();

  private Json() {}

  public static <T> T read(Request request, Class<T> type) throws IOException {
    try {
      return required(MAPPER.readValue(request.body(), type), "an object");
    } catch (JsonMappingException wrong) {
      String path =
          wrong.getPath().stream()
              .map(
                  step ->
                      Objects.requireNonNullElse(
                          step.getFieldName(), Integer.toString(step.getIndex())))
              .collect(Collectors.joining("."));
      throw new LexicatException(
          "the body's JSON has a wrong or missing value at '" + path + "'; see /openapi.json",
          wrong);
    } catch (JsonProcessingException | CharConversionException malformed) {
      throw new LexicatException("the body is no JSON in UTF-8; see /openapi.json", malformed);
    }
  }

  public static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new LexicatException("the body's JSON lacks " + name + "; see /openapi.json");
    }
    return value;
  }

  public static Reply reply(Object value) throws JsonProcessingException {
    return Reply.of(Reply.JSON, MAPPER.writeValueAsString(value) + "\n");
  }
}
