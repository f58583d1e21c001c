package io.lexicat.meaning;

import io.lexicat.meaning.syntax.Mention;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Combines the conjuncts of a predicate's arguments. */
final class Distribution {
  /** Past so many statements of one predicate, a further coordination stays whole. */
  private static final int MOST = 1000;

  private Distribution() {}

  /** Whether a coordination stays whole only because it would give too many choices. */
  static boolean isTooLarge(List<List<Mention>> places, boolean paired) {
    List<List<Mention>> lists = places.stream().filter(place -> place.size() > 1).toList();
    return !paired
        && lists.size() > 1
        && lists.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MOST;
  }

  /**
   * Each choice of a mention for every place.
   *
   * @param paired whether places with equally many conjuncts go in step, as after
   *     <i>respectively</i>
   */
  static List<List<Mention>> of(List<List<Mention>> places, boolean paired) {
    int steps = paired ? commonCount(places) : 0;
    List<List<Mention>> choices = new ArrayList<>();
    for (int step = 0; step < Math.max(1, steps); step++) {
      choices.add(new ArrayList<>());
    }
    int each = 1;
    for (List<Mention> place : places) {
      boolean inStep = steps > 0 && place.size() == steps;
      // "Respectively" with nothing to pair points at a list elsewhere, so nothing can be told
      // apart.
      boolean whole =
          place.size() == 1
              || (paired && steps == 0)
              || (choices.size() > 1 && choices.size() * place.size() > MOST);
      if (inStep || whole) {
        Mention all = inStep ? Mention.NONE : joined(place);
        for (int c = 0; c < choices.size(); c++) {
          choices.get(c).add(inStep ? place.get(c / each) : all);
        }
        continue;
      }
      List<List<Mention>> longer = new ArrayList<>();
      for (List<Mention> choice : choices) {
        for (Mention mention : place) {
          longer.add(new ArrayList<>(choice));
          longer.get(longer.size() - 1).add(mention);
        }
      }
      choices = longer;
      each *= place.size();
    }
    return choices;
  }

  /** The number of conjuncts that two places have, or 0. */
  private static int commonCount(List<List<Mention>> places) {
    for (int i = 0; i < places.size(); i++) {
      for (int j = i + 1; j < places.size(); j++) {
        if (places.get(i).size() > 1 && places.get(i).size() == places.get(j).size()) {
          return places.get(i).size();
        }
      }
    }
    return 0;
  }

  /** The conjuncts with all that stands between them. */
  private static Mention joined(List<Mention> conjuncts) {
    Mention first = conjuncts.get(0);
    if (conjuncts.size() == 1) {
      return first;
    }
    var words = new BitSet();
    conjuncts.forEach(conjunct -> words.or(conjunct.body()));
    words.set(words.nextSetBit(0), words.length());
    return first.with(words);
  }
}
