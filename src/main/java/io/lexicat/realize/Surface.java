package io.lexicat.realize;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Derivation;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.FunctionWord;
import io.lexicat.logic.LogicalForm;
import io.lexicat.realize.comma.CommaModel;
import io.lexicat.realize.hypertag.Word;
import io.lexicat.text.Articles;
import io.lexicat.text.Detokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finishes a sentence: commas, articles, possessives, the first capital and the final mark. */
final class Surface {
  private Surface() {}

  static RealizedSentence of(
      Phrase phrase, double score, boolean complete, LogicalForm form, CommaModel commas) {
    List<Word> bare = new ArrayList<>();
    Derivation derivation = phrase.spell(bare);
    List<Word> words = new ArrayList<>(commas.punctuate(derivation, bare));
    finalMark(form).ifPresent(mark -> words.add(end(words), Word.of(mark, ".", Categories.PERIOD)));
    List<String> tokens = new ArrayList<>();
    boolean begun = false;
    for (int i = 0; i < words.size(); i++) {
      String token = spelling(words, i);
      tokens.add(begun ? token : capitalized(token));
      begun |= token.codePoints().anyMatch(Character::isLetterOrDigit);
    }
    return new RealizedSentence(
        Detokenizer.join(tokens, words.stream().map(Word::pos).toList()), tokens, score, complete);
  }

  private static Optional<String> finalMark(LogicalForm form) {
    Set<Attribute> moods =
        IntStream.range(0, form.roots())
            .boxed()
            .flatMap(n -> form.node(n).attributes().stream())
            .collect(Collectors.toSet());
    if (moods.contains(Attribute.INTERROGATIVE)) {
      return Optional.of("?");
    } else if (moods.contains(Attribute.EXCLAMATIVE)) {
      return Optional.of("!");
    }
    boolean stated = moods.contains(Attribute.DECLARATIVE) || moods.contains(Attribute.IMPERATIVE);
    return stated || (form.node(0).isTensed() && !moods.contains(Attribute.BARE))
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

  private static String spelling(List<Word> words, int i) {
    Word word = words.get(i);
    if (word.text().equals("a") && word.pos().equals("DT")) {
      return words.stream()
          .skip(i + 1)
          .map(Word::text)
          .filter(next -> next.codePoints().anyMatch(Character::isLetterOrDigit))
          .findFirst()
          .map(Articles::indefinite)
          .orElse(word.text());
    }
    boolean afterPlural =
        i > 0 && words.get(i - 1).pos().endsWith("S") && words.get(i - 1).text().endsWith("s");
    return afterPlural && word.category().equals(FunctionWord.POSSESSIVE.category())
        ? "'"
        : word.text();
  }

  /** A word with capitals or digits of its own, such as mRNA or p53, is a name and stays. */
  private static String capitalized(String token) {
    boolean name =
        token
                .split("-", -1)[0]
                .codePoints()
                .anyMatch(c -> Character.isUpperCase(c) || Character.isDigit(c))
            || token.matches(".*[:/@].*");
    int first = token.codePointAt(0);
    return name || Character.UnicodeScript.of(first) != Character.UnicodeScript.LATIN
        ? token
        : Character.toString(Character.toTitleCase(first))
            + token.substring(Character.charCount(first));
  }
}
