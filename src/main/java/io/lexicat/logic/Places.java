package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import java.util.ArrayList;
import java.util.List;

/** What a form's {@code place} and {@code inversion} say of the order of its words. */
public final class Places {
  private Places() {}

  /**
   * That one node's word comes before another's.
   *
   * @param node the node whose feature says so
   */
  public record Wish(int node, Attribute feature, int before, int after) {}

  public static List<Wish> of(LogicalForm form) {
    List<Wish> wishes = new ArrayList<>();
    for (int n = 0; n < form.size(); n++) {
      int node = n;
      form.node(n).get("place").ifPresent(place -> wishes.addAll(of(form, node, place)));
      if (form.node(n).predicate().equals("not") && form.node(n).has(Attribute.CONTRACTED)) {
        form.parent(n).ifPresent(up -> wishes.addAll(ofClitic(form, node, up.head())));
      }
      int subject = form.dependent(n, Relation.ARG0);
      if (subject != NONE && form.node(n).has(Attribute.INVERTED)) {
        wishes.add(new Wish(n, Attribute.INVERTED, n, subject));
      } else if (subject != NONE && form.node(n).has(Attribute.UNINVERTED)) {
        wishes.add(new Wish(n, Attribute.UNINVERTED, subject, n));
      }
    }
    return wishes;
  }

  /** Nothing comes between a verb and its <i>n't</i>. */
  private static List<Wish> ofClitic(LogicalForm form, int not, int verb) {
    List<Wish> wishes = new ArrayList<>(List.of(new Wish(not, Attribute.CONTRACTED, verb, not)));
    boolean inverted = Questions.inverts(form, verb) || form.node(verb).has(Attribute.INVERTED);
    for (Link link : form.children(verb)) {
      Node other = form.node(link.dependent());
      boolean follows =
          link.relation() == Relation.ARG0
              ? inverted
              : link.relation().isArgument()
                  ? !other.has(Attribute.FRONT)
                  : other.has(Attribute.INNER) || other.has(Attribute.END);
      if (follows && link.dependent() != not) {
        wishes.add(new Wish(not, Attribute.CONTRACTED, not, link.dependent()));
      }
    }
    return wishes;
  }

  /** What it would mean for a node to have a place. A root has none. */
  public static List<Wish> of(LogicalForm form, int n, Attribute place) {
    Link up = form.adjunction(n).or(() -> form.parent(n)).orElse(null);
    if (up == null) {
      return List.of();
    }
    int verb = form.content(up.head());
    boolean before =
        place == Attribute.FRONT || place == Attribute.EARLY || place == Attribute.MIDDLE;
    List<Wish> wishes = new ArrayList<>();
    wishes.add(before ? new Wish(n, place, n, verb) : new Wish(n, place, verb, n));
    List<Link> arguments =
        form.children(verb).stream()
            .filter(link -> link.relation().isArgument() && up.relation() == Relation.MOD)
            .toList();
    for (Link link : arguments) {
      int other = link.dependent();
      if (link.relation() == Relation.ARG0) {
        if (before) {
          wishes.add(
              place == Attribute.FRONT
                  ? new Wish(n, place, n, other)
                  : new Wish(n, place, other, n));
        }
      } else if (place == Attribute.END) {
        wishes.add(new Wish(n, place, other, n));
      } else if (place == Attribute.INNER
          && link.equals(arguments.get(arguments.size() - 1))
          && !form.node(other).has(Attribute.FRONT)) {
        wishes.add(new Wish(n, place, n, other));
      }
    }
    return wishes;
  }
}
