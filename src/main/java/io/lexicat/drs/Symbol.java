package io.lexicat.drs;

import io.lexicat.text.Spelling;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A predicate.
 *
 * @param lemma its word in lower case, or the name of a role or the like
 */
public record Symbol(Kind kind, String lemma) {
  private static final Pattern RESERVED =
      Pattern.compile("[a-z]\\d*|all|exists?|some|forall|not|and|or|implies|iff|iota");

  /** What gives a predicate. */
  public enum Kind {
    NOUN,
    VERB,
    /** An adjective or an adverb. */
    ADJECTIVE,
    /** Of two things, that the first has more of an adjective. */
    MORE,
    /** That it has at least as much. */
    AS_MUCH,
    /** A preposition or a conjunction. */
    RELATION,
    ROLE,
    /** That a group has at least so many members. */
    NUMBER,
    /** A tense, a modal or a vague quantity. */
    OTHER
  }

  static Symbol role(String name) {
    return new Symbol(Kind.ROLE, name);
  }

  /** As a formula spells it. */
  public String name() {
    return switch (kind) {
      case ROLE -> lemma;
      case MORE -> "more_" + spelt(lemma);
      case AS_MUCH -> "as_" + spelt(lemma);
      case NUMBER -> "at_least_" + lemma;
      default -> spelt(lemma);
    };
  }

  /** In ASCII, starting with a small letter, and neither a variable nor a keyword to any reader. */
  static String spelt(String words) {
    var name = new StringBuilder();
    Spelling.plain(words)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .forEach(
            c -> {
              if (c < 0x80 && Character.isLetterOrDigit(c)) {
                name.appendCodePoint(c);
              } else {
                name.append(" -_.'".indexOf(c) >= 0 ? "_" : "u" + Integer.toHexString(c));
              }
            });
    if (name.isEmpty() || !Character.isLetter(name.charAt(0))) {
      name.insert(0, "n_");
    }
    return RESERVED.matcher(name).matches() ? name + "_" : name.toString();
  }
}
