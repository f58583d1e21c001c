package io.lexicat.format.sentence;

import com.fasterxml.jackson.core.JsonGenerator;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Optional;

/**
 * Writes the compact logical form of each sentence as a line of JSON. It needs Jackson, an optional
 * dependency.
 */
public final class LfJsonWriter implements SentenceWriter {
  /** One form, as an object with the field {@code lf}. */
  public static String toJson(LogicalForm form) {
    var out = new StringWriter();
    try (JsonGenerator json = JsonWriter.generator(out)) {
      json.writeStartObject();
      roots(Optional.of(form), json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    try (JsonGenerator json = JsonWriter.generator(out)) {
      json.writeStartObject();
      json.writeNumberField("number", sentence.number());
      json.writeStringField("document", sentence.document());
      json.writeStringField("string", LfWriter.string(sentence));
      roots(sentence.compactForm(), json);
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void roots(Optional<LogicalForm> form, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("lf");
    for (int root = 0; root < form.map(LogicalForm::roots).orElse(0); root++) {
      node(form.orElseThrow(), root, json);
    }
    json.writeEndArray();
  }

  private static void node(LogicalForm form, int number, JsonGenerator json) throws IOException {
    Node node = form.node(number);
    json.writeStartObject();
    json.writeStringField("id", node.id());
    json.writeStringField("pred", node.predicate());
    for (Attribute attribute : node.attributes()) {
      json.writeStringField(attribute.feature(), attribute.value());
    }
    if (node.offsets().isPresent()) {
      json.writeNumberField("begin", node.offsets().get().begin());
      json.writeNumberField("end", node.offsets().get().end());
    }
    for (Relation relation : form.from(number).stream().map(Link::relation).distinct().toList()) {
      json.writeArrayFieldStart(relation.toString());
      for (Link link : form.from(number)) {
        if (link.relation() == relation) {
          dependent(form, link, json);
        }
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void dependent(LogicalForm form, Link link, JsonGenerator json)
      throws IOException {
    if (form.isInTree(link)) {
      node(form, link.dependent(), json);
    } else {
      json.writeStartObject();
      json.writeStringField("idref", form.node(link.dependent()).id());
      json.writeEndObject();
    }
  }
}
