package io.lexicat.extract;

import io.lexicat.meaning.syntax.Parsed;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Finds a user's terms in a sentence, whatever their case and however they are cut into tokens.
 * Immutable.
 */
final class Terms {
  private final Set<String> plain = new HashSet<>();
  private final List<Wildcard> wildcards = new ArrayList<>();
  private final int longest;

  /** The parts of a term between its stars, and the number of its words. */
  private record Wildcard(List<String> parts, int words) {
    boolean matches(String key) {
      String last = parts.get(parts.size() - 1);
      int at = key.startsWith(parts.get(0)) ? parts.get(0).length() : -1;
      for (String part : parts.subList(1, parts.size() - 1)) {
        int found = at < 0 ? -1 : key.indexOf(part, at);
        at = found < 0 ? -1 : found + part.length();
      }
      return at >= 0 && key.endsWith(last) && key.length() - last.length() >= at;
    }
  }

  Terms(Collection<String> terms) {
    for (String term : terms) {
      if (term.contains("*")) {
        wildcards.add(
            new Wildcard(
                List.of(key(term).split("\\*", -1)), term.strip().split("\\s+", -1).length));
      } else {
        plain.add(key(term));
      }
    }
    longest = plain.stream().mapToInt(String::length).max().orElse(0);
  }

  boolean isEmpty() {
    return plain.isEmpty() && wildcards.isEmpty();
  }

  private static String key(String words) {
    var key = new StringBuilder();
    Spelling.plain(words)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(c -> !Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != '_')
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /**
   * A term is whole tokens, of which the last may be inflected. A star stands for any part of one.
   */
  List<Span> in(List<Parsed.Word> words, List<Span> spans) {
    List<String> forms = words.stream().map(word -> key(word.form())).toList();
    List<Span> found = new ArrayList<>();
    for (int first = 0; first < words.size(); first++) {
      String before = "";
      for (int last = first; last < words.size() && before.length() < longest; last++) {
        if (plain.contains(before + forms.get(last))
            || plain.contains(before + key(words.get(last).lemma()))) {
          found.add(new Span(spans.get(first).begin(), spans.get(last).end()));
        }
        before += forms.get(last);
      }
      for (Wildcard wildcard : wildcards) {
        int end = first + wildcard.words;
        if (end <= words.size() && wildcard.matches(String.join("", forms.subList(first, end)))) {
          found.add(new Span(spans.get(first).begin(), spans.get(end - 1).end()));
        }
      }
    }
    return found;
  }

  /** Whether a short name has a term in it. */
  boolean isIn(String name) {
    List<Span> spans = English.LANGUAGE.segmenter().tokenize(name, new Span(0, name.length()));
    List<Parsed.Word> words =
        spans.stream()
            .map(span -> span.of(name))
            .map(
                word ->
                    new Parsed.Word(word, English.lemmatizer().lemma(word, "NNS"), "", List.of()))
            .toList();
    return !in(words, spans).isEmpty();
  }
}
