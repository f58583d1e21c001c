package io.lexicat.text;

import java.util.regex.Pattern;

/**
 * Finds where a word or number ends: which marks are inside it, and whether a full stop is its own.
 */
final class WordScanner {
  /** No abbreviation is longer, so no longer word is looked up. */
  private static final int LONGEST_ABBREVIATION = 24;

  private static final Pattern DOTTED = Pattern.compile("(?:\\p{L}\\p{Ll}?\\.-?){1,11}\\p{L}");
  private static final Pattern THOUSANDS = Pattern.compile("(?<!\\d{4}),\\d{3}(?!\\d)");
  private static final Pattern CITATION =
      Pattern.compile("(?<=\\p{Ll}{3})\\.\\d{1,3}(?![\\p{L}\\d.])");

  /** What a name in biology may hold: a genotype's +/-, a fusion's :: and an ion's charge. */
  private static final Pattern NOTATION =
      Pattern.compile("[+-]?/[+-]|(?:[+-]/|::)(?=[\\p{L}\\p{N}])|\\+{1,2}+(?![\\p{L}\\p{N}+])");

  private static final Pattern LABEL = Pattern.compile("#?\\p{Lu}{0,2}\\d|[IVX]{2,4}\\b");
  private static final Pattern LETTER_RANGE =
      Pattern.compile("(?<=\\p{L})(?<!\\p{L}{3})–(?!\\p{L}{3})");

  /** The places in a chemical's name: 1,25- and N,N-. */
  private static final Pattern LOCANTS =
      Pattern.compile(
          "(?<=(?:\\b\\d{1,2}|\\b[NOS])'?),(?:(?:\\d{1,2}|[NOS])'?,){0,7}(?:\\d{1,2}|[NOS])'?-(?=[\\p{L}(\\[]\\p{L}{2}|\\p{Lu}\\b|\\()");

