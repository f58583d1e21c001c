package io.lexicat.format.sentence;

import com.fasterxml.jackson.core.JsonGenerator;
import io.lexicat.analysis.Origin;
import io.lexicat.drs.Box;
import io.lexicat.drs.Nltk;
import io.lexicat.entail.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes the answer to a problem of inference as a line of JSON. */
public final class VerdictWriter {
  private VerdictWriter() {}

  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  public static String json(String document, Verdict verdict, Origin.Metadata metadata) {
    return line(
        document,
        json -> {
          json.writeStringField("label", verdict.answer());
          json.writeBooleanField("bounded", verdict.bounded());
          formulas(json, "premises", verdict.premises());
          json.writeStringField("hypothesis", Nltk.formula(Box.merged(verdict.hypothesis())));
          formulas(json, "axioms", verdict.axioms());
          json.writeStringField("tptp", verdict.tptp());
          JsonWriter.metadata(json, metadata);
        });
  }

  /** The line of a problem that could not be read. */
  public static String failure(String document) {
    return line(document, json -> json.writeNullField("label"));
  }

  private static void formulas(JsonGenerator json, String name, List<Box> boxes)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(boxes.stream().map(Nltk::formula).toArray(String[]::new), 0, boxes.size());
  }

  private static String line(String document, Fields fields) {
    var out = new StringWriter();
    try (JsonGenerator json = JsonWriter.generator(out)) {
      json.writeStartObject();
      json.writeStringField("document", document);
      fields.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}
