package io.lexicat.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A sentence as the Penn Treebank would cut it, where another segmenter has left a clitic on its
 * word (<i>doesn't</i>) or has cut its apostrophe out (<i>John ' s</i>).
 *
 * @param words the treebank's words
 * @param starts for each given token, the place of its first word; then the number of words. An
 *     apostrophe that was cut out has no word.
 */
public record Clitics(List<String> words, List<Integer> starts) {
  private static final Set<String> ENDINGS = Set.of("s", "t", "m", "d", "re", "ve", "ll");
  private static final int MOST_PARTS = 3;
  private static final int LONGEST = 60;

  /** Returns nothing if the tokens are the treebank's already, but for those that must stay. */
  public static Optional<Clitics> in(List<String> tokens, Predicate<String> stays) {
    List<String> words = new ArrayList<>(tokens.size());
    List<Integer> starts = new ArrayList<>(tokens.size() + 1);
    for (int i = 0; i < tokens.size(); i++) {
      starts.add(words.size());
      String token = tokens.get(i);
      if (isCutOut(tokens, i - 1)) {
        words.add(token.equalsIgnoreCase("t") ? "n't" : "'" + token);
      } else if (isCutOut(tokens, i + 1) && tokens.get(i + 2).equalsIgnoreCase("t")) {
        words.add(token.substring(0, token.length() - 1));
      } else if (!isCutOut(tokens, i)) {
        List<String> parts = parts(token);
        words.addAll(parts.size() > 1 && stays.test(token) ? List.of(token) : parts);
      }
    }
    starts.add(words.size());
    return words.equals(tokens) ? Optional.empty() : Optional.of(new Clitics(words, starts));
  }

  /** Each token as one word. */
  public static Clitics uncut(List<String> tokens) {
    Integer[] starts = new Integer[tokens.size() + 1];
    Arrays.setAll(starts, token -> token);
    return new Clitics(tokens, List.of(starts));
  }

  /** Whether a token is a word with a verb leaning on it, or may be: <i>we're</i>, <i>Kim's</i>. */
  public static boolean mayHoldVerb(String token) {
    List<String> parts = parts(token);
    return parts.size() > 1 && Spelling.plain(parts.get(1)).matches("'\\p{L}+");
  }

  /** The part of a list, with something for each word, that belongs to one token. */
  public <T> List<T> ofToken(int token, List<T> all) {
    return all.subList(starts.get(token), starts.get(token + 1));
  }

  private static boolean isCutOut(List<String> tokens, int i) {
    if (i < 1
        || i + 1 >= tokens.size()
        || tokens.get(i).length() != 1
        || !isApostrophe(tokens.get(i).charAt(0))) {
      return false;
    }
    String host = tokens.get(i - 1).toLowerCase(Locale.ROOT);
    String ending = tokens.get(i + 1).toLowerCase(Locale.ROOT);
    boolean quoted = i + 2 < tokens.size() && Spelling.plain(tokens.get(i + 2)).equals("'");
    return ENDINGS.contains(ending)
        && !quoted
        && host.chars().anyMatch(Character::isLetterOrDigit)
        && (!ending.equals("t") || (host.length() > 1 && host.endsWith("n")));
  }

  private static List<String> parts(String token) {
    boolean inner = false;
    for (int i = 1; i < token.length() && !inner; i++) {
      inner = isApostrophe(token.charAt(i)) && Character.isLetterOrDigit(token.charAt(i - 1));
    }
    if (token.length() > LONGEST || !(inner || token.equalsIgnoreCase("cannot"))) {
      return List.of(token);
    }
    List<Span> parts = English.LANGUAGE.segmenter().tokenize(token, new Span(0, token.length()));
    return parts.size() < 2 || parts.size() > MOST_PARTS
        ? List.of(token)
        : parts.stream().map(part -> part.of(token)).toList();
  }

  private static boolean isApostrophe(char c) {
    return c == '\'' || (c > '~' && Spelling.plain(c) == '\'');
  }
}
