package io.lexicat.ccg;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells categories from other tags, and reads the Parallel Meaning Bank's spelling of them. */
public final class CategorySpelling {
  private static final Pattern PROLOG_ATOM = Pattern.compile("([a-z]+)(?::([a-zA-Z_]+))?");
  private static final Pattern PROLOG = of("(?:np?|s|pp|pr|conj)(?::[a-zA-Z_]++)?");
  private static final Pattern CCGBANK = of("(?:NP?|S|PP|PR|conj)(?:\\[[a-zA-Z]++\\]){0,2}");

  private CategorySpelling() {}

  private static Pattern of(String atom) {
    return Pattern.compile("\\(*+" + atom + "(?:\\)*+[/\\\\]\\(*+" + atom + "){0,60}\\)*+");
  }

  /** Whether a tag is made of the usual atoms, in either spelling. Marks do not count. */
  public static boolean isCategory(String tag) {
    return CCGBANK.matcher(tag).matches() || PROLOG.matcher(tag).matches();
  }

  /** CCGbank's spelling of a category such as {@code (s:dcl\np)/np}. Any other tag stays. */
  public static String inCcgbanks(String tag) {
    return PROLOG.matcher(tag).matches() ? respelt(tag) : tag;
  }

  /** The same for a tag that is known to be spelt so, whatever its atoms. */
  public static String respelt(String tag) {
    return PROLOG_ATOM
        .matcher(tag)
        .replaceAll(
            atom ->
                atom.group().equals("conj")
                    ? "conj"
                    : atom.group(1).toUpperCase(Locale.ROOT)
                        + (atom.group(2) == null ? "" : "[" + atom.group(2) + "]"));
  }
}
