package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.text.Pronouns;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds why a verb of a compact form cannot take a feature. */
record Misfits(LogicalForm form) {
  Optional<String> of(int verb, Attribute attribute) {
    Node node = form.node(verb);
    if (node.has(Attribute.IMPERATIVE)) {
      return ofCommand(verb, attribute);
    } else if (!Auxiliaries.isFinite(node)) {
      return Optional.of("it has no finite verb");
    } else if (attribute == Attribute.IMPERATIVE) {
      return Optional.of("a command has no subject or tense");
    } else if (isNoChange(node, attribute) && attribute != Attribute.INTERROGATIVE) {
      return Optional.empty();
    } else if (hasTag(verb)) {
      return Optional.of("it ends in a tag question");
    } else if (isFixed(verb, attribute)) {
      return Optional.of("its verb is part of a fixed expression");
    } else if ((attribute == Attribute.PROGRESSIVE || attribute == Attribute.PERFECT_PROGRESSIVE)
        && Usage.STATES.contains(node.predicate())
        && !node.has(Attribute.PASSIVE)) {
      return Optional.of("\"" + node.predicate() + "\" has no progressive");
    }
    return clashingTime(verb, attribute).map(word -> "\"" + word + "\" needs another tense");
  }

  private Optional<String> ofCommand(int verb, Attribute attribute) {
    if (attribute == Attribute.NEGATIVE
        && word(verb).equals("let")
        && form.children(verb).stream()
            .anyMatch(link -> form.node(link.dependent()).has(Attribute.CONTRACTED))) {
      return Optional.of("its verb is part of a fixed expression");
    }
    boolean fits =
        attribute.feature().matches("polarity|style")
            || attribute == Attribute.IMPERATIVE
            || attribute == Attribute.ACTIVE;
    return fits ? Optional.empty() : Optional.of("it is a command, and has no subject");
  }

  private static boolean isNoChange(Node verb, Attribute attribute) {
    return verb.has(attribute)
        || attribute.isSuperficial()
        || (verb.get(attribute.feature()).isEmpty()
            && Set.of(Attribute.ACTIVE, Attribute.POSITIVE, Attribute.SIMPLE).contains(attribute));
  }

  /** A tag is a bare auxiliary with a pronoun. */
  private boolean hasTag(int verb) {
    return form.node(verb).has(Attribute.INTERROGATIVE)
        && form.children(verb).stream()
            .filter(link -> link.relation() == Relation.ALSO)
            .map(Link::dependent)
            .anyMatch(
                tag ->
                    form.node(tag).isTensed()
                        && form.from(tag).size() == 1
                        && Pronouns.isPersonal(word(form.from(tag).get(0).dependent())));
  }

  /** <i>Had better</i>, <i>used to</i> and <i>here comes</i> have few other forms. */
  private boolean isFixed(int verb, Attribute attribute) {
    int first = form.dependent(verb, Relation.ARG1);
    if (first == NONE) {
      return false;
    }
    Node complement = form.node(first);
    return switch (word(verb)) {
      case "have" ->
          // A parser may take the verb after "better" for a bare noun.
          form.node(verb).has(Attribute.PAST)
              && form.dependent(first, Relation.DET) == NONE
              && !complement.has(Attribute.PLURAL)
              && Stream.concat(modifiers(verb), modifiers(first))
                  .anyMatch(
                      one ->
                          form.node(one).has(Attribute.COMPARATIVE)
                              && word(one).matches("well|good"));
      case "use" ->
          complement.has(Attribute.WITH_TO) && attribute.feature().matches("tense|aspect|modal");
      case "come", "go" ->
          form.node(verb).has(Attribute.INVERTED) && complement.predicate().matches("t?here");
      default -> false;
    };
  }

  /**
   * The <i>ago</i> of a clause that is to leave the past, or the <i>tomorrow</i> of one that is to
   * enter it.
   */
  private Optional<String> clashingTime(int verb, Attribute attribute) {
    if (!attribute.feature().equals("tense")) {
      return Optional.empty();
    }
    Set<String> clashing = attribute == Attribute.PAST ? Usage.FUTURE_TIMES : Usage.PAST_TIMES;
    return modifiers(verb)
        .flatMap(
            phrase ->
                Stream.concat(
                    Stream.of(phrase),
                    form.dependent(phrase, Relation.DET) == NONE
                            && form.node(phrase).get("num").isPresent()
                        ? modifiers(phrase)
                        : Stream.empty()))
        .filter(
            one ->
                !word(one).matches("last|next")
                    || form.parent(one).filter(link -> link.head() != verb).isPresent())
        .map(this::word)
        .filter(clashing::contains)
        .findFirst();
  }

  private Stream<Integer> modifiers(int node) {
    return form.children(node).stream()
        .filter(link -> link.relation() == Relation.MOD)
        .map(Link::dependent);
  }

  private String word(int node) {
    return form.node(node).predicate();
  }
}
