package io.lexicat.format.statement;

import com.fasterxml.jackson.core.JsonGenerator;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Origin;
import io.lexicat.extract.Phrase;
import io.lexicat.extract.Statement;
import io.lexicat.format.sentence.JsonWriter;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.text.Span;
import java.io.IOException;
import java.io.Writer;

/** Writes JSON Lines: one object for each statement. */
public final class StatementJsonWriter implements SentenceWriter {
  @Override
  public boolean numbersByDocument() {
    return true;
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    for (Statement statement : sentence.statements()) {
      try (JsonGenerator json = JsonWriter.generator(out)) {
        json.writeStartObject();
        json.writeStringField("document", sentence.document());
        json.writeNumberField("sentence", sentence.number());
        phrases(json, statement);
        stance(json, statement);
        json.writeStringField("agent_name", statement.names().agent());
        json.writeStringField("patient_name", statement.names().patient());
        json.writeStringField("source_name", statement.names().source());
        json.writeStringField("kind", Statement.label(statement.kind()));
        json.writeNumberField("confidence", statement.confidence());
        json.writeStringField(
            "incomplete", statement.incomplete().map(Statement::label).orElse(""));
        offsets(json, statement, sentence.origin());
        json.writeNumberField("begin", sentence.origin().begin(sentence.span()));
        json.writeNumberField("end", sentence.origin().end(sentence.span()));
        json.writeStringField("text", sentence.text());
        JsonWriter.metadata(json, sentence.origin().metadata());
        json.writeEndObject();
      }
      out.write('\n');
    }
  }

  private static void phrases(JsonGenerator json, Statement statement) throws IOException {
    json.writeStringField("subject", statement.subject().text());
    json.writeStringField("relation", statement.relation().text());
    json.writeArrayFieldStart("arguments");
    for (Phrase argument : statement.arguments()) {
      json.writeString(argument.text());
    }
    json.writeEndArray();
    json.writeStringField("agent", statement.agent().text());
    json.writeStringField("predicate", statement.predicate());
    json.writeStringField("patient", statement.patient().text());
    Statement.Circumstances circumstances = statement.circumstances();
    json.writeStringField("time", circumstances.time().text());
    json.writeStringField("place", circumstances.place().text());
    json.writeStringField("manner", circumstances.manner().text());
    json.writeStringField("tense", circumstances.tense());
  }

  private static void stance(JsonGenerator json, Statement statement) throws IOException {
    Statement.Stance stance = statement.stance();
    json.writeBooleanField("negated", statement.negated());
    json.writeBooleanField("asserted", statement.asserted());
    json.writeStringField("hedge", stance.hedge().map(Statement::label).orElse(""));
    json.writeStringField("cue", statement.cues().text());
    json.writeStringField("modal", stance.modal().text());
    json.writeStringField("condition", stance.condition().text());
    json.writeStringField("source", stance.source().text());
    json.writeStringField("under", stance.under().text());
  }

  private static void offsets(JsonGenerator json, Statement statement, Origin origin)
      throws IOException {
    json.writeObjectFieldStart("offsets");
    json.writeFieldName("subject");
    pieces(json, statement.subject(), origin);
    json.writeFieldName("relation");
    pieces(json, statement.relation(), origin);
    json.writeArrayFieldStart("arguments");
    for (Phrase argument : statement.arguments()) {
      pieces(json, argument, origin);
    }
    json.writeEndArray();
    json.writeFieldName("agent");
    pieces(json, statement.agent(), origin);
    json.writeFieldName("patient");
    pieces(json, statement.patient(), origin);
    json.writeFieldName("time");
    pieces(json, statement.circumstances().time(), origin);
    json.writeFieldName("place");
    pieces(json, statement.circumstances().place(), origin);
    json.writeFieldName("manner");
    pieces(json, statement.circumstances().manner(), origin);
    json.writeFieldName("cue");
    pieces(json, statement.cues(), origin);
    json.writeEndObject();
  }

  private static void pieces(JsonGenerator json, Phrase phrase, Origin origin) throws IOException {
    json.writeStartArray();
    for (Span piece : phrase.pieces()) {
      json.writeStartArray();
      json.writeNumber(origin.begin(piece));
      json.writeNumber(origin.end(piece));
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
