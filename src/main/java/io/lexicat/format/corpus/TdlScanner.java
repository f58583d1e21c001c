package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.hpsg.LexicalTypes;
import io.lexicat.text.Characters;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts TDL into tokens, and drops its comments and docstrings. */
final class TdlScanner {
  private static final String DOCSTRING = "\"\"\"";
  private static final List<String> LONG_MARKS = List.of(":=", ":+", ":<", "<!", "!>", "...");

  /** An affix with its pairs of patterns, which may go on over lines and be followed by a type. */
  private static final Pattern AFFIX =
      Pattern.compile("%(?:suffix|prefix)(?:\\s*+\\((?:[^\\\\)]|\\\\.){1,200}+\\)){1,200}+");

  enum Kind {
    NAME,
    STRING,
    MARK,
    END
  }

  record Token(Kind kind, String text, int line) {
    boolean is(String mark) {
      return kind == Kind.MARK && text.equals(mark);
    }
  }

  private final TextInput input;
  private final String text;
  private final Matcher spelling;
  private int at;
  private int line = 1;

  TdlScanner(TextInput input) {
    this.input = input;
    this.text = input.text();
    this.spelling = AFFIX.matcher(text);
  }

  Token next() {
    skipAsides();
    int start = at;
    int first = line;
    if (at == text.length()) {
      return new Token(Kind.END, "", first);
    } else if (text.charAt(at) == '"') {
      return new Token(Kind.STRING, enclosed("\"", "\"", "string"), first);
    } else if (text.charAt(at) == '^') {
      return new Token(Kind.NAME, enclosed("^", "$", "regular expression"), first);
    }
    while (at < text.length()
        && (LexicalTypes.isIdentifierCharacter(text.charAt(at)) || text.charAt(at) == '\\')) {
      at = Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1));
    }
    if (at > start) {
      return new Token(Kind.NAME, text.substring(start, at), first);
    }
    at +=
        LONG_MARKS.stream()
            .filter(mark -> text.startsWith(mark, start))
            .findFirst()
            .map(String::length)
            .orElse(1);
    return new Token(Kind.MARK, text.substring(start, at), first);
  }

  /** No entry needs a spelling rule. */
  private void skipAsides() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '%' && spelling.region(at, text.length()).lookingAt()) {
        while (at < spelling.end()) {
          advance();
        }
      } else if (c == ';' || c == '%') {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (text.startsWith("#|", at)) {
        enclosed("#|", "|#", "comment");
      } else if (text.startsWith(DOCSTRING, at)) {
        enclosed(DOCSTRING, DOCSTRING, "docstring");
      } else if (Characters.isBlank(c) || Character.isISOControl(c)) {
        advance();
      } else {
        return;
      }
    }
  }

  private String enclosed(String open, String close, String what) {
    int first = line;
    var content = new StringBuilder();
    at += open.length();
    while (!text.startsWith(close, at)) {
      if (text.startsWith("\\", at)) {
        at++;
      }
      // A string that ran over line ends would put the blame for a lost quote on a later entry.
      if (at == text.length() || (open.length() == 1 && line > first)) {
        throw LexicatException.at(
            input.name(), first, "this " + what + " never ends", "close it with " + close);
      }
      content.append(advance());
    }
    at += close.length();
    return content.toString();
  }

  private char advance() {
    char c = text.charAt(at++);
    if (c == '\n' || (c == '\r' && !text.startsWith("\n", at) && !text.startsWith("\r\n", at))) {
      line++;
    }
    return c;
  }
}
