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

  private static final Pattern GREEK = Pattern.compile("[α-ω]");

  private MergeKey() {}

  /**
   * Neither a capital at the start of a sentence nor a Greek letter that is spelled out makes
   * another name.
   */
  public static String ofName(String name) {
    String spelled = GREEK.matcher(name).replaceAll(letter -> spelled(letter.group().charAt(0)));
    return CAPITALIZED.matcher(spelled).matches()
        ? Character.toLowerCase(spelled.charAt(0)) + spelled.substring(1)
        : spelled;
  }

  /** Unicode has its own spelling of lambda. */
  private static String spelled(char letter) {
    String name = Character.getName(letter);
    return letter == 'λ'
        ? "lambda"
        : name.substring(name.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
  }

  /** The words of a manner that have an opposite, such as <i>negatively</i>. */
  public static String ofManner(String manner) {
    return Stream.of(manner.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
        .filter(OPPOSED::contains)
        .collect(Collectors.joining(" "));
  }
}
