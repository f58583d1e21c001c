package io.lexicat.logic;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Changes the features of a compact form's clauses as a user means it. */
public final class Edits {
  private static final Set<String> OF_VERBS =
      Set.of("tense", "aspect", "voice", "polarity", "modal", "subject", "style", "inversion");

  private Edits() {}

  /**
   * Sets a feature of a node. In a question or a coordination, those of a clause go to its verbs.
   */
  public static void set(FormEditor form, int node, Attribute attribute) {
    set(form, node, verbs(form.original(), node), attribute);
  }

  /** Sets a feature of one verb, and not of those that follow it in a list. */
  public static void setAlone(FormEditor form, int verb, Attribute attribute) {
    set(form, verb, List.of(verb), attribute);
  }

  private static void set(FormEditor form, int node, List<Integer> verbs, Attribute attribute) {
    LogicalForm given = form.original();
    String feature = attribute.feature();
    for (int verb : verbs) {
      // What a parse noted of its own sentence's subject no longer holds.
      if (feature.equals("mood")) {
        form.clear(verb, "inversion");
        if (attribute == Attribute.INTERROGATIVE
            && !given.node(node).has(attribute)
            && Questions.quotes(given, verb)) {
          form.set(verb, Attribute.INVERTED);
          form.set(0, Attribute.STOP_OUTSIDE);
        }
      } else if (attribute == Attribute.NEGATIVE
          && given.node(verb).has(Attribute.IMPERATIVE)
          && !given.node(verb).has(attribute)) {
        // What stood first in a command stays before its "do".
        given.children(verb).stream()
            .map(Link::dependent)
            .filter(n -> given.node(n).has(Attribute.MIDDLE))
            .forEach(n -> form.set(n, Attribute.EARLY));
      } else if (feature.equals("voice")
          && given.node(verb).has(Attribute.PASSIVE) != (attribute == Attribute.PASSIVE)) {
        form.clear(verb, "num");
      }
    }
    (OF_VERBS.contains(feature) ? verbs : List.of(node)).forEach(n -> form.set(n, attribute));
  }

  /** The verbs of a clause's conjuncts or of its question, or else the node itself. */
  public static List<Integer> verbs(LogicalForm form, int node) {
    List<Integer> below =
        form.children(node).stream()
            .filter(
                link ->
                    link.relation().isConjunct()
                        || (link.relation().isArgument()
                            && Questions.asks(form, node)
                            && form.node(link.dependent()).get("tense").isPresent()))
            .flatMap(link -> verbs(form, link.dependent()).stream())
            .toList();
    boolean own = below.isEmpty() || form.node(node).get("tense").isPresent();
    return own ? Stream.concat(Stream.of(node), below.stream()).toList() : below;
  }
}
