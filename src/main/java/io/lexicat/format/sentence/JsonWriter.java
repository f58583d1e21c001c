package io.lexicat.format.sentence;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonpCharacterEscapes;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Origin;
import io.lexicat.ccg.Derivation;
import io.lexicat.format.lf.RealizedItem;
import io.lexicat.hpsg.Item;
import io.lexicat.realize.RealizedSentence;
import io.lexicat.role.FunctionTag;
import io.lexicat.role.Roles;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes JSON Lines: one object for each sentence. It needs Jackson, an optional dependency. */
public final class JsonWriter implements SentenceWriter {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          // Some scripts end a line at U+2028.
          .characterEscapes(JsonpCharacterEscapes.instance())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  /** Writes one line of JSON Lines, and leaves {@code out} open. */
  public static JsonGenerator generator(Writer out) throws IOException {
    return JSON.createGenerator(out);
  }

  @Override
  public boolean showsLemmas() {
    return true;
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeNumberField("number", sentence.number());
      json.writeStringField("document", sentence.document());
      json.writeStringField("text", sentence.text());
      offsets(json, sentence.span(), sentence.origin());
      json.writeArrayFieldStart("tokens");
      for (AnalysedToken token : sentence.tokens()) {
        token(json, token, sentence.origin());
      }
      json.writeEndArray();
      multiwords(json, sentence);
      parses(json, sentence.parses());
      if (sentence.roles().isPresent() && !sentence.parses().isEmpty()) {
        roles(json, sentence.roles().get(), sentence.parses().get(0).derivation());
      }
      metadata(json, sentence.origin().metadata());
      json.writeEndObject();
    }
    out.write('\n');
  }

  /** Writes a document's file and its kept fields, if it has them. */
  public static void metadata(JsonGenerator json, Origin.Metadata metadata) throws IOException {
    if (!metadata.file().isEmpty()) {
      json.writeStringField("file", metadata.file());
    }
    if (!metadata.fields().isEmpty()) {
      json.writeObjectFieldStart("fields");
      for (Map.Entry<String, String> field : metadata.fields().entrySet()) {
        json.writeStringField(field.getKey(), field.getValue());
      }
      json.writeEndObject();
    }
  }

  /** Writes what became of an item of logical forms. */
  public static void write(RealizedItem item, String document, int number, Writer out)
      throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeNumberField("number", number);
      json.writeStringField("document", document);
      if (item.problem().isPresent()) {
        json.writeStringField("problem", item.problem().get());
      }
      json.writeArrayFieldStart("realizations");
      for (RealizedSentence sentence : item.sentences()) {
        json.writeStartObject();
        json.writeStringField("text", sentence.text());
        json.writeFieldName("tokens");
        json.writeArray(sentence.tokens().toArray(String[]::new), 0, sentence.tokens().size());
        number(json, "score", sentence.score());
        json.writeBooleanField("complete", sentence.complete());
        if (!sentence.unexpressed().isEmpty()) {
          json.writeFieldName("unexpressed");
          json.writeArray(
              sentence.unexpressed().toArray(String[]::new), 0, sentence.unexpressed().size());
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void multiwords(JsonGenerator json, AnalysedSentence sentence) throws IOException {
    List<String> best =
        sentence.tokens().stream()
            .map(token -> token.supertags().isEmpty() ? "" : token.supertags().get(0).label())
            .toList();
    List<Item> items = Item.join(best).stream().filter(Item::isMultiword).toList();
    if (!items.isEmpty()) {
      json.writeArrayFieldStart("multiwords");
      for (Item item : items) {
        json.writeStartObject();
        json.writeNumberField("first", item.start());
        json.writeNumberField("last", item.end() - 1);
        json.writeStringField("tag", item.type());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private static void roles(JsonGenerator json, Roles roles, Derivation best) throws IOException {
    json.writeArrayFieldStart("functions");
    for (Map.Entry<Integer, FunctionTag> function : roles.functions().entrySet()) {
      Span phrase = Roles.phrase(best, function.getKey());
      json.writeStartObject();
      json.writeStringField("tag", function.getValue().name());
      json.writeNumberField("head", function.getKey());
      json.writeNumberField("first", phrase.begin());
      json.writeNumberField("last", phrase.end() - 1);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("subjects");
    for (Map.Entry<Integer, Integer> link : roles.subjects().entrySet()) {
      json.writeStartObject();
      json.writeNumberField("verb", link.getKey());
      json.writeObjectField("subject", link.getValue() == Roles.NOBODY ? null : link.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void offsets(JsonGenerator json, Span span, Origin origin) throws IOException {
    json.writeNumberField("begin", origin.begin(span));
    json.writeNumberField("end", origin.end(span));
  }

  private static void token(JsonGenerator json, AnalysedToken token, Origin origin)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("word", token.word());
    offsets(json, token.span(), origin);
    if (token.lemma().isPresent()) {
      json.writeStringField("lemma", token.lemma().get());
    }
    tags(json, "pos", token.pos());
    tags(json, "supertags", token.supertags());
    json.writeEndObject();
  }

  private static void tags(JsonGenerator json, String name, List<ScoredTag> tags)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (ScoredTag tag : tags) {
      json.writeStartObject();
      json.writeStringField("tag", tag.label());
      number(json, "probability", tag.probability());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /**
   * The best parse's fields are the sentence's own, so most scripts need not know of the others.
   */
  private static void parses(JsonGenerator json, List<AnalysedParse> parses) throws IOException {
    if (!parses.isEmpty()) {
      parse(json, parses.get(0));
    }
    if (parses.size() > 1) {
      json.writeArrayFieldStart("alternatives");
      for (AnalysedParse parse : parses.subList(1, parses.size())) {
        json.writeStartObject();
        parse(json, parse);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  private static void parse(JsonGenerator json, AnalysedParse parse) throws IOException {
    json.writeStringField("status", parse.status().label());
    number(json, "score", parse.score());
    if (parse.confidence().isPresent()) {
      number(json, "confidence", parse.confidence().getAsDouble());
    }
    json.writeFieldName("derivation");
    node(json, parse.derivation());
    json.writeArrayFieldStart("dependencies");
    for (AnalysedParse.Edge edge : parse.dependencies()) {
      json.writeStartObject();
      json.writeNumberField("head", edge.dependency().head());
      json.writeStringField("category", edge.dependency().category().toString());
      json.writeNumberField("slot", edge.dependency().slot());
      json.writeNumberField("argument", edge.dependency().argument());
      if (edge.probability().isPresent()) {
        number(json, "probability", edge.probability().getAsDouble());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void node(JsonGenerator json, Derivation node) throws IOException {
    json.writeStartObject();
    json.writeStringField("category", node.category().toString());
    if (node instanceof Derivation.Leaf leaf) {
      json.writeNumberField("token", leaf.index());
    } else {
      step(json, node.step().orElseThrow().symbol(), node.headChild(), node.children());
    }
    json.writeEndObject();
  }

  private static void step(JsonGenerator json, String rule, int head, List<Derivation> children)
      throws IOException {
    json.writeStringField("rule", rule);
    json.writeNumberField("head", head);
    json.writeArrayFieldStart("children");
    for (Derivation child : children) {
      node(json, child);
    }
    json.writeEndArray();
  }

  /** JSON has no infinity and no NaN. */
  private static void number(JsonGenerator json, String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(name, value);
    } else {
      json.writeNullField(name);
    }
  }
}
