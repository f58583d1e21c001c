package io.lexicat.reference;

import io.lexicat.text.English;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A short form that a document defines, with the long form as it is written there. */
public record Abbreviation(String shortForm, String longForm) {
  private static final Pattern BRACKETS =
      Pattern.compile("(?<=\\s)[(\\[]([^()\\[\\]]{2,100}+)[)\\]]");
  private static final Pattern WORD = Pattern.compile("\\S++");
  private static final Pattern SHORT =
      Pattern.compile("(?=.*\\p{L})[\\p{L}\\d][^\\s=<>%]{1,11}(?: [^\\s=<>%]{1,6})?");
  private static final Set<String> SMALL_WORDS =
      Set.of(
          "of", "and", "the", "in", "for", "to", "a", "an", "with", "on", "or", "by", "at", "is",
          "was", "were", "are", "that", "as", "from");

  /**
   * The definitions of a sentence, as <i>long form (LF)</i> or <i>LF (long form)</i>. The letters
   * are matched as Schwartz and Hearst (2003) do, but a reading by initials comes first.
   */
  static List<Abbreviation> in(String sentence) {
    List<Abbreviation> found = new ArrayList<>(0);
    if (sentence.indexOf('(') < 0 && sentence.indexOf('[') < 0) {
      return found;
    }
    String text = Spelling.oneLine(sentence);
    for (Matcher brackets = BRACKETS.matcher(text); brackets.find(); ) {
      String inside =
          brackets.group(1).split("[,;:] ", 2)[0].strip().replaceAll("^[\"“]|[\"”]$", "");
      String before = text.substring(Math.max(0, brackets.start() - 200), brackets.start()).strip();
      String last = before.substring(before.lastIndexOf(' ') + 1);
      if (isShort(inside)) {
        longForm(inside, before).ifPresent(form -> found.add(new Abbreviation(inside, form)));
      } else if (isShort(last) && last.chars().filter(Character::isUpperCase).count() > 1) {
        longForm(last, inside)
            .filter(inside::equals)
            .ifPresent(form -> found.add(new Abbreviation(last, form)));
      }
    }
    return found;
  }

  private static boolean isShort(String form) {
    long capitals = form.chars().filter(Character::isUpperCase).count();
    return SHORT.matcher(form).matches()
        && !form.matches("(?i)(?:figs?|table|see|e\\.g|i\\.e|and|or)\\b.*|[IVX]+|\\d+ ?\\p{Ll}+")
        && (capitals > (form.contains(" ") ? 1 : 0)
            || (form.length() <= 6 && !form.contains(" ") && !English.isOrdinary(form)));
  }

  private static Optional<String> longForm(String shortForm, String before) {
    String letters = shortForm.replaceAll("[^\\p{L}\\d]", "");
    List<MatchResult> words = WORD.matcher(before).results().toList();
    int most = Math.min(letters.length() + 5, 2 * letters.length());
    if (words.isEmpty() || letters.length() < 2) {
      return Optional.empty();
    }
    String window = before.substring(words.get(Math.max(0, words.size() - most)).start());
    int start = byInitials(letters.replaceFirst("(?<=\\p{Lu})s$", ""), window);
    start = start < 0 ? byLetters(letters, window) : start;
    if (start < 0) {
      return Optional.empty();
    }
    String form =
        window.substring(window.lastIndexOf(' ', start) + 1).replaceAll("^[\"“(\\[]+|[\"”]+$", "");
    boolean balanced =
        form.chars().filter(c -> c == '(').count() == form.chars().filter(c -> c == ')').count();
    return Optional.of(form)
        .filter(
            any ->
                balanced
                    && form.length() > shortForm.length()
                    && !List.of(form.split(" ", -1)).contains(shortForm)
                    && !form.matches(".*(?:[;:] |,$).*"));
  }

  /** Where the words start whose initials are the letters. Small words may lie between them. */
  private static int byInitials(String letters, String window) {
    int letter = letters.length() - 1;
    for (int end = window.length(), at = end - 1; at >= 0; at--) {
      if (Character.isLetterOrDigit(window.charAt(at))
          && (at == 0 || !Character.isLetterOrDigit(window.charAt(at - 1)))) {
        boolean small = SMALL_WORDS.contains(window.substring(at, end).strip());
        if (same(window.charAt(at), letters.charAt(letter)) && !(small && letter == 0)) {
          if (letter-- == 0) {
            return at;
          }
        } else if (!small) {
          return -1;
        }
        end = at;
      }
    }
    return -1;
  }

  /** The letters are found from right to left, and the first must start a word. */
  private static int byLetters(String letters, String window) {
    int at = window.length();
    for (int letter = letters.length() - 1; letter >= 0 && at >= 0; letter--) {
      do {
        at--;
      } while (at >= 0
          && !(same(window.charAt(at), letters.charAt(letter))
              && (letter > 0 || startsContentWord(window, at))));
    }
    return at;
  }

  private static boolean startsContentWord(String window, int at) {
    int end = window.indexOf(' ', at);
    return (at == 0 || !Character.isLetterOrDigit(window.charAt(at - 1)))
        && (end < 0 || !SMALL_WORDS.contains(window.substring(at, end).toLowerCase(Locale.ROOT)));
  }

  private static boolean same(char a, char b) {
    return Character.toLowerCase(a) == Character.toLowerCase(b);
  }
}
