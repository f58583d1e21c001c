package io.lexicat.ccg;

import static io.lexicat.ccg.Categories.ADJECTIVAL;
import static io.lexicat.ccg.Categories.NP;
import static io.lexicat.ccg.Categories.PP;
import static io.lexicat.ccg.Categories.S;
import static io.lexicat.ccg.Categories.VP;

import java.util.List;
import java.util.stream.Stream;

/** Type raising, {@code X → T/(T\X)} and {@code X → T\(T/X)}, for a closed list of X and T. */
final class TypeRaising {
  private static final List<Functor> RAISED =
      List.of(
          forward(NP, S),
          forward(NP, NP),
          backward(NP, VP),
          backward(NP, VP.seekingRight(NP)),
          backward(NP, VP.seekingRight(PP)),
          backward(NP, VP.seekingRight(ADJECTIVAL)),
          backward(NP, VP.seekingRight(Categories.verbPhrase("to"))),
          backward(PP, VP),
          backward(ADJECTIVAL, VP));

  /** There complements stand before their verb too, and a subject after it. */
  private static final List<Functor> VERB_FINAL =
      Stream.concat(
              RAISED.stream(),
              Stream.of(forward(NP, VP), forward(PP, VP), forward(ADJECTIVAL, VP), backward(NP, S)))
          .toList();

  private TypeRaising() {}

  private static Functor forward(Category argument, Category result) {
    return result.seekingRight(result.seekingLeft(argument));
  }

  private static Functor backward(Category argument, Category result) {
    return result.seekingLeft(result.seekingRight(argument));
  }

  static void raise(Category category, boolean verbFinal, List<Combination> results) {
    for (Functor raised : verbFinal ? VERB_FINAL : RAISED) {
      if (((Functor) raised.argument()).argument().matches(category)
          && (category instanceof Atom || category.equals(ADJECTIVAL))) {
        results.add(new Combination(Rule.TYPE_RAISING, raised, true));
      }
    }
  }
}