  /** A bracket that starts a chemical's name, (R)-, or that stands inside one after a hyphen. */
  private static final Pattern DESCRIPTOR =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}])\\((?:[+±-]|(?:\\d{0,2}[RSEZ],?){1,4})\\)-(?=[\\p{L}\\p{N}(])"
              + "|(?<=[\\p{N}NOS]'?-)\\([\\p{L}\\p{N},'-]{1,40}\\)-?(?=[\\p{L}\\p{N}])");

  /**
   * What a letter follows as a grade, a unit or a kind, and hardly as an initial: a B, 4 K, DNase
   * B.
   */
  private static final Pattern LABELLED =
      Pattern.compile("an?|\\d{1,3}|\\p{L}+\\d\\w*|\\p{Lu}{2,}\\p{Ll}\\w*");

  private static final Pattern OBJECT =
      Pattern.compile(" (?:it|them|him|us|me|the|this|these|each|every|all|an?)\\b");

  private static final Pattern SHORT_WORD = Pattern.compile("\\p{L}\\p{Ll}{1,4}");
  private static final Pattern PLAIN_WORD = Pattern.compile("\\p{L}\\p{Ll}++");

  private final SegmenterWords words;
  private final Cursor text;
  private final AbbreviationRuns runs;

  WordScanner(SegmenterWords words, Cursor text) {
    this.words = words;
    this.text = text;
    this.runs = new AbbreviationRuns(words, text);
  }

  /** A word starts with a letter or digit, or with the sign or point of a number. */
  boolean startsWord(int at) {
    if (text.isAlphanumeric(at) || (text.at(at) == '(' && text.matches(DESCRIPTOR, at))) {
      return true;
    }
    int before = text.at(at - 1);
    boolean free = Characters.isSpace(before) || "([=<>$~".indexOf(before) >= 0;
    return free && "-+.".indexOf(text.at(at)) >= 0 && text.isDigit(at + 1) && !text.isBullet(at);
  }

  /** In square brackets, 101,102 is two citations and not one number. */
  int end(int begin, boolean inSquareBrackets) {
    int end =
        text.at(begin) == '('
            ? text.match(DESCRIPTOR, begin)
            : begin + Character.charCount(text.at(begin));
    while (true) {
      int c = text.at(end);
      int next =
          Character.isLetterOrDigit(c) || (Characters.isExtender(c) && c != '\u00AD')
              ? end + Character.charCount(c)
              : c == ',' && inSquareBrackets ? end : pastMark(begin, end);
      if (next == end) {
        boolean currency =
            c == '$' && end - begin <= 2 && text.isUpper(begin) && text.isUpper(end - 1);
        return currency || (c == '.' && ownsFullStop(begin, end)) ? end + 1 : end;
      }
      end = next;
    }
  }

  /** The offset after the mark at {@code at} if it is part of the word, or else {@code at}. */
  private int pastMark(int begin, int at) {
    if ("+-/:".indexOf(text.at(at)) >= 0 && text.isLetter(begin) && text.matches(NOTATION, at)) {
      return text.match(NOTATION, at);
    }
    int chemical = pastChemical(at);
    if (chemical > at) {
      return chemical;
    }
    boolean joins = text.isAlphanumeric(at + 1);
    boolean inside =
        switch (text.at(at)) {
          case '-' -> joins && !isBetweenDates(begin, at);
          case '\u00AD' -> true;
          case '_', '|', '\\' -> joins;
          case '/' -> joins || (at - begin == 1 && text.at(begin) == 'w');
          case '–' -> joins && !text.matches(LETTER_RANGE, at) && !isBetweenDates(begin, at);
          case '*' -> text.isLetter(at - 1) && text.isLetter(at + 1);
          case '&' -> text.isUpper(at - 1) && text.isUpper(at + 1);
          case ':' -> text.isDigit(at - 1) && text.isDigit(at + 1);
          case ',' -> text.isDigit(at - 1) && text.matches(THOUSANDS, at);
          case '\'' -> joins || isPrime(at);
          case '.' -> joins ? isInnerDot(begin, at) : isDotBeforeHyphen(begin, at);
          case '#' -> at - begin == 1 && text.isUpper(begin) && !joins;
          default -> false;
        };

    int wrapped = joins ? at : pastWrappedHyphen(at);
    return wrapped > at ? wrapped : inside ? at + 1 : at;
  }

  private int pastChemical(int at) {
    return switch (text.at(at)) {
      case ',' -> text.match(LOCANTS, at);
      case '(' -> text.match(DESCRIPTOR, at);
      case '-' -> text.at(at + 1) == '(' && text.matches(DESCRIPTOR, at + 1) ? at + 1 : at;
      case '\'' -> text.at(at + 1) == ',' && text.matches(LOCANTS, at + 1) ? at + 1 : at;
      default -> at;
    };
  }

  /**
   * Tells "2009–June" and "May–3" from a range or a name. With a hyphen the word must be a month,
   * and the date must go on, unlike "25-May-2010".
   */
  private boolean isBetweenDates(int begin, int at) {
    if (at - begin > LONGEST_ABBREVIATION) {
      return false;
    } else if (text.isDigit(begin) == text.isDigit(at + 1)) {
      int next = at + 2 + text.wordAt(at + 1).length();
      return text.isDigit(begin)
          && next < text.length()
          && words.isMonth(text.wordBefore(begin - 1))
          && words.isMonth(text.wordAt(next));
    }
    String left = text.between(begin, at);
    String right = text.wordAt(at + 1);
    String word = text.isDigit(begin) ? right : left;
    String number = text.isDigit(begin) ? left : right;
    int after = at + 1 + right.length();
    boolean goesOn = text.at(after) == ' ' && (text.isDigit(after + 1) || text.isUpper(after + 1));
    return number.matches("\\d++(?:st|nd|rd|th)?")
        && (text.at(at) == '-'
            ? words.isMonth(word) && goesOn
            : word.length() > 2
                && PLAIN_WORD.matcher(word).matches()
                && (goesOn || text.isDigit(begin)));
  }

  private boolean isPrime(int at) {
    boolean beforeHyphen = text.at(at + 1) == '-' && text.isAlphanumeric(at + 2);
    boolean strandEnd = text.isDigit(at - 1) && text.at(at - 2) == '-' && text.isUpper(at - 3);
    return text.written(at) == '′' || strandEnd || (text.isDigit(at - 1) && beforeHyphen);
  }

  /** A hyphen at the end of a line joins the next line's word, unless it hangs: pre- and post-. */
  private int pastWrappedHyphen(int at) {
    if (at >= text.length() || !Characters.isHyphen(text.written(at))) {
      return at;
    }
    int next = text.skipBlanks(at + 1);
    if (text.lineBreaks(at, next) != 1 || !text.isAlphanumeric(next)) {
      return at;
    }
    String word = text.wordAt(next);
    boolean hangs = word.equals("and") || word.equals("or") || word.equals("to");
    boolean alone = text.at(next + word.length()) != '-';
    return alone && (hangs || words.isCapitalizedStarter(word)) ? at : next;
  }

  private boolean isDotBeforeHyphen(int begin, int at) {
    return text.at(at + 1) == '-'
        && text.isLetter(at + 2)
        && (at - begin == 1 || isAbbreviation(stem(begin, at)));
  }

  /** A dot between letters or digits is inside a word, unless a space was left out after it. */
  private boolean isInnerDot(int begin, int at) {
    String stem = stem(begin, at);
    if (text.isDigit(at + 1)) {
      boolean cited = stem.indexOf('.') < 0 && text.matches(CITATION, at);
      return !cited && !(stem.length() > 1 && words.isNumberingAbbreviation(stem));
    }
    if (!text.isUpper(at + 1)) {
      return true;
    }
    String next = text.wordAt(at + 1);
    boolean capitalized = text.isLower(at + 2);
    boolean pronoun = next.equals("I") && stem.length() > 2 && text.isLower(at - 1);
    return !pronoun
        && !(capitalized
            && (words.isAbbreviation(stem) || words.isStarter(next) || isGlued(stem, at, next)));
  }

  /** Tells "failed.Engineers left" from a name in code, which goes on with a dot or a bracket. */
  private boolean isGlued(String stem, int at, String next) {
    int after = at + 1 + next.length();
    return stem.length() > 1
        && PLAIN_WORD.matcher(stem).matches()
        && PLAIN_WORD.matcher(next).matches()
        && !words.isUnknown(stem)
        && !words.isUnknown(next)
        && (Character.isLowerCase(stem.charAt(0))
            || (words.isCommon(next) && words.opens(next, /* surely= */ true)))
        && (Characters.isSpace(text.at(after)) || text.at(after) == ',' || text.at(after) == '\'');
  }

  private boolean ownsFullStop(int begin, int at) {
    String stem = stem(begin, at);
    if (stem.isEmpty() || (text.at(at + 1) == '.' && text.at(at + 2) == '.')) {
      return false;
    }
    if (runs.holds(begin, at)
        || isAbbreviation(stem)
        || (text.isDigit(begin) && (stem.endsWith("a.m") || stem.endsWith("p.m")))) {
      return true;
    }
    int next = text.skipBlanks(at + 1);
    if (next == text.length() || text.lineBreaks(at, next) > 1) {
      return false;
    }
    if (words.isNumberingAbbreviation(stem) && text.matches(LABEL, next)) {
      return true;
    }
    if (stem.length() == 1 && text.isUpper(begin)) {
      return isInitial(begin, next);
    }
    boolean goesOn = text.at(at + 1) == ',' || text.at(at + 1) == ';';
    return (goesOn && stem.length() <= 5 && text.isLetter(at - 1))
        || (next > at + 1 && isNewAbbreviation(stem, next));
  }

  /** A short word that is hardly met without a stop, after which no sentence seems to start. */
  private boolean isNewAbbreviation(String stem, int next) {
    String following = text.wordAt(next);
    boolean unit = words.isUnit(stem);
    boolean letter = stem.matches("[b-hj-z]");
    if (!letter && !(SHORT_WORD.matcher(stem).matches() && (unit || words.isUnknown(stem)))) {
      return false;
    } else if (text.isLower(next)) {
      return (following.length() == 1 || PLAIN_WORD.matcher(following).matches())
          && (!words.isStarter(following) || words.isContinuing(following));
    } else if (unit || letter || text.isDigit(next)) {
      return !unit && !letter;
    }
    boolean unspeakable = stem.chars().noneMatch(c -> "aeiouy".indexOf(c) >= 0);
    return Character.isLowerCase(stem.charAt(0))
        && stem.length() <= 4
        && PLAIN_WORD.matcher(following).matches()
        && !words.isCommon(following)
        && (unspeakable || !words.opens(following, /* surely= */ false));
  }

  /** Tells J. Smith and E. coli from "vitamin A. The" and "so am I. Ann". */
  private boolean isInitial(int begin, int next) {
    String following = text.wordAt(next);
    if (following.length() == 1 && text.at(next + 1) == '.') {
      return true;
    }
    if (text.at(begin) == 'I' || following.isEmpty()) {
      return text.at(begin + 2) == ',';
    }
    return text.isLetter(next)
        && !words.isCapitalizedStarter(following)
        && !(text.isUpper(next)
            && (isLabel(text.wordBefore(begin - 1), following)
                || opensSentence(text.wordBefore(begin - 1), following, next)));
  }

  /** Whether a word after a single letter is better read as an ordinary word than as a surname. */
  private boolean opensSentence(String before, String following, int next) {
    if (!words.isOrdinary(following) || !PLAIN_WORD.matcher(following).matches()) {
      return false;
    }
    boolean likely = words.opens(following, /* surely= */ false);
    boolean takesObject = text.matches(OBJECT, next + following.length());
    return (likely || words.isNeverName(following))
        && (takesObject || LABELLED.matcher(before).matches());
  }

  /** Whether the letter between these words belongs to the first, and ends its sentence. */
  private boolean isLabel(String before, String following) {
    if (before.isEmpty() || words.isContinuing(before)) {
      return false;
    }
    boolean lower = Character.isLowerCase(before.charAt(0));
    return words.takesLetter(before)
        ? lower || words.isOrdinary(following)
        : words.opens(following, /* surely= */ !lower);
  }

  private boolean isAbbreviation(String stem) {
    return words.isAbbreviation(stem) || DOTTED.matcher(stem).matches();
  }

  /** The word so far, or its part after a hyphen (ex-Gov), or nothing if that is long. */
  private String stem(int begin, int at) {
    if (at - begin > LONGEST_ABBREVIATION) {
      return "";
    }
    String word = text.between(begin, at);
    int hyphen = word.lastIndexOf('-');
    return hyphen > 0 && word.length() - hyphen > 3 ? word.substring(hyphen + 1) : word;
  }
}
