package io.lexicat.tag.maxent;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import java.util.ArrayList;
import java.util.List;

/**
 * What CCG categories have in common, so that <i>relies on</i> teaches about <i>relying on</i>, and
 * frequent categories about rare ones.
 */
final class CategoryParts {
  private CategoryParts() {}

  /** A category's head, its arguments together, and the argument that it takes first. */
  static List<String> of(String spelling) {
    Category head = Category.parse(spelling);
    List<String> arguments = new ArrayList<>();
    while (head instanceof Functor functor && !head.isModifier() && !head.isVerbPhrase()) {
      arguments.add(functor.slash() + " " + functor.argument());
      head = functor.result();
    }
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    return List.of("head " + head, "frame " + head.isVerbPhrase() + arguments, "first " + first);
  }
}
