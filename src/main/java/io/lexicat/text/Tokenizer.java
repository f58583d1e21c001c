package io.lexicat.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One pass over one text that cuts it into tokens. A pattern here either looks a bounded way ahead
 * or keeps all that it reads, and none repeats a group without a bound, so time is linear and the
 * stack is flat.
 */
final class Tokenizer {
  private static final String END = "(?![\\p{L}\\p{N}])";

  static final Pattern EMOTICON =
      Pattern.compile(
          "(?:[:;=][-'^]?(?:\\){1,5}|\\({1,5}|[DPpO/|\\]*])|<3|\\^_{0,3}\\^|-_{1,3}-)"
              + "(?![\\p{L}\\p{N}/])");

  static final String SUPERSCRIPT = "⁻?[⁰¹²³⁴-⁹]++(?:[⁻˒][⁰¹²³⁴-⁹]++){0,9}+";

  /** A tag of HTML or XML that was left in the text. */
  static final Pattern TAG =
      Pattern.compile(
          "</?[a-zA-Z][a-zA-Z0-9:-]{0,30}+(?: [\\w:-]{1,40}+=\"[^\"<>\\n]{0,300}+\"){0,8}+ ?/?>");

  private static final Pattern URL_START =
      Pattern.compile("(?i)(?:[a-z]{2,10}://|www\\.|mailto:)(?=[\\p{L}\\p{N}/])");
  private static final Pattern MAIL =
      Pattern.compile("[\\p{L}\\p{N}._%+-]{1,64}+@[\\p{L}\\p{N}.-]{0,252}[\\p{L}\\p{N}]");

  /** Tokens that start with a mark, in order of precedence. The last is any one grapheme. */
  private static final Pattern MARK =
      Pattern.compile(
          String.join(
              "|",
              "-[LR][RSC]B-",
              "[+-]/[+-]",
              "(?<![\\p{L}\\p{N}])[@#][\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+",
              "&(?:[a-zA-Z]{2,6}|#\\d{2,6});",
              TAG.pattern(),
              SUPERSCRIPT,
              "°[CF]" + END,
              "'(?i:s|t|m|d|re|ve|ll|em|til|till|cause|bout|\\d0s|\\d\\d)(?![\\p{L}\\p{N}'])",
              "'n'",
              "-{1,2}>|=>|[<>!]=",
              "[.?!…]++",
              "-++|=++|\\*++|_++|~++|#++|\\+++|\\$++|<++|>++|—++|,++",
              "\\X"));

  private final Cursor text;
  private final WordScanner scanner;
  private final WordSplitter splitter;
  private final List<Span> tokens = new ArrayList<>();
  private boolean inSingleQuotes;
  private boolean inSquareBrackets;

  Tokenizer(SegmenterWords words, String written) {
    text = new Cursor(written);
    scanner = new WordScanner(words, text);
    splitter = new WordSplitter(words, text);
  }

  List<Span> tokens() {
    int at = text.skipBlanks(0);
    while (at < text.length()) {
      int end = address(at);
      if (end > at) {
        tokens.add(new Span(at, end));
      } else if (scanner.startsWord(at)) {
        end = withApostrophe(at, scanner.end(at, inSquareBrackets));
        splitter.split(at, end, tokens);
      } else {
        end = mark(at);
        tokens.add(new Span(at, end));
      }
      at = text.skipBlanks(end);
    }
    return tokens;
  }

  /** The end of the URL or mail address that starts here, or the same offset. */
  private int address(int begin) {
    if (!text.isAlphanumeric(begin) || text.isPlainWord(begin)) {
      return begin;
    }
    if (!text.matches(URL_START, begin)) {
      return text.match(MAIL, begin);
    }
    // A closing bracket that the URL did not open belongs to the sentence, and ends the URL.
    int depth = 0;
    int last = begin;
    for (int i = begin; depth >= 0 && isInUrl(text.at(i)); i++) {
      int c = text.at(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth >= 0 && ".,;:!?'*([{".indexOf(c) < 0) {
        last = i + 1;
      }
    }
    return last;
  }

  private static boolean isInUrl(int c) {
    return !Characters.isSpace(c) && "<>\"—…".indexOf(c) < 0;
  }

  /** Takes in the apostrophe of goin' and the prime of 5', unless it closes a quotation. */
  private int withApostrophe(int begin, int end) {
    boolean dropsG = end - begin > 3 && text.between(end - 2, end).equals("in");
    boolean primed = end - begin == 1 && text.isDigit(begin);
    boolean single = text.at(end) == '\'' && text.at(end + 1) != '\'';
    return single && !inSingleQuotes && (dropsG || primed) ? end + 1 : end;
  }

  private int mark(int begin) {
    int c = text.at(begin);
    if (c == '\'' && text.at(begin + 1) == c && text.written(begin) == text.written(begin + 1)) {
      return begin + 2;
    }
    int end = text.match(EMOTICON, begin);
    // In "x=(" and "p<3", a mark that touches a word is not a face.
    if (end == begin || (c != ':' && text.isAlphanumeric(begin - 1))) {
      end = text.match(MARK, begin);
    }
    if (c == '\'' && end == begin + 1) {
      inSingleQuotes = !text.isAlphanumeric(begin - 1) && text.isAlphanumeric(end);
    } else if (c == '[' || c == ']') {
      inSquareBrackets = c == '[';
    }
    return end;
  }
}
