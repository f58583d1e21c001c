package io.lexicat.serve.inception;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.w3c.dom.Element;

/** The type system of a request. Its imports are not followed. */
final class Types {
  private final Map<String, Element> descriptions = new HashMap<>();

  /**
   * A feature's values.
   *
   * @param element the type of an array's elements, or the empty string
   * @param shared whether an array is a structure of its own in XMI
   */
  record Range(String type, String element, boolean shared) {}

  Types(String xml) {
    Dom.children(Dom.parse(xml, "the type system"), "types")
        .flatMap(types -> Dom.children(types, "typeDescription"))
        .forEach(type -> descriptions.put(Dom.text(type, "name"), type));
  }

  /** The type and those above it. */
  private Set<String> lineage(String type) {
    Set<String> lineage = new LinkedHashSet<>();
    for (String name = type; lineage.add(name) && descriptions.containsKey(name); ) {
      name = Dom.text(descriptions.get(name), "supertypeName");
    }
    return lineage;
  }

  boolean is(String type, String above) {
    return lineage(type).contains(above);
  }

  Optional<Range> range(String type, String feature) {
    return lineage(type).stream()
        .map(descriptions::get)
        .filter(Objects::nonNull)
        .flatMap(description -> Dom.children(description, "features"))
        .flatMap(features -> Dom.children(features, "featureDescription"))
        .filter(one -> Dom.text(one, "name").equals(feature))
        .findFirst()
        .map(
            one ->
                new Range(
                    Dom.text(one, "rangeTypeName"),
                    Dom.text(one, "elementType"),
                    Dom.text(one, "multipleReferencesAllowed").equals("true")));
  }
}
