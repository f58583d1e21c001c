package io.lexicat.reference;

import io.lexicat.reference.QuotationMarks.Pair;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The words between a pair of quotation marks, if they are someone's or a title. */
final class Quotation {
  private static final int LEAST_WORDS = 3;

  final int number;
  final Pair pair;
  final boolean title;
  @Nullable Occurrence speaker;

  private Quotation(int number, Pair pair, boolean title) {
    this.number = number;
    this.pair = pair;
    this.title = title;
  }

  /** Gives nothing for scare quotes. Takes the sentence in which the pair opens. */
  static Optional<Quotation> of(int number, Pair pair, SentenceFacts first) {
    if (pair.last().sentence() > pair.first().sentence()) {
      return Optional.of(new Quotation(number, pair, false));
    }
    int open = pair.first().token();
    int close = pair.last().token();
    List<String> inside = first.words().subList(open + 1, close + 1);
    List<String> words =
        inside.stream().filter(word -> Character.isLetter(word.charAt(0))).toList();
    boolean introduced =
        open == 0
            || first.words().get(open - 1).matches("[,:;—–]|--")
            || first.reports().stream().anyMatch(report -> report.verb() == open - 1);
    boolean stopped = inside.size() > 1 && inside.get(inside.size() - 2).matches("[.,?!;…—–]+|--");
    boolean reported =
        first.reports().stream().anyMatch(report -> report.verb() < open || report.verb() > close);
    boolean whole = open == 0 && close + 1 == first.words().size();
    boolean capitals =
        words.size() > 1
            && words.stream()
                .allMatch(word -> word.length() < 5 || Character.isUpperCase(word.charAt(0)))
            && words.stream().filter(word -> Character.isUpperCase(word.charAt(0))).count() * 3
                >= words.size() * 2L;
    if (introduced && stopped && (reported || whole)) {
      return Optional.of(new Quotation(number, pair, false));
    }
    boolean clause =
        words.size() >= LEAST_WORDS - (capitals || introduced ? 1 : 0)
            && first.verbs().stream().anyMatch(verb -> verb > open && verb <= close);
    return Optional.of(new Quotation(number, pair, capitals)).filter(any -> clause || capitals);
  }
}
