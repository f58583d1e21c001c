package io.lexicat.extract;

import io.lexicat.meaning.Event;
import io.lexicat.meaning.syntax.Parsed;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Chooses statements by their predicate, their confidence and the things that they name.
 * Thread-safe.
 */
public final class StatementFilter {
  private final Set<String> predicates = new HashSet<>();
  private final Terms terms;
  private final Demands demands;
  private volatile boolean searched;
  private volatile boolean matched;

  /**
   * What else a statement must be.
   *
   * @param bothSides whether its subject and an argument must each name something, or only one of
   *     them
   * @param factsOnly whether it must be asserted and not negated
   */
  public record Demands(double confidence, boolean bothSides, boolean factsOnly) {}

  public static final StatementFilter ALL =
      new StatementFilter(List.of(), List.of(), new Demands(0, false, false));

  /** No predicates, or no terms, let all pass. */
  public StatementFilter(Collection<String> predicates, Collection<String> terms, Demands demands) {
    for (String predicate : predicates) {
      String[] words = predicate.strip().toLowerCase(Locale.ROOT).split("\\s+", 2);
      Stream.of("VB", "VBZ", "VBD", "VBG")
          .map(tag -> English.lemmatizer().lemma(words[0], tag))
          .forEach(verb -> this.predicates.add(words.length == 1 ? verb : verb + " " + words[1]));
    }
    this.terms = new Terms(terms);
    this.demands = demands;
  }

  /** Takes the places of the sentence's entities, if they are to count as terms do. */
  public List<Statement> select(
      List<Statement> statements,
      Supplier<List<Parsed.Word>> words,
      List<Span> spans,
      Optional<List<Span>> entities) {
    List<Span> named = new ArrayList<>(entities.orElse(List.of()));
    if (!terms.isEmpty() && !statements.isEmpty()) {
      List<Span> found = terms.in(words.get(), spans);
      named.addAll(found);
      searched = true;
      if (!found.isEmpty()) {
        matched = true;
      }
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
              || sides(statement, names, this::isTerm) >= (demands.bothSides() ? 2 : 1))) {
        kept.add(statement);
      }
    }
    return kept;
  }

  /** A warning, if the terms have been looked for and none has been found so far. */
  public Optional<String> doubt() {
    return Optional.of(
            "none of the terms occurs in a sentence that has a statement; write one term on each line, with * for any ending")
        .filter(any -> searched && !matched);
  }

  private boolean isTerm(String name) {
    boolean found = !terms.isEmpty() && terms.isIn(name);
    if (found) {
      matched = true;
    }
    return found;
  }

  private static int sides(Statement statement, Predicate<Phrase> names, Predicate<String> isTerm) {
    boolean passive = statement.kind() == Event.Kind.PASSIVE;
    Statement.Names known = statement.names();
    return (names.test(statement.subject())
                || isTerm.test(passive ? known.patient() : known.agent())
            ? 1
            : 0)
        + (statement.arguments().stream().anyMatch(names)
                || isTerm.test(passive ? known.agent() : known.patient())
            ? 1
            : 0);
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
}
