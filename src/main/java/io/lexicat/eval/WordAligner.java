package io.lexicat.eval;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.text.Characters;
import io.lexicat.text.Span;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Finds a treebank's words in the raw text that they were taken from. */
public final class WordAligner {
  private WordAligner() {}

  /** Returns each sentence's offsets, or throws if the text does not have the same words. */
  public static List<List<Span>> align(TextInput raw, List<List<String>> sentences) {
    String text = raw.text();
    List<List<Span>> aligned = new ArrayList<>();
    int at = 0;
    for (List<String> sentence : sentences) {
      List<Span> spans = new ArrayList<>();
      for (String word : sentence) {
        while (at < text.length() && Characters.isBlank(text.charAt(at))) {
          at++;
        }
        int end = end(text, at, word.strip());
        if (end == at) {
          int line = (int) (text.substring(0, at) + " ").lines().count();
          throw LexicatException.at(
              raw.name(),
              line,
              "the trees have '" + word + "' where the text does not",
              "give the text that the trees were made from");
        }
        spans.add(new Span(at, end));
        at = end;
      }
      aligned.add(spans);
    }
    return aligned;
  }

  /** A treebank may spell a quote or a dash in its own way, and leave out a space inside a word. */
  private static int end(String text, int begin, String word) {
    if (text.startsWith(word, begin)) {
      return begin + word.length();
    }
    String plain = Spelling.plain(word).replace(" ", "");
    for (int end = begin + 1; end <= Math.min(text.length(), begin + 2 * word.length()); end++) {
      if (Spelling.plain(text.substring(begin, end)).replace(" ", "").equals(plain)) {
        return end;
      }
    }
    return begin;
  }
}
