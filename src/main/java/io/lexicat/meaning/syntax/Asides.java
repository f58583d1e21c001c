package io.lexicat.meaning.syntax;

import io.lexicat.role.FunctionTag;
import io.lexicat.text.Spelling;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the words that belong to no participant: datelines, a headline's source, citations and
 * vocatives.
 */
final class Asides {
  private static final Pattern DASH = Pattern.compile("-+|[–—]");
  private static final Pattern YEAR = Pattern.compile("(?:19|20)\\d\\d[a-z]?");
  private static final Pattern NUMBERS = Pattern.compile("[\\d,;–-]+");
  private static final int LONGEST_DATELINE = 12;

  private final Syntax syntax;
  private final BitSet words = new BitSet();

  private Asides(Syntax syntax) {
    this.syntax = syntax;
  }

  static BitSet of(Syntax syntax) {
    var asides = new Asides(syntax);
    asides.addDateline();
    new Labels(syntax).after().ifPresent(label -> asides.words.or(label.body()));
    for (int word = 0; word < syntax.length; word++) {
      asides.addCitation(word);
      asides.addVocative(word);
    }
    return asides.words;
  }

  /** A place in capitals, or one with an agency in brackets, then a dash and a new sentence. */
  private void addDateline() {
    for (int word = 0;
        word < Math.min(LONGEST_DATELINE, syntax.length - 1) && !syntax.isVerb(word);
        word++) {
      if (DASH.matcher(syntax.word(word)).matches()) {
        String first = syntax.word(0);
        boolean shouted = first.length() > 2 && first.codePoints().allMatch(Character::isUpperCase);
        String dash = syntax.word(word);
        boolean closed =
            IntStream.range(word + 1, syntax.length).mapToObj(syntax::word).anyMatch(dash::equals);
        int next = syntax.word(word + 1).codePointAt(0);
        if (word > 0
            && !Character.isLowerCase(next)
            && (syntax.hasPos(word - 1, "-RRB-") || (shouted && !closed))) {
          words.set(0, word + 1);
        }
        return;
      }
    }
  }

  /** Numbers in square brackets, authors with a year, or a pointer to a figure. */
  private void addCitation(int open) {
    if (!syntax.hasPos(open, "-LRB-")) {
      return;
    }
    int close = open + 1;
    for (int depth = 1; close < syntax.length; close++) {
      depth += syntax.hasPos(close, "-LRB-") ? 1 : syntax.hasPos(close, "-RRB-") ? -1 : 0;
      if (depth == 0) {
        break;
      }
    }
    if (close == syntax.length || close == open + 1) {
      return;
    }
    boolean numbered =
        Spelling.unescapeBracket(syntax.word(open)).equals("[")
            && IntStream.range(open + 1, close)
                .allMatch(word -> NUMBERS.matcher(syntax.word(word)).matches());
    boolean dated =
        YEAR.matcher(syntax.word(close - 1)).matches()
            && syntax.isName(open + 1)
            && !syntax.is(open + 1, WordClass.TIME_NOUNS);
    if (numbered
        || dated
        || WordClass.POINTERS.has(syntax.word(open + 1).toLowerCase(Locale.ROOT))) {
      words.set(open, close + 1);
    }
  }

  /**
   * A tagged vocative, or a noun that a parser has taken for an apposition of <i>I</i> or
   * <i>we</i>.
   */
  private void addVocative(int word) {
    if (!syntax.pos(word).startsWith("NN")) {
      return;
    }
    Constituent phrase = syntax.leaf(word);
    Constituent above = phrase.parent();
    while (above != null
        && above.head == word
        && !above.isCoordination()
        && above.category.arity() == 0) {
      phrase = above;
      above = phrase.parent();
    }
    int end = phrase.bare().last;
    boolean setOff =
        (phrase.first == 0 || syntax.isSetOff(phrase))
            && (end + 1 == syntax.length || syntax.isMark(end + 1));
    // Whoever is spoken to is not the whole sentence.
    boolean whole =
        phrase.first == 0
            && end + 2 >= syntax.length
            && IntStream.rangeClosed(phrase.first, end).anyMatch(syntax::isVerb);
    if (setOff
        && !whole
        && (syntax.roles().function(word).equals(Optional.of(FunctionTag.VOC))
            || (above != null
                && above.isCoordination()
                && above.head == word
                && above.last == end + 2
                && syntax.hasLemma(end + 2, "i", "we", "you")))) {
      words.or(phrase.words());
    }
  }
}
