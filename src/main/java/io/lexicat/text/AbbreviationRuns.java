package io.lexicat.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the abbreviations that only their company shows: those joined by an ampersand, and those of
 * a citation, which lead up to a section sign or a number.
 */
final class AbbreviationRuns {
  private static final String SHORT = "\\p{Lu}(?:\\p{Ll}|'\\p{Ll}){0,5}\\.";
  private static final Pattern ABBREVIATION = Pattern.compile(SHORT);
  private static final Pattern JOINED =
      Pattern.compile(SHORT + " ?& ?(?:" + SHORT + "(?= \\p{Ll}))?");
  private static final Pattern CITATION =
      Pattern.compile(
          SHORT + "(?:\\s?(?:" + SHORT + "|&|\\p{Lu}\\p{L}{1,15}+(?!\\.))){0,7}\\s{0,2}[§¶\\d]");

  private final SegmenterWords words;
  private final Cursor text;

  /** The end of the last run that was found. Words are asked about from left to right. */
  private int end;

  AbbreviationRuns(SegmenterWords words, Cursor text) {
    this.words = words;
    this.text = text;
  }

  /** Whether the word between an offset and a full stop is in such a run. */
  boolean holds(int begin, int stop) {
    if (stop >= end && text.isUpper(begin)) {
      int cited = text.match(CITATION, begin);
      end = cited > begin && isCitation(begin, cited) ? cited : text.match(JOINED, begin);
    }
    return stop < end;
  }

  private boolean isCitation(int begin, int last) {
    String run = text.between(begin, last);
    List<String> stems =
        ABBREVIATION.matcher(run).results().map(found -> found.group().replace(".", "")).toList();
    String first = stems.get(0);
    boolean afterVolume = text.isDigit(begin - 2);
    // A sentence may end in a short word, and a citation or "Fig. 2" may follow it.
    if ((first.length() > 4 && words.isCommon(first))
        || (text.wordBefore(begin - 1).equals("the")
            && words.isOrdinary(first)
            && stems.size() > 1
            && stems.get(1).length() > 1)
        || Stream.of(run.split("\\s", -1))
            .anyMatch(word -> word.length() > 1 && words.isStarter(word))) {
      return false;
    }
    long unlisted =
        stems.stream()
            .filter(
                stem ->
                    !words.isNumberingAbbreviation(stem)
                        && !words.isAbbreviation(stem)
                        && stem.length() > 1)
            .count();
    boolean onlyAbbreviations = ABBREVIATION.matcher(run).replaceAll("").matches("[\\s&]*+\\d");
    return !text.isDigit(last - 1)
        || (stems.size() > 2 && unlisted > 0)
        || (stems.size() == 2
            && onlyAbbreviations
            && (afterVolume
                || unlisted == 2
                || stems.stream().allMatch(stem -> stem.length() == 1)));
  }
}
