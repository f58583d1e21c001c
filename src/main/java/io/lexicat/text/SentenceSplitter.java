package io.lexicat.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** One pass over the tokens of one text that groups them into sentences. */
final class SentenceSplitter {
  /** How many tokens ahead a closing bracket is looked for. */
  private static final int LOOKAHEAD = 40;

  private static final Pattern STOP = Pattern.compile("[.?!。？！]++");
  private static final Pattern ENUMERATOR =
      Pattern.compile("\\d[\\d.]{0,6}(?<!\\d{3})|[a-zA-Z]\\.?|[ivxIVX]{2,4}");
  private static final Pattern REFERENCE =
      Pattern.compile("\\d{1,3}(?:-\\d{1,3})?|,|--?|" + Tokenizer.SUPERSCRIPT);
  private static final Pattern STYLE =
      Pattern.compile("<(?:[abiu]|em|strong|span|code|su[bp]|italic|bold|xref)[ >]");

  /** The most words in a note such as [citation needed]. */
  private static final int NOTE_WORDS = 5;

  private static final Set<String> OPENING = Set.of("(", "[", "{");
  private static final Set<String> CLOSING = Set.of(")", "]", "}");
  private static final Set<String> QUOTES = Set.of("\"", "'");
  private static final Set<String> JOINING = Set.of(",", ";", ":");
  private static final Set<String> BULLETS = Set.of("•", "◦", "▪", "‣", "●", "■", "·");
  private static final Set<String> DASHES = Set.of("-", "--", "*", "+", "#", "##", "###");

  private final SegmenterWords words;
  private final Layout page;
  private int start;
  private boolean inQuotes;
  private int bracketedUntil;

  SentenceSplitter(SegmenterWords words, Layout page) {
    this.words = words;
    this.page = page;
  }

  List<List<Span>> sentences() {
    List<List<Span>> sentences = new ArrayList<>();
    int at = 0;
    while (at < page.size()) {
      note(at);
      boolean stops = mayStop(at);
      int next = stops ? pastTail(at + 1) : at + 1;
      if (next == page.size()
          || page.startsParagraph(next)
          || (page.startsLine(next) && lineStartsSentence(next))
          || startsElement(next)
          || (stops && next > bracketedUntil && stopEndsSentence(at, next))) {
        sentences.add(page.tokens(start, next));
        start = next;
        inQuotes &= next < page.size() && !page.startsParagraph(next);
      }
      at = next;
    }
    return sentences;
  }

  /** Keeps track of quotations, and of brackets that open inside a sentence and soon close. */
  private void note(int at) {
    inQuotes ^= page.word(at).equals("\"");
    if (at > start && at > bracketedUntil && OPENING.contains(page.word(at))) {
      for (int i = at + 1;
          i < Math.min(page.size(), at + LOOKAHEAD) && !page.startsParagraph(i);
          i++) {
        if (CLOSING.contains(page.word(i))) {
          bracketedUntil = i;
          return;
        }
      }
    }
  }

  private boolean mayStop(int at) {
    return page.word(at).endsWith(".") || isStop(at) || isFace(at);
  }

  private boolean isStop(int at) {
    String word = page.word(at);
    return !word.isEmpty() && !Character.isLetter(word.charAt(0)) && STOP.matcher(word).matches();
  }

  private boolean isFace(int at) {
    String word = page.word(at);
    if (word.isEmpty() || Character.isLetter(word.charAt(0))) {
      return false;
    }
    int first = word.codePointAt(0);
    boolean emoji = (first >= 0x1F1E6 && first <= 0x1FAFF) || (first >= 0x2639 && first <= 0x2764);
    return emoji || Tokenizer.EMOTICON.matcher(word).matches();
  }

