package io.lexicat.text;

import java.util.List;
import java.util.Locale;

/** Cuts a written word that is several Penn tokens: do|n't, John|'s, gon|na, 5|kg. */
final class WordSplitter {
  private static final List<String> CLITICS = List.of("n't", "'s", "'m", "'d", "'re", "'ve", "'ll");

  private final SegmenterWords words;
  private final Cursor text;

  WordSplitter(SegmenterWords words, Cursor text) {
    this.words = words;
    this.text = text;
  }

  /** Adds the word's tokens to the list. */
  void split(int begin, int end, List<Span> tokens) {
    // English stacks two clitics at most: should|n't|'ve.
    int last = clitic(begin, end);
    int stemEnd = clitic(begin, last);
    int cut = begin + firstPart(text.between(begin, stemEnd));
    int from = begin;
    for (int to : new int[] {cut, stemEnd, last, end}) {
      if (to > from) {
        tokens.add(new Span(from, to));
        from = to;
      }
    }
  }

  /** Where the word's last clitic starts, or its end if it has none. */
  private int clitic(int begin, int end) {
    String ending = text.between(Math.max(begin + 1, end - 3), end).toLowerCase(Locale.ROOT);
    for (String clitic : CLITICS) {
      if (ending.endsWith(clitic)) {
        int start = end - clitic.length();
        boolean decade = text.isDigit(begin) && text.at(start - 1) == '0';
        return decade || Characters.isSpace(text.at(start - 1)) ? end : start;
      }
    }
    return end;
  }

  private int firstPart(String word) {
    int number = 0;
    while (number < word.length() && "0123456789.,:".indexOf(word.charAt(number)) >= 0) {
      number++;
    }
    if (number == 0) {
      return words.fusedAt(word);
    }
    String unit = word.substring(number);
    return words.isUnit(unit.endsWith(".") ? unit.substring(0, unit.length() - 1) : unit)
        ? number
        : 0;
  }
}
