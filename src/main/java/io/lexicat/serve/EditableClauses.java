package io.lexicat.serve;

import io.lexicat.logic.Attribute;
import io.lexicat.logic.Edits;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.RefusedEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the clauses of a compact form, and the features that the page lets a user change. */
final class EditableClauses {
  private EditableClauses() {}

  /** The notes say why it lacks a feature. */
  record Clause(String node, String verb, List<Feature> features, List<String> notes) {}

  /** A feature with its value now, and those that make sense for its clause. */
  record Feature(String name, String value, List<String> values) {}

  /** Takes the form of the parse, and what the user has made of it. */
  static List<Clause> of(LogicalForm parsed, LogicalForm edited) {
    Map<String, Node> now =
        IntStream.range(0, edited.size())
            .mapToObj(edited::node)
            .collect(Collectors.toMap(Node::id, node -> node));
    List<Clause> clauses = new ArrayList<>();
    for (int n = 0; n < parsed.size(); n++) {
      Node node = now.getOrDefault(parsed.node(n).id(), parsed.node(n));
      boolean finite = node.get("tense").isPresent();
      List<Feature> features = new ArrayList<>();
      List<String> notes = new ArrayList<>();
      if (finite) {
        features.add(tense(node));
      }
      if (finite || node.has(Attribute.IMPERATIVE)) {
        either(parsed, edited, n, Attribute.POSITIVE, Attribute.NEGATIVE, notes)
            .ifPresent(features::add);
        either(parsed, edited, n, Attribute.ACTIVE, Attribute.PASSIVE, notes)
            .ifPresent(features::add);
      }
      if (n == 0 && parsed.node(parsed.content(n)).get("tense").isPresent()) {
        List<String> moods =
            Stream.concat(
                    Stream.of(
                        Attribute.DECLARATIVE, Attribute.INTERROGATIVE, Attribute.EXCLAMATIVE),
                    parsed.node(n).get("mood").stream())
                .map(Attribute::value)
                .distinct()
                .toList();
        features.add(
            new Feature("mood", node.get("mood").orElse(Attribute.DECLARATIVE).value(), moods));
      }
      if (!features.isEmpty()) {
        clauses.add(
            new Clause(
                node.id(),
                finite || node.has(Attribute.IMPERATIVE) ? node.predicate() : "the sentence",
                features,
                notes));
      }
    }
    return clauses;
  }

  /** A modal takes the place of the future. */
  private static Feature tense(Node node) {
    Feature all = feature(node, Attribute.PRESENT);
    return node.get("modal").isEmpty()
        ? all
        : new Feature(
            all.name, all.value, List.of(Attribute.PRESENT.value(), Attribute.PAST.value()));
  }

  /**
   * A feature of two values, unless the change is refused, which is then noted. A form has the
   * value that leaves it as it is.
   */
  private static Optional<Feature> either(
      LogicalForm parsed,
      LogicalForm edited,
      int verb,
      Attribute usual,
      Attribute other,
      List<String> notes) {
    try {
      boolean wasUsual = Edits.setAlone(parsed, verb, usual).equals(parsed);
      Edits.setAlone(parsed, verb, other);
      // A change of voice removes an auxiliary that was a node.
      int now =
          IntStream.range(0, edited.size())
              .filter(n -> edited.node(n).id().equals(parsed.node(verb).id()))
              .findFirst()
              .orElse(LogicalForm.NONE);
      boolean isUsual =
          now == LogicalForm.NONE
              ? wasUsual || usual == Attribute.ACTIVE
              : Edits.setAlone(edited, now, usual).equals(edited);
      return Optional.of(
          new Feature(
              usual.feature(),
              (isUsual ? usual : other).value(),
              List.of(usual.value(), other.value())));
    } catch (RefusedEdit refusal) {
      notes.add("Its " + usual.feature() + " cannot change, because " + refusal.reason() + ".");
      return Optional.empty();
    }
  }

  private static Feature feature(Node node, Attribute usual) {
    return new Feature(
        usual.feature(),
        node.get(usual.feature()).orElse(usual).value(),
        Attribute.of(usual.feature()).stream().map(Attribute::value).toList());
  }
}