  /** Passes what follows a stop and still belongs to its sentence. */
  private int pastTail(int from) {
    int at = from;
    while (at < page.size() && !page.startsLine(at)) {
      int cited = Math.max(pastCitation(at), pastNote(at));
      if (cited > at) {
        at = cited;
      } else if (isStop(at)
          || isFace(at)
          || endsElement(at)
          || CLOSING.contains(page.word(at))
          || closesQuote(at)) {
        inQuotes &= !page.word(at).equals("\"");
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  /** Whether the token is a closing tag or a line break, which was left in the text. */
  private boolean endsElement(int at) {
    String word = page.word(at);
    return (word.startsWith("</") || word.startsWith("<br") || word.endsWith("/>"))
        && Spelling.isTag(word);
  }

  /** No sentence runs on from one element of XML into the next, unless they only set a style. */
  private boolean startsElement(int at) {
    return page.word(at).startsWith("<")
        && endsElement(at - 1)
        && !endsElement(at)
        && !STYLE.matcher(page.word(at)).lookingAt()
        && Spelling.isTag(page.word(at));
  }

  private boolean closesQuote(int at) {
    if (!QUOTES.contains(page.word(at))) {
      return false;
    }
    if (page.touchesPrevious(at) != page.touchesPrevious(at + 1)) {
      return page.touchesPrevious(at);
    }
    if (page.touchesPrevious(at) && JOINING.contains(page.word(at + 1))) {
      return true;
    }
    return switch (page.written(at)) {
      case "''", "”", "’", "»" -> true;
      case "\"", "'" -> inQuotes || (page.touchesPrevious(at) && !page.isUpper(at + 1));
      default -> false;
    };
  }

  /** Passes the numbers of "was shown.12,13" or "was shown. [12]". */
  private int pastCitation(int from) {
    boolean bracketed = page.word(from).equals("[");
    int first = bracketed ? from + 1 : from;
    int at = first;
    while (at < first + LOOKAHEAD
        && (bracketed || page.touchesPrevious(at))
        && REFERENCE.matcher(page.word(at)).matches()) {
      at++;
    }
    if (at == first || JOINING.contains(page.word(first)) || page.word(first).startsWith("-")) {
      return from;
    }
    return !bracketed ? at : page.word(at).equals("]") ? at + 1 : from;
  }

  /** Passes a few words in square brackets that touch the stop, and no word after them. */
  private int pastNote(int from) {
    if (page.word(from).equals("[") && page.touchesPrevious(from)) {
      for (int at = from + 1; at <= from + NOTE_WORDS + 1; at++) {
        if (page.word(at).equals("]")) {
          return page.touchesPrevious(at + 1) && page.isLower(at + 1) ? from : at + 1;
        }
      }
    }
    return from;
  }

  private boolean stopEndsSentence(int stop, int next) {
    String word = page.word(stop);
    if (JOINING.contains(page.word(next)) || isStop(next) || isEnumerator(stop)) {
      return false;
    }
    int first =
        QUOTES.contains(page.word(next)) || OPENING.contains(page.word(next)) ? next + 1 : next;
    if (isFace(stop)) {
      return stop > start && page.isUpper(first);
    }
    if (!isStop(stop)) {
      String stem = word.substring(0, word.length() - 1);
      return !words.isLeadingAbbreviation(stem)
          && (words.isCapitalizedStarter(page.word(first)) || opensAfter(stem, page.word(first)))
          && !page.word(first).equals("I")
          && !(stem.length() == 1 && page.word(first).length() == 1);
    }
    if (word.equals("...") || (word.equals(".") && page.word(stop + 1).equals("."))) {
      return stop > start && page.isUpper(first) && !page.word(first).equals("I");
    }
    if (word.equals(".") && next == stop + 1 && isCutAbbreviation(stop)) {
      return false;
    }
    boolean closed = QUOTES.contains(page.word(next - 1)) || CLOSING.contains(page.word(next - 1));
    if (closed && !word.equals(".") && isReport(next)) {
      return false;
    }
    boolean labelled = first > next && isListMarker(next);
    return labelled || !page.isLower(first) || lowerCaseStarts(stop, first, closed);
  }

  /** Names follow an abbreviation with a capital, as in U.S. Army, and always follow an initial. */
  private boolean opensAfter(String abbreviation, String word) {
    return abbreviation.length() > 1
        && !words.isUsersAbbreviation(abbreviation)
        && words.opens(word, /* surely= */ Character.isUpperCase(abbreviation.charAt(0)))
        && (words.isAbbreviation(abbreviation) || abbreviation.contains("."));
  }

  /** Another tokenizer may have cut the full stop from Mr. or Fig. */
  private boolean isCutAbbreviation(int stop) {
    String stem = page.word(stop - 1);
    return words.isLeadingAbbreviation(stem)
        || (words.isUsersAbbreviation(stem) && !words.isCapitalizedStarter(page.word(stop + 1)))
        || (words.isNumberingAbbreviation(stem)
            && REFERENCE.matcher(page.word(stop + 1)).matches());
  }

  /** The "Ann asked" after a quoted question. */
  private boolean isReport(int next) {
    boolean subject =
        page.word(next).equals("I") || (page.isUpper(next) && !words.isStarter(page.word(next)));
    return subject
        && (words.isReporting(page.word(next + 1)) || words.isReporting(page.word(next + 2)));
  }

  /** A sentence starts in lower case with a name such as p53 or mRNA, or in casual writing. */
  private boolean lowerCaseStarts(int stop, int first, boolean closed) {
    String word = page.word(first);
    boolean fullStop = page.word(stop).equals(".");
    if (word.chars().anyMatch(c -> Character.isUpperCase(c) || Character.isDigit(c) || c > 0x370)) {
      return fullStop || !closed;
    }
    if (closed) {
      return false;
    }
    // The mark may belong to an unlisted abbreviation, or to a name that ends in one.
    boolean mayBelongToWord =
        page.isUpper(stop - 1) || (fullStop && page.word(stop - 1).length() <= 4);
    return page.isLower(start)
        || !mayBelongToWord
        || (words.isStarter(word) && !words.isContinuing(word));
  }

  /** Whether the sentence so far is only the 1. or a. of a list. */
  private boolean isEnumerator(int stop) {
    return stop <= start + 1
        && page.word(stop).equals(stop == start ? page.word(start) : ".")
        && ENUMERATOR.matcher(page.word(start)).matches();
  }

  /** Tells a heading or an item of a list from a line that was wrapped. */
  private boolean lineStartsSentence(int first) {
    String word = page.word(first);
    String last = page.word(first - 1);
    if (BULLETS.contains(word) || (isField(first) && isField(start))) {
      return true;
    }
    boolean unwrapped = page.followsUnwrappedLine(first);
    if (isListMarker(first) && !last.equals(",") && first > bracketedUntil) {
      return unwrapped || last.equals(":") || isListMarker(start);
    }
    boolean unfinished =
        last.equals(",")
            || OPENING.contains(last)
            || words.isContinuing(last)
            || (QUOTES.contains(last) && !page.touchesPrevious(first - 1))
            || (last.endsWith(".")
                && words.isLeadingAbbreviation(last.substring(0, last.length() - 1)));
    if (unfinished || page.isLower(first) || isStop(first) || first <= bracketedUntil) {
      return false;
    }
    boolean opens =
        word.length() > 1 && page.isLower(first + 1) && words.isCapitalizedStarter(word);
    return unwrapped || (opens && !JOINING.contains(last) && !CLOSING.contains(last));
  }

  /** The "Subject:" of a mail, or the "Q:" of a transcript. */
  private boolean isField(int at) {
    return page.isUpper(at) && page.word(at + 1).equals(":");
  }

  private boolean isListMarker(int at) {
    if (DASHES.contains(page.word(at))) {
      return !page.touchesPrevious(at + 1)
          || (page.word(at).equals("-") && page.startsLikeNeighbour(at));
    }
    int label = page.word(at).equals("(") ? at + 1 : at;
    String after = page.word(label + 1);
    return ENUMERATOR.matcher(page.word(label)).matches()
        && (after.equals(".")
            || after.equals(")")
            || (page.word(label).endsWith(".") && page.isLower(label)));
  }
}
