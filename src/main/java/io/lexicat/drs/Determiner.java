package io.lexicat.drs;

import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Syntax;
import java.util.List;
import java.util.Locale;

/**
 * The words that open a noun phrase and say how many. They are matched in the text, since parsers
 * bracket them in many ways.
 *
 * @param first the place of its first word
 * @param end the place after its last
 * @param number its numeral's value, or 0
 */
record Determiner(Force force, int first, int end, long number) {
  private static final List<List<String>> ROWS = LogicWords.TABLE.rows("determiners");

  private static final int LONGEST_ADVERB = 3;

  /** What a determiner says of its noun and its scope. */
  enum Force {
    /** There is no determiner. */
    BARE,
    SOME,
    SEVERAL,
    /** A large number, of whatever class. */
    LOTS,
    /** Of these nouns, and so no more of a larger or a smaller class. */
    MANY,
    MOST,
    NOT_MOST,
    /** It is taken for granted that there is one. */
    THE,
    ALL,
    /** All, and there are some. */
    BOTH,
    /** Some under a negation or in a condition, and otherwise all. */
    ANY,
    NO,
    NOT_ALL,
    /** Not several. */
    FEW,
    AT_LEAST,
    OVER,
    AT_MOST,
    UNDER,
    EXACTLY,
    /** Near a number, on either side. */
    ABOUT,
    ONLY
  }

  static Determiner none(int at) {
    return new Determiner(Force.BARE, at, at, 0);
  }

  /**
   * The longest that starts at a word and ends no later than the phrase's head, or than an
   * <i>of</i> after it.
   */
  static Determiner at(Syntax syntax, int first, int limit) {
    Determiner best = none(first);
    for (List<String> row : ROWS) {
      int at = first;
      long number = 0;
      for (int i = 1; i < row.size() && at >= 0; i++) {
        if (row.get(i).equals("M")) {
          at = at < limit && syntax.hasPos(at, "CD") ? at + 1 : -1;
          continue;
        } else if (!row.get(i).equals("N")) {
          at = at < limit && row.get(i).equalsIgnoreCase(syntax.word(at)) ? at + 1 : -1;
          continue;
        }
        for (int end = Math.min(limit, at + 3); at < end; at++) {
          long next = LogicWords.number(syntax.word(at).toLowerCase(Locale.ROOT)).orElse(-1);
          if (next < 0) {
            break;
          }
          number = number > 0 && number < 1000 && next >= 100 ? number * next : number + next;
        }
        at = number > 0 ? at : -1;
      }
      if (at > best.end
          && (number > 0
              || !syntax.hasPos(at - 1, "NN", "NNS")
              || syntax.hasLemma(at, "of")
              || syntax.hasLemma(at - 1, "none"))) {
        best =
            new Determiner(Force.valueOf(row.get(0).toUpperCase(Locale.ROOT)), first, at, number);
      }
    }
    // "Little dogs" are small.
    boolean small = best.end > first && syntax.hasLemma(best.end - 1, "little");
    return !small || (syntax.hasPos(limit, "NN") && best.force == Force.FEW)
        ? best
        : at(syntax, first, best.end - 1);
  }

  /** That of a noun phrase. A parser may leave <i>at most</i> outside, as an adverb. */
  static Determiner of(Syntax syntax, Constituent phrase, int limit) {
    for (int first = Math.max(0, phrase.first - LONGEST_ADVERB); first < phrase.first; first++) {
      Determiner longer = at(syntax, first, limit);
      if (longer.end > phrase.first && longer.bounds() && !syntax.top(first).covers(phrase.head)) {
        return longer;
      }
    }
    return at(syntax, phrase.first, limit);
  }

  /** Whether a modifier is such an adverb, and so says nothing of the verb. */
  static boolean starts(Syntax syntax, Constituent modifier) {
    Determiner whole = at(syntax, modifier.first, syntax.length);
    return whole.end > modifier.last + 1 && whole.bounds();
  }

  private boolean bounds() {
    return number > 0 || force == Force.NOT_MOST;
  }

  /** Whether "no tea or milk" means no tea and no milk. */
  boolean distributesOverChoice(boolean negative) {
    return switch (force) {
      case NO, ALL, FEW, AT_MOST, UNDER, NOT_MOST -> true;
      case ANY -> !negative;
      default -> false;
    };
  }

  boolean covers(int word) {
    return first <= word && word < end;
  }

  boolean isEmpty() {
    return force == Force.BARE;
  }

  Determiner upTo(int later) {
    return new Determiner(force, first, later, number);
  }
}
