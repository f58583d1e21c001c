package io.lexicat.format.corpus;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.Fields;
import io.lexicat.format.io.TextInput;
import io.lexicat.hpsg.LexicalEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the entries of one TDL file, and checks its syntax. */
final class TdlReader {
  private static final int DEEPEST = 200;
  private static final Pattern STEM = Pattern.compile("(STEM|ORTH)(\\.(LIST|FIRST|REST))*");

  private final TextInput input;
  private final TdlScanner scanner;
  private final List<LexicalEntry> entries = new ArrayList<>();
  private final List<String> includes = new ArrayList<>();
  private TdlScanner.Token token;

  // What is known of the entry that is being read.
  private TdlScanner.Token id;
  private final List<String> types = new ArrayList<>();
  private final List<String> stem = new ArrayList<>();
  private String notation = LexicalEntry.USUAL_NOTATION;
  private Optional<String> predicate = Optional.empty();
  private boolean named;

  /** A file's entries, and the names of the files that it includes. */
  record Contents(List<LexicalEntry> entries, List<String> includes) {}

  private TdlReader(TextInput input) {
    this.input = input;
    this.scanner = new TdlScanner(input);
    this.token = scanner.next();
    this.id = token;
  }

  static Contents read(TextInput input) {
    var reader = new TdlReader(input);
    while (reader.token.kind() != TdlScanner.Kind.END) {
      reader.id = reader.token;
      if (reader.accept(":")) {
        reader.directive();
      } else {
        reader.definition();
      }
    }
    return new Contents(reader.entries, reader.includes);
  }

  private void directive() {
    boolean include = name().equalsIgnoreCase("include");
    while (!token.is(".") && token.kind() != TdlScanner.Kind.END) {
      if (include && token.kind() == TdlScanner.Kind.STRING) {
        includes.add(token.text());
      }
      take();
    }
    expect(".");
  }

  private void definition() {
    name();
    types.clear();
    stem.clear();
    notation = LexicalEntry.USUAL_NOTATION;
    predicate = Optional.empty();
    named = false;
    boolean addition = accept(":+");
    if (!addition && !accept(":<")) {
      expect(":=");
    }
    if (!addition || !token.is(".")) {
      conjunction("", 0);
    }
    expect(".");
    if (!addition) {
      if (types.isEmpty()) {
        throw LexicatException.at(
            input.name(),
            id.line(),
            Fields.quote(id.text()) + " has no type",
            "put its lexical type after :=");
      }
      entries.add(new LexicalEntry(id.text(), types.get(0), stem, notation, predicate, named));
    }
  }

  private void conjunction(String path, int depth) {
    if (depth > DEEPEST) {
      throw unexpected("at most " + DEEPEST + " levels of brackets");
    }
    do {
      term(path, depth);
    } while (accept("&"));
  }

  private void term(String path, int depth) {
    if (accept("[")) {
      features(path, depth);
    } else if (accept("<")) {
      list(path, depth, "<", ">");
    } else if (accept("<!")) {
      list(path, depth, "<!", "!>");
    } else if (accept("#")) {
      name();
    } else if (token.kind() == TdlScanner.Kind.STRING) {
      value(path, take().text());
    } else if (accept("'")) {
      value(path, name());
    } else if (path.isEmpty()) {
      types.add(name());
    } else if (path.endsWith("KEYREL.PRED")) {
      value(path, name());
    } else {
      name();
    }
  }

  private void features(String path, int depth) {
    if (accept("]")) {
      return;
    }
    do {
      var longer = new StringBuilder(path);
      do {
        longer.append(longer.isEmpty() ? "" : ".").append(name().toUpperCase(Locale.ROOT));
      } while (accept("."));
      conjunction(longer.toString(), depth + 1);
    } while (accept(","));
    expect("]");
  }

  private void list(String path, int depth, String open, String close) {
    if (path.equals("STEM") || path.equals("ORTH")) {
      notation = path + " " + open + " %s " + close;
    }
    if (accept(close)) {
      return;
    }
    do {
      if (!accept("...")) {
        conjunction(path + ".FIRST", depth + 1);
      }
    } while (accept(",") || accept("."));
    expect(close);
  }

  private void value(String path, String value) {
    if ((path.startsWith("STEM") || path.startsWith("ORTH")) && STEM.matcher(path).matches()) {
      Fields.spaced(value).forEach(word -> stem.add(word.of(value)));
    } else if (path.endsWith("KEYREL.PRED")) {
      predicate = Optional.of(value);
    } else if (path.endsWith("KEYREL.CARG")) {
      named = true;
    }
  }

  private String name() {
    if (token.kind() != TdlScanner.Kind.NAME) {
      throw unexpected("a name");
    }
    return take().text();
  }

  private void expect(String mark) {
    if (!accept(mark)) {
      throw unexpected("'" + mark + "'");
    }
  }

  private boolean accept(String mark) {
    boolean found = token.is(mark);
    if (found) {
      take();
    }
    return found;
  }

  private TdlScanner.Token take() {
    TdlScanner.Token taken = token;
    token = scanner.next();
    return taken;
  }

  private LexicatException unexpected(String wanted) {
    String found =
        token.kind() == TdlScanner.Kind.END
            ? "the end of the file"
            : Fields.quote(token.text()) + " on line " + token.line();
    return LexicatException.at(
        input.name(),
        id.line(),
        "the entry " + Fields.quote(id.text()) + " needs " + wanted + " before " + found,
        "mend its TDL");
  }
}
