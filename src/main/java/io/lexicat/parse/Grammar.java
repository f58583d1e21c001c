package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Rules;
import io.lexicat.ccg.SeenRules;
import io.lexicat.parse.forest.LongIndex;
import io.lexicat.score.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Rules} makes of signs under the parser's constraints, remembered in a table. One
 * thread uses it at a time, so a look-up takes no lock.
 */
final class Grammar {
  static final int NOTHING = -1;
  static final int SEVERAL = -2;
  private static final int UNKNOWN = -3;

  /** Only the first signs, which are the commonest, have their outcomes noted. */
  private static final int MOST_NOTED = 3000;

  private static final Step[] NONE = {};

  /** The number of all the pairs that make nothing. */
  private static final int BARREN = 1;

  private static final int MAX_PAIRS = 1 << 20;
  private static final int MAX_SIGNS = 1 << 16;

  /** Unchecked, composition makes ever longer categories that no sentence needs. */
  static final int MAX_COMPOSED_ARITY = 5;

  private final @Nullable SeenRules seen;
  private final NormalForm normalForm;
  private final boolean verbFinal;
  private final Labels labels;
  private final Map<Key, Sign> signs = new HashMap<>();
  private Sign[] byId = new Sign[1024];
  private final LongIndex pairs = new LongIndex();
  private final List<Step[]> results = new ArrayList<>();

  /**
   * By the number that a sign has noted of a pair, its steps. Number 0 is for a pair not yet seen.
   */
  private Step[][] fruitful = {NONE, NONE};

  private int fruitfulCount = BARREN + 1;

  private record Key(Category category, int form) {
    @Override
    public int hashCode() {
      return 64 * category.hashCode() + form;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key that && category.equals(that.category) && form == that.form;
    }
  }

  /** Takes the rule instances that are allowed, or null to allow them all. */
  Grammar(@Nullable SeenRules seen, boolean eisner) {
    this(seen, eisner, false, Labels.HASHED);
  }

  /**
   * The same, with the rules of verb-final languages or without, for a model with labels of its
   * own.
   */
  Grammar(@Nullable SeenRules seen, boolean eisner, boolean verbFinal, Labels labels) {
    this.verbFinal = verbFinal;
    this.labels = labels;
    this.seen = seen;
    this.normalForm = new NormalForm(eisner);
  }

  Sign sign(Category category, int form) {
    var key = new Key(category, form);
    Sign sign = signs.get(key);
    if (sign == null) {
      Step[] changes = changes(category, form);
      long seeks = seen == null ? -1 : seen.seeks(category);
      long offers = NormalForm.canStandRight(form) ? SeenRules.offers(category) : 0;
      sign = new Sign(signs.size(), category, labels.of(category), form, changes, seeks, offers);
      signs.put(key, sign);
      if (sign.id == byId.length) {
        byId = Arrays.copyOf(byId, 2 * sign.id);
      }
      byId[sign.id] = sign;
    }
    return sign;
  }

  Step[] combine(Sign left, Sign right) {
    int pair = pairs.add((long) left.id << 32 | right.id);
    return pair < results.size() ? results.get(pair) : remember(left, right);
  }

  /**
   * The id of the one sign that a pair makes, or {@link #NOTHING} or {@link #SEVERAL}. That is
   * mostly all that a chart needs to know, and it costs one read where {@link #combine} costs five.
   */
  int outcome(int left, Sign right) {
    char[] noted = right.outcomes;
    return left < noted.length && noted[left] != 0 ? noted[left] + UNKNOWN : note(left, right);
  }

  /** What {@link #combine} gives, from a table that the signs' ids index. */
  Step[] steps(int left, Sign right) {
    char[] noted = right.pairs;
    int number = left < noted.length ? noted[left] : 0;
    return number == 0 ? notePair(left, right) : fruitful[number];
  }

  private Step[] notePair(int left, Sign right) {
    Step[] steps = combine(sign(left), right);
    if (left < MOST_NOTED && right.id < MOST_NOTED && fruitfulCount <= Character.MAX_VALUE) {
      right.pairs = withRoom(right.pairs, left);
      right.pairs[left] = (char) (steps.length == 0 ? BARREN : fruitfulCount);
      if (steps.length > 0) {
        fruitful =
            fruitfulCount < fruitful.length ? fruitful : Arrays.copyOf(fruitful, 2 * fruitfulCount);
        fruitful[fruitfulCount++] = steps;
      }
    }
    return steps;
  }

  private static char[] withRoom(char[] noted, int left) {
    return left < noted.length
        ? noted
        : Arrays.copyOf(noted, Math.min(MOST_NOTED, left + left / 4 + 16));
  }

  Sign sign(int id) {
    return byId[id];
  }

  private int note(int left, Sign right) {
    Step[] steps = combine(sign(left), right);
    int outcome = steps.length == 0 ? NOTHING : steps.length == 1 ? steps[0].result().id : SEVERAL;
    if (left < MOST_NOTED && right.id < MOST_NOTED && outcome - UNKNOWN <= Character.MAX_VALUE) {
      right.outcomes = withRoom(right.outcomes, left);
      right.outcomes[left] = (char) (outcome - UNKNOWN);
    }
    return outcome;
  }

  /** Forgets the signs if there are very many. No sign may be in use. */
  void trim() {
    if (signs.size() > MAX_SIGNS) {
      signs.clear();
      fruitfulCount = BARREN + 1;
      byId = new Sign[byId.length];
      forgetPairs();
    }
  }

  private void forgetPairs() {
    pairs.clear();
    results.clear();
  }

  private Step[] remember(Sign left, Sign right) {
    List<Step> steps = new ArrayList<>();
    for (Combination made : Rules.combine(left.category, right.category, verbFinal)) {
      int form = normalForm.after(made.rule(), left.form, right.form);
      if (form != NormalForm.FORBIDDEN && allows(made, left.category, right.category)) {
        int label = labels.of(made, left.category, right.category);
        steps.add(new Step(made, sign(made.category(), form), label));
      }
    }
    Step[] found = steps.toArray(NONE);
    results.add(found);
    if (results.size() == MAX_PAIRS) {
      forgetPairs();
    }
    return found;
  }

  private boolean allows(Combination made, Category left, Category right) {
    if (seen != null) {
      return made.rule().absorbsMark() || seen.allows(made.category(), left, right);
    }
    int arity = made.category().arity();
    return arity <= MAX_COMPOSED_ARITY || arity <= Math.max(left.arity(), right.arity());
  }

  private Step[] changes(Category child, int childForm) {
    List<Step> steps = new ArrayList<>();
    for (Combination made : Rules.change(child, verbFinal)) {
      int form = normalForm.after(made.rule(), childForm);
      if (form != NormalForm.FORBIDDEN
          && (seen == null || seen.allows(made.category(), child, null))) {
        steps.add(new Step(made, sign(made.category(), form), labels.of(made, child)));
      }
    }
    return steps.toArray(NONE);
  }
}
