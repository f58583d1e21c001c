package io.lexicat.extract;

import io.lexicat.meaning.syntax.WordClass;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What makes two statements the same. */
public final class MergeKey {
  private static final Set<String> OPPOSED = WordClass.table().words("opposite manners");
  private static final Pattern CAPITALIZED = Pattern.compile("\\p{Lu}[\\p{Ll}-]*+(?: .*)?");

  private MergeKey() {}

  /** A capital at the start of a sentence makes no other name. */
  public static String ofName(String name) {
    return CAPITALIZED.matcher(name).matches()
        ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
        : name;
  }

  /** The words of a manner that have an opposite, such as <i>negatively</i>. */
  public static String ofManner(String manner) {
    return Stream.of(manner.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
        .filter(OPPOSED::contains)
        .collect(Collectors.joining(" "));
  }
}
