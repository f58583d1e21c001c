package io.lexicat.realize.surface;

import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import io.lexicat.text.Articles;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Chooses between <i>a</i> and <i>an</i>: by rule, except before the words that text shows the rule
 * to be wrong about. Immutable.
 */
public record ArticleModel(SortedSet<String> exceptions) {
  public static final ArticleModel BY_RULE = new ArticleModel(Collections.emptySortedSet());

  /** An exception is seen at least so often, and so many times as often as the rule's article. */
  private static final int EVIDENCE = 2;

  /**
   * Three letters that can be said as a word. The rule takes them for initials if they are
   * capitals.
   */
  private static final Pattern SAYABLE = Pattern.compile("(?i)[fhlmnrs][aeiou][b-df-hj-np-tv-z]");

  public static ArticleModel train(Stream<List<String>> sentences) {
    Map<String, Integer> against = new HashMap<>();
    Map<String, Integer> sayable = new HashMap<>();
    sentences.forEach(
        words -> {
          for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (word.length() == 3 && SAYABLE.matcher(word).matches()) {
              sayable.merge(word, 1, Integer::sum);
            }
            // A capital A inside a sentence is mostly a letter.
            String article = i == 0 ? word.toLowerCase(Locale.ROOT) : word;
            if ((article.equals("a") || article.equals("an"))
                && i + 1 < words.size()
                && Character.isLetter(words.get(i + 1).codePointAt(0))) {
              String next = words.get(i + 1);
              against.merge(
                  firstPart(next),
                  article.equals(Articles.indefinite(next)) ? -EVIDENCE : 1,
                  Integer::sum);
            }
          }
        });
    // Capitals that spell a word are said as that word, unless the text has shown otherwise.
    sayable.forEach(
        (word, count) -> {
          if (count >= EVIDENCE && word.equals(word.toLowerCase(Locale.ROOT))) {
            against.putIfAbsent(word.toUpperCase(Locale.ROOT), EVIDENCE);
          }
        });
    against.values().removeIf(count -> count < EVIDENCE);
    return new ArticleModel(new TreeSet<>(against.keySet()));
  }

  private static String firstPart(String word) {
    int hyphen = word.indexOf('-');
    return hyphen > 0 ? word.substring(0, hyphen) : word;
  }

  String before(String word) {
    return Articles.indefinite(word).equals("a") == exceptions.contains(firstPart(word))
        ? "an"
        : "a";
  }

  public void write(ModelOutput out) {
    out.writeStrings(List.copyOf(exceptions));
  }

  public static ArticleModel read(ModelInput in) {
    return new ArticleModel(new TreeSet<>(in.readStrings()));
  }
}
