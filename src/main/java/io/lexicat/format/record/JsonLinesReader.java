package io.lexicat.format.record;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.format.io.TextStream;
import io.lexicat.text.Characters;
import java.io.IOException;
import java.io.LineNumberReader;
import java.util.Optional;

/** Reads an object from each line that is not blank. */
final class JsonLinesReader implements RecordReader {
  private final TextStream stream;
  private final TextFields fields;
  private final LineNumberReader lines;
  private int number;
  private long end;

  JsonLinesReader(TextStream stream, TextFields fields) {
    this.stream = stream;
    this.fields = fields;
    this.lines = new LineNumberReader(stream.reader());
  }

  @Override
  public Optional<TextRecord> next() {
    try {
      for (int c = lines.read(); c >= 0; c = lines.read()) {
        // Of a line that is over the limit, only enough is held to show that.
        var line = new StringBuilder();
        for (number++; c >= 0 && c != '\n'; c = lines.read(), end++) {
          line.append((char) c).setLength(Math.min(line.length(), Limits.RECORD_CHARACTERS + 1));
        }
        if (!line.chars().allMatch(Characters::isBlank)) {
          return Optional.of(record(line.toString()));
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw TextStream.unreadable(stream.name(), e);
    }
  }

  private TextRecord record(String line) {
    String place = stream.name() + ":" + number;
    String remedy = "; write one object on each line, or give --from json";
    LexicatException fault;
    try (JsonParser json = JsonReader.JSON.createParser(line.replaceFirst("^\uFEFF", ""))) {
      if (line.length() > Limits.RECORD_CHARACTERS) {
        fault = TextStream.tooLong(place, "this line", Limits.RECORD_CHARACTERS);
      } else if (json.nextToken() != JsonToken.START_OBJECT) {
        fault = new LexicatException(place + ": this is no JSON object" + remedy);
      } else {
        TextRecord record = JsonReader.object(json, fields, place, number, () -> end);
        if (json.nextToken() == null) {
          return record;
        }
        fault = new LexicatException(place + ": the line goes on after its object" + remedy);
      }
    } catch (IOException e) {
      fault =
          new LexicatException(
              place + ": malformed JSON (" + JsonReader.reason(e) + ")" + remedy, e);
    }
    return TextRecord.faulty(number, end, fault);
  }
}
