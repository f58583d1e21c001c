package io.lexicat.logic;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * One predication of a logical form.
 *
 * @param id names the node in files and messages, and means nothing
 * @param predicate a lemma
 */
public record Node(String id, String predicate, Set<Attribute> attributes) {
  public Node {
    Set<Attribute> ordered = EnumSet.noneOf(Attribute.class);
    ordered.addAll(attributes);
    attributes = Collections.unmodifiableSet(ordered);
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
