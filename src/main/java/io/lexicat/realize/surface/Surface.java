package io.lexicat.realize.surface;

import io.lexicat.ccg.Categories;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.FunctionWord;
import io.lexicat.logic.WordOrder;
import io.lexicat.realize.hypertag.Word;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A finished sentence: with commas, articles, possessives, capitals and the final mark.
 *
 * @param text the tokens with ordinary spacing
 */
public record Surface(String text, List<String> tokens) {
  private static final Pattern CLITIC = Pattern.compile("n't|'(?:s|m|d|re|ve|ll)?");

  public static Surface of(Wording found, CommaModel commas, ArticleModel articles) {
    Wording wording = Enclosing.of(found);
    List<Word> words = new ArrayList<>();
    commas.punctuate(wording).forEach(word -> words.addAll(word.pieces()));
    finalMark(wording)
        .ifPresent(
            mark -> {
              // A quotation that has moved to the end has no more use for its comma.
              if (end(words) > 1 && words.get(end(words) - 1).text().equals(",")) {
                words.remove(end(words) - 1);
              }
              words.add(
                  wording.has(Attribute.STOP_OUTSIDE) ? words.size() : end(words),
                  Word.of(mark, ".", Categories.PERIOD));
            });
    List<String> tokens = new ArrayList<>();
    boolean curly = wording.has(Attribute.CURLY);
    boolean begun = false;
    for (int i = 0; i < words.size(); i++) {
      WordOrder.Use use = words.get(i).use();
      String token = spelling(words, i, articles);
      token =
          curly && CLITIC.matcher(token).matches() && !words.get(i).pos().matches("''|``")
              ? token.replace('\'', '’')
              : token;
      tokens.add(
          cased(
              token,
              use.own() ? wording.form().node(use.node()).get("case") : Optional.empty(),
              !begun));
      begun |= token.codePoints().anyMatch(Character::isLetterOrDigit);
    }
    return new Surface(Detokenizer.join(tokens, words.stream().map(Word::pos).toList()), tokens);
  }

  private static String cased(String token, Optional<Attribute> wanted, boolean initial) {
    return wanted
        .map(
            value ->
                switch (value) {
                  case UPPER_CASE -> token.toUpperCase(Locale.ROOT);
                  case LOWER_CASE -> token.equals("I") ? "i" : token;
                  default ->
                      Character.toString(Character.toTitleCase(token.codePointAt(0)))
                          + token.substring(Character.charCount(token.codePointAt(0)));
                })
        .orElseGet(() -> initial ? Spelling.capitalized(token) : token);
  }

  static Optional<String> finalMark(Wording wording) {
    if (wording.has(Attribute.INTERROGATIVE)) {
      return Optional.of("?");
    } else if (wording.has(Attribute.EXCLAMATIVE)) {
      return Optional.of("!");
    }
    boolean stated = wording.has(Attribute.DECLARATIVE) || wording.has(Attribute.IMPERATIVE);
    return stated || (wording.form().node(0).isTensed() && !wording.has(Attribute.BARE))
        ? Optional.of(".")
        : Optional.empty();
  }

  /**
   * The final mark goes inside a closing quote, and inside brackets that hold the whole sentence.
   */
  private static int end(List<Word> words) {
    int end = words.size();
    if (end > 1
        && words.get(0).pos().equals("-LRB-")
        && words.get(end - 1).pos().equals("-RRB-")
        && words.stream().filter(word -> word.pos().equals("-LRB-")).count() == 1) {
      end--;
    }
    while (end > 1 && words.get(end - 1).pos().equals("''")) {
      end--;
    }
    return end;
  }

  private static String spelling(List<Word> words, int i, ArticleModel articles) {
    Word word = words.get(i);
    if (word.text().equals("a") && word.pos().equals("DT")) {
      return words.stream()
          .skip(i + 1)
          .map(Word::text)
          .filter(next -> next.codePoints().anyMatch(Character::isLetterOrDigit))
          .findFirst()
          .map(articles::before)
          .orElse(word.text());
    }
    boolean afterPlural =
        i > 0 && words.get(i - 1).pos().endsWith("S") && words.get(i - 1).text().endsWith("s");
    return afterPlural && word.category().equals(FunctionWord.POSSESSIVE.category())
        ? "'"
        : word.text();
  }
}
