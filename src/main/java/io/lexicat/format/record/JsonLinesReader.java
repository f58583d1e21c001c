package io.lexicat.format.record;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Limits;
import io.lexicat.format.io.TextStream;
import io.lexicat.text.Characters;
import java.io.IOException;
import java.util.Optional;

/** Reads an object from each line that is not blank. */
final class JsonLinesReader implements RecordReader {
  private final TextStream stream;
  private final TextFields fields;
  private final Lines lines;

  JsonLinesReader(TextStream stream, TextFields fields) {
    this.stream = stream;
    this.fields = fields;
    this.lines = new Lines(stream, "");
  }

  @Override
  public Optional<TextRecord> next() {
    Optional<Lines.Line> line = lines.next();
    while (line.isPresent() && line.get().text().chars().allMatch(Characters::isBlank)) {
      line = lines.next();
    }
    return line.map(found -> record(found.text(), found.number(), found.end()));
  }

  private TextRecord record(String line, int number, long end) {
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
