package io.lexicat.tag.policy;

import io.lexicat.tag.structure.Frame;
import io.lexicat.tag.structure.TagStructure;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the tags that can stand right before and right after each tag (Chen et al. 1999, section
 * 4.1). Each tag's frame is read as a context-free rule, and FOLLOW is the compiler writer's set.
 */
final class FollowSets {
  /** The phrases that can fill an argument, or stand on one side of a modified node. */
  private record Symbol(Frame.Role role, String label) {}

  /** A place in a rule: an argument's, or that of any number of modifiers. */
  private record Place(Symbol symbol, boolean required) {}

  /** A tag's phrase, with the places on each side of the word from the word outwards. */
  private record Rule(Symbol symbol, List<Place> before, List<Place> after) {
    Rule mirrored() {
      return new Rule(symbol, /* before= */ after, /* after= */ before);
    }
  }

  private final List<Rule> rules;
  private final Map<Symbol, BitSet> first = new HashMap<>();
  private final Map<Symbol, BitSet> follow = new HashMap<>();

  private FollowSets(List<Rule> rules) {
    this.rules = rules;
    for (long known = -1; known < size(); ) {
      known = size();
      IntStream.range(0, rules.size()).forEach(this::walk);
    }
  }

  /** The tags with equal PRECEDE and FOLLOW sets. */
  static Classes classes(List<String> tags, TagStructure structure) {
    List<Rule> rules = tags.stream().map(structure::frame).map(FollowSets::rule).toList();
    var forwards = new FollowSets(rules);
    var backwards = new FollowSets(rules.stream().map(Rule::mirrored).toList());
    Map<String, List<BitSet>> contexts = new HashMap<>();
    for (int tag = 0; tag < tags.size(); tag++) {
      contexts.put(tags.get(tag), List.of(backwards.walk(tag), forwards.walk(tag)));
    }
    return Classes.ofSeenTags(tags, contexts::get);
  }

  private static Rule rule(Frame frame) {
    return new Rule(
        new Symbol(frame.role(), frame.symbol()),
        places(frame.left(), Frame.Role.LEFT_MODIFIER),
        places(frame.right(), Frame.Role.RIGHT_MODIFIER));
  }

  private static List<Place> places(List<Frame.Step> steps, Frame.Role modifiers) {
    return steps.stream()
        .map(
            step ->
                new Place(
                    new Symbol(step.isArgument() ? Frame.Role.HEAD : modifiers, step.symbol()),
                    step.isArgument()))
        .toList();
  }

  /**
   * Goes through a tag's rule from its end, adding to the sets, and returns the tag's FOLLOW set.
   */
  private BitSet walk(int tag) {
    Rule rule = rules.get(tag);
    BitSet following = (BitSet) set(follow, rule.symbol).clone();
    for (int i = rule.after.size() - 1; i >= 0; i--) {
      pass(rule.after.get(i), following);
    }
    BitSet next = new BitSet();
    next.set(tag);
    rule.before.forEach(place -> pass(place, next));
    set(first, rule.symbol).or(next);
    return following;
  }

  /** Turns the tags that may come after a place into those that may come at its start. */
  private void pass(Place place, BitSet next) {
    if (place.required) {
      set(follow, place.symbol).or(next);
      next.clear();
      next.or(set(first, place.symbol));
    } else {
      next.or(set(first, place.symbol));
      set(follow, place.symbol).or(next);
    }
  }

  private static BitSet set(Map<Symbol, BitSet> sets, Symbol symbol) {
    return sets.computeIfAbsent(symbol, unused -> new BitSet());
  }

  private long size() {
    return Stream.concat(first.values().stream(), follow.values().stream())
        .mapToLong(BitSet::cardinality)
        .sum();
  }
}
