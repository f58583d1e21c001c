package io.lexicat.format.sentence;

import com.fasterxml.jackson.core.JsonGenerator;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.DocumentReferences;
import io.lexicat.analysis.Origin;
import io.lexicat.reference.Abbreviation;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * Writes JSON Lines: one object for each document, with its chains, abbreviations and quotations.
 */
public final class ReferencesWriter implements SentenceWriter {
  private DocumentReferences references = new DocumentReferences();
  private Origin.Metadata metadata = Origin.Metadata.NONE;

  @Override
  public void write(AnalysedSentence sentence, Writer out) {
    references.add(sentence);
    metadata = sentence.origin().metadata();
  }

  @Override
  public void endDocument(String name, Writer out) throws IOException {
    try (JsonGenerator json = JsonWriter.generator(out)) {
      json.writeStartObject();
      json.writeStringField("document", name);
      json.writeArrayFieldStart("chains");
      for (List<DocumentReferences.Mention> chain : references.chains()) {
        json.writeStartArray();
        for (DocumentReferences.Mention mention : chain) {
          json.writeArray(new long[] {mention.begin(), mention.end()}, 0, 2);
        }
        json.writeEndArray();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("abbreviations");
      for (Abbreviation defined : references.abbreviations()) {
        json.writeStartObject();
        json.writeStringField("short", defined.shortForm());
        json.writeStringField("long", defined.longForm());
        json.writeEndObject();
      }
      json.writeEndArray();
      quotations(json);
      JsonWriter.metadata(json, metadata);
      json.writeEndObject();
    }
    out.write('\n');
    beginDocument(name, false);
  }

  /** A document that failed has left what it had so far. */
  @Override
  public void beginDocument(String name, boolean amongFiles) {
    references = new DocumentReferences();
    metadata = Origin.Metadata.NONE;
  }

  private void quotations(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("quotations");
    for (DocumentReferences.Quotation quotation : references.quotations()) {
      json.writeStartObject();
      json.writeFieldName("span");
      json.writeArray(new long[] {quotation.begin(), quotation.end()}, 0, 2);
      json.writeFieldName("speaker");
      if (quotation.speaker().isPresent()) {
        json.writeNumber(quotation.speaker().getAsInt());
      } else {
        json.writeNull();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
