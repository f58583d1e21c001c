package io.lexicat.tag.structure;

import java.util.List;

/**
 * What a supertag says about the words around it.
 *
 * @param symbol what a head gives to the word that takes it, or what a modifier modifies
 * @param left what may or must stand before the word, from the word outwards
 * @param right the same after the word
 */
public record Frame(Role role, String symbol, List<Step> left, List<Step> right) {
  /** The partition of Chen et al. (1999, section 3.2). */
  public enum Role {
    HEAD,
    /** Stands to the left of what it modifies. */
    LEFT_MODIFIER,
    RIGHT_MODIFIER
  }

  /** An argument, or else a place where any number of modifiers of {@code symbol} may stand. */
  public record Step(String symbol, boolean isArgument) {}

  /** The frame of a tag that names no argument. */
  static Frame bare(Role role) {
    return new Frame(role, "", List.of(), List.of());
  }

  public List<String> leftArguments() {
    return arguments(left);
  }

  public List<String> rightArguments() {
    return arguments(right);
  }

  private static List<String> arguments(List<Step> steps) {
    return steps.stream().filter(Step::isArgument).map(Step::symbol).toList();
  }
}
