package io.lexicat.extract;

import io.lexicat.text.English;
import io.lexicat.text.Span;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Chooses statements by their predicate, their confidence and the things that they name. Immutable.
 */
public final class StatementFilter {
  private final Set<String> predicates = new HashSet<>();
  private final Set<String> terms = new HashSet<>();
  private final int longestTerm;
  private final Demands demands;

  /**
   * What else a statement must be.
   *
   * @param bothSides whether its subject and an argument must each name something, or only one of
   *     them
   * @param factsOnly whether it must be asserted and not negated
   */
  public record Demands(double confidence, boolean bothSides, boolean factsOnly) {}

  /** No predicates, or no terms, let all pass. */
  public StatementFilter(Collection<String> predicates, Collection<String> terms, Demands demands) {
    for (String predicate : predicates) {
      String[] words = predicate.strip().toLowerCase(Locale.ROOT).split("\\s+", 2);
      Stream.of("VB", "VBZ", "VBD", "VBG")
          .map(tag -> English.lemmatizer().lemma(words[0], tag))
          .forEach(verb -> this.predicates.add(words.length == 1 ? verb : verb + " " + words[1]));
    }
    terms.forEach(term -> this.terms.add(key(term)));
    this.longestTerm = this.terms.stream().mapToInt(String::length).max().orElse(0);
    this.demands = demands;
  }

  /** Without case or spaces, so that it does not matter how a term is cut into tokens. */
  private static String key(String words) {
    var key = new StringBuilder();
    Spelling.plain(words)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(c -> !Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != '_')
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /** Takes the places of the sentence's entities, if they are to count as terms do. */
  public List<Statement> select(
      List<Statement> statements, Parsed sentence, Optional<List<Span>> entities) {
    List<Span> named = new ArrayList<>(entities.orElse(List.of()));
    if (!terms.isEmpty() && !statements.isEmpty()) {
      addTerms(sentence.words(), named);
    }
    Predicate<Phrase> names =
        phrase ->
            phrase.pieces().stream()
                .anyMatch(
                    piece ->
                        named.stream()
                            .anyMatch(
                                name -> name.begin() < piece.end() && piece.begin() < name.end()));
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : statements) {
      if (fits(statement)
          && ((terms.isEmpty() && entities.isEmpty())
              || sides(statement, names) >= (demands.bothSides() ? 2 : 1))) {
        kept.add(statement);
      }
    }
    return kept;
  }

  private static int sides(Statement statement, Predicate<Phrase> names) {
    return (names.test(statement.subject()) ? 1 : 0)
        + (statement.arguments().stream().anyMatch(names) ? 1 : 0);
  }

  /** A verb alone stands for its particles and prepositions too. */
  private boolean fits(Statement statement) {
    String predicate = statement.predicate();
    int space = predicate.indexOf(' ');
    return statement.confidence() >= demands.confidence()
        && ((statement.asserted() && !statement.negated()) || !demands.factsOnly())
        && (predicates.isEmpty()
            || predicates.contains(predicate)
            || (space > 0 && predicates.contains(predicate.substring(0, space))));
  }

  /** A term is whole tokens, of which the last may be inflected. */
  private void addTerms(List<Parsed.Word> words, List<Span> named) {
    List<String> forms = words.stream().map(word -> key(word.form())).toList();
    List<String> lemmas = words.stream().map(word -> key(word.lemma())).toList();
    for (int first = 0; first < words.size(); first++) {
      String before = "";
      for (int last = first; last < words.size() && before.length() < longestTerm; last++) {
        if (terms.contains(before + forms.get(last)) || terms.contains(before + lemmas.get(last))) {
          named.add(new Span(words.get(first).span().begin(), words.get(last).span().end()));
        }
        before += forms.get(last);
      }
    }
  }
}
