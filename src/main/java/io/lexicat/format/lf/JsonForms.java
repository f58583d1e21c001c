package io.lexicat.format.lf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.lexicat.base.LexicatException;
import io.lexicat.logic.Relation;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Reads logical forms in JSON as the elements that their XML has. It needs Jackson, an optional
 * dependency.
 */
final class JsonForms {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(XmlElement.MAX_DEPTH).build())
          .build();

  /** The fields that hold nodes, and are no relations. */
  private static final Set<String> ELEMENTS = Set.of("lf", "one-of", "opt");

  private final JsonParser json;
  private final int skipped;

  private JsonForms(JsonParser json, int skipped) {
    this.json = json;
    this.skipped = skipped;
  }

  /**
   * Hands on each item: an object with the field {@code lf}, or a node. They may be in an array.
   *
   * @param skipped the number of lines before the text
   */
  static void read(Reader text, String name, int skipped, Consumer<XmlElement> each)
      throws IOException {
    try (JsonParser json = JSON.createParser(text)) {
      var reader = new JsonForms(json, skipped);
      try {
        while (json.nextToken() != null) {
          reader.values(
              one -> each.accept(one.is("item") ? one : element("lf", List.of(one), one.line())));
        }
      } catch (JsonProcessingException e) {
        String reason =
            e.getOriginalMessage().replaceFirst("(?s)(:|,| \\((start|for|from)) .*", "");
        throw LexicatException.at(
            name,
            skipped + json.currentLocation().getLineNr(),
            "malformed JSON (" + reason + ")",
            "give logical forms as `lexicat parse --to lf-json` writes them");
      }
    }
  }

  /** Reads the object or the array that begins here. A bare word is a node without features. */
  private void values(Consumer<XmlElement> each) throws IOException {
    if (json.hasToken(JsonToken.START_ARRAY)) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        values(each);
      }
    } else if (json.hasToken(JsonToken.START_OBJECT)) {
      each.accept(object());
    } else if (!json.hasToken(JsonToken.VALUE_NULL)) {
      each.accept(element("node", List.of(), line()).with("pred", json.getText()));
    }
  }

  private XmlElement object() throws IOException {
    int line = line();
    SortedMap<String, String> attributes = new TreeMap<>();
    List<XmlElement> children = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      JsonToken value = json.nextToken();
      // "det" and "num" are features too, and a relation has a capital.
      if (value.isStructStart()
          || ELEMENTS.contains(field)
          || (Relation.named(field).isPresent() && Character.isUpperCase(field.charAt(0)))) {
        List<XmlElement> nodes = new ArrayList<>();
        values(nodes::add);
        children.add(
            ELEMENTS.contains(field)
                ? element(field, nodes, line)
                : element("rel", nodes, line).with("name", field));
      } else if (value != JsonToken.VALUE_NULL) {
        attributes.put(field, json.getText());
      }
    }
    if (children.stream().anyMatch(child -> child.is("lf"))) {
      return new XmlElement("item", attributes, children, line);
    }
    boolean choice = attributes.isEmpty() && children.size() == 1 && !children.get(0).is("rel");
    return choice
        ? children.get(0)
        : new XmlElement(
            "node", attributes, children.stream().map(JsonForms::ofFeatures).toList(), line);
  }

  /** A choice among a node's own fields offers features and relations, and no nodes. */
  private static XmlElement ofFeatures(XmlElement child) {
    if (!child.is("node")) {
      return child.is("rel")
          ? child
          : child.with(child.children().stream().map(JsonForms::ofFeatures).toList());
    }
    return child.attributes().isEmpty() && child.children().size() == 1
        ? child.children().get(0)
        : new XmlElement("atts", child.attributes(), child.children(), child.line());
  }

  private static XmlElement element(String name, List<XmlElement> children, int line) {
    return new XmlElement(name, new TreeMap<>(), children, line);
  }

  private int line() {
    return skipped + json.currentTokenLocation().getLineNr();
  }
}
