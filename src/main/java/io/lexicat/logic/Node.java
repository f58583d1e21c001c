package io.lexicat.logic;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One predication of a logical form.
 *
 * @param id names the node in files and messages, and means nothing
 * @param predicate a lemma
 * @param synonyms other lemmas, any of which may be said in its place
 * @param offsets where its word stood in a text. No sentence depends on them
 */
public record Node(
    String id,
    String predicate,
    Set<Attribute> attributes,
    List<String> synonyms,
    Optional<Offsets> offsets) {
  /** The offset of a word's first character, and that after its last. */
  public record Offsets(long begin, long end) {}

  public Node {
    Set<Attribute> ordered = EnumSet.noneOf(Attribute.class);
    ordered.addAll(attributes);
    attributes = Collections.unmodifiableSet(ordered);
  }

  public Node(String id, String predicate, Set<Attribute> attributes) {
    this(id, predicate, attributes, List.of(), Optional.empty());
  }

  public Node withPredicate(String other) {
    return new Node(id, other, attributes, synonyms, offsets);
  }

  Node withId(String other) {
    return new Node(other, predicate, attributes, synonyms, offsets);
  }

  public Node at(Optional<Offsets> other) {
    return new Node(id, predicate, attributes, synonyms, other);
  }

  /** The node with this value in the place of any other of its feature. */
  public Node with(Attribute attribute) {
    Set<Attribute> all = EnumSet.of(attribute);
    all.addAll(without(attribute.feature()).attributes);
    return new Node(id, predicate, all, synonyms, offsets);
  }

  public Node without(String feature) {
    if (get(feature).isEmpty()) {
      return this;
    }
    Set<Attribute> rest = EnumSet.copyOf(attributes);
    rest.removeIf(one -> one.feature().equals(feature));
    return new Node(id, predicate, rest, synonyms, offsets);
  }

  public boolean isParticiple() {
    return !isTensed()
        && (has(Attribute.PROGRESSIVE) || has(Attribute.PERFECT) || has(Attribute.PASSIVE));
  }

  public boolean has(Attribute attribute) {
    return attributes.contains(attribute);
  }

  /** Its value of a feature. */
  public Optional<Attribute> get(String feature) {
    for (Attribute attribute : attributes) {
      if (attribute.feature().equals(feature)) {
        return Optional.of(attribute);
      }
    }
    return Optional.empty();
  }

  /** Whether no feature inflects it. */
  public boolean isBare() {
    return attributes.stream().allMatch(one -> one.isSuperficial() || one == Attribute.EXISTENTIAL);
  }

  public boolean isTensed() {
    return has(Attribute.PRESENT) || has(Attribute.PAST);
  }
}
