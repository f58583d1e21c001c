package io.lexicat.drs;

import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.text.English;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds amounts such as <i>$50</i> and <i>30 years</i>. Whoever has five hens has two, but what
 * weighs five kilos does not weigh two, so an amount's words make one predicate.
 */
record Measures(Syntax syntax) {
  private static final Set<String> UNITS =
      Stream.of("amounts", "units")
          .flatMap(section -> English.table("generation").words(section).stream())
          .filter(unit -> !unit.equals("lot") && LogicWords.number(unit).isEmpty())
          .collect(Collectors.toUnmodifiableSet());

  /** That of a noun phrase, unless its determiner sets a bound such as <i>at least five</i>. */
  Optional<String> ofNoun(int head, Determiner determiner) {
    int first = syntax.top(head).bare().first;
    if (syntax.hasPos(head, "$")) {
      int last = head;
      while (syntax.hasPos(last + 1, "CD")) {
        last++;
      }
      return Optional.of(words(first, last));
    }
    boolean bound = determiner.number() > 0 && !syntax.hasPos(determiner.first(), "CD");
    boolean point =
        syntax.hasPos(head, "CD")
            && syntax.hasPos(head - 1, "IN")
            && !syntax.hasLemma(head + 1, "of");
    boolean clock =
        syntax.hasPos(head - 1, "CD")
            && syntax.hasLemma(head, "am", "pm", "a.m.", "p.m.", "o'clock");
    return Optional.of(words(first, head))
        .filter(any -> !bound && (point || clock || endsAt(head)))
        .or(() -> rate(head));
  }

  /** <i>Twice a week</i>. */
  private Optional<String> rate(int unit) {
    return syntax.hasLemma(unit - 1, "a", "an")
            && syntax.hasLemma(unit - 2, "once", "twice", "thrice")
        ? Optional.of(words(unit - 2, unit))
        : Optional.empty();
  }

  /** A number of several words, such as <i>1.5 million</i>, that no determiner has read. */
  Optional<String> ofNumber(int last) {
    return syntax.hasPos(last, "CD") && syntax.hasPos(last - 1, "CD")
        ? Optional.of(words(last - 1, last))
        : Optional.empty();
  }

  /** That of <i>30 years old</i> or <i>three days ago</i>, with the word itself. */
  Optional<String> before(int word) {
    int first = syntax.top(word).bare().first;
    boolean single = syntax.hasLemma(word - 2, "a", "an") && UNITS.contains(syntax.lemma(word - 1));
    return first < word - 1 && (single || endsAt(word - 1))
        ? Optional.of(words(first, word - 1) + " " + syntax.word(word))
        : Optional.empty();
  }

  private boolean endsAt(int unit) {
    return syntax.hasPos(unit - 1, "CD") && UNITS.contains(syntax.lemma(unit));
  }

  /** A numeral is spelled in digits, and <i>a</i> as 1. */
  private String words(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(
            word -> {
              OptionalLong number =
                  syntax.hasLemma(word, "a", "an")
                      ? OptionalLong.of(1)
                      : LogicWords.number(syntax.lemma(word));
              return number.isPresent() ? Long.toString(number.getAsLong()) : syntax.lemma(word);
            })
        .collect(Collectors.joining(" "));
  }
}
