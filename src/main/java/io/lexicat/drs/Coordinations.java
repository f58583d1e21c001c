package io.lexicat.drs;

import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Syntax;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the coordination that a phrase is, beneath what its conjuncts share. */
final class Coordinations {
  private Coordinations() {}

  /** An apposition is none. */
  static @Nullable Constituent listIn(Syntax syntax, Constituent phrase) {
    var mentions = new Mentions(syntax, Syntax.NONE);
    for (Constituent node = phrase; node != null; node = node.headChild) {
      if (node.isCoordination() && !mentions.isApposition(node)) {
        return node;
      }
    }
    return null;
  }

  static boolean isChoice(Syntax syntax, Constituent list) {
    return syntax.isOr(syntax.conjunctionOf(list));
  }

  /**
   * Whether it is <i>a hen but a duck</i> after <i>not</i>, which denies the first conjunct alone.
   */
  static boolean corrects(Syntax syntax, Constituent list) {
    return syntax.hasLemma(list.first - 1, "not")
        && syntax.hasLemma(syntax.conjunctionOf(list), "but")
        && list.category.target().is("NP");
  }

  /** Does something for each conjunct, in a disjunction if they are alternatives. */
  static void forEach(
      Syntax syntax, Constituent phrase, Place place, BiConsumer<Constituent, Place> action) {
    Constituent list = listIn(syntax, phrase);
    if (list == null || list.headChild == null || list.dependent == null) {
      action.accept(phrase, place);
      return;
    }
    boolean neither = syntax.hasLemma(syntax.conjunctionOf(list), "nor");
    List<Place> places =
        isChoice(syntax, list)
            ? place.disjunction()
            : List.of(
                place,
                neither || syntax.negatorOf(list.dependent) != Syntax.NONE
                    ? place.negated()
                    : place);
    forEach(syntax, list.headChild, places.get(0), action);
    forEach(syntax, list.dependent.bare(), places.get(1), action);
  }
}
