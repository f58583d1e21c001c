package io.lexicat.reference;

import io.lexicat.text.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds who is quoted, among the mentions outside all quotations. */
final class Speakers {
  /** How many tokens from its verb a speaker is sought, where the parse gives none. */
  private static final int REACH = 4;

  private @Nullable Quotation last;
  private int paragraphOfLast;

  /** A sentence with its mentions. */
  record Sentence(int number, int paragraph, SentenceFacts facts, List<Occurrence> mentions) {}

  /** Takes the quotations in order, and what gives the sentences in and around each. */
  void attribute(
      Quotation quotation, IntFunction<Optional<Sentence>> sentences, List<Quotation> all) {
    Sentence opening = sentences.apply(quotation.pair.first().sentence()).orElseThrow();
    Sentence closing = sentences.apply(quotation.pair.last().sentence()).orElseThrow();
    Optional<Sentence> before = sentences.apply(opening.number - 1);
    Optional<Sentence> after = sentences.apply(closing.number + 1);
    Optional<Occurrence> earlier =
        Optional.ofNullable(last)
            .filter(any -> paragraphOfLast == opening.paragraph)
            .map(one -> one.speaker);
    quotation.speaker =
        reporter(closing, quotation.pair.last().token(), 1, all, REACH * 3)
            .or(() -> reporter(opening, quotation.pair.first().token(), -1, all, Integer.MAX_VALUE))
            .or(() -> signature(closing, quotation.pair.last().token() + 1))
            .or(
                () ->
                    after
                        .filter(one -> one.facts.lineBreaks() < 2)
                        .flatMap(one -> signature(one, 0)))
            .or(() -> earlier)
            .or(
                () ->
                    before
                        .filter(one -> one.paragraph == opening.paragraph || endsInColon(one))
                        .flatMap(one -> leading(one, all)))
            .or(
                () ->
                    after
                        .filter(one -> one.paragraph == closing.paragraph)
                        .flatMap(one -> reporter(one, -1, 1, all, REACH)))
            .orElse(null);
    last = quotation;
    paragraphOfLast = closing.paragraph;
  }

  /** The phrase after a dash, in a line that has no verb. */
  private static Optional<Occurrence> signature(Sentence sentence, int dash) {
    List<String> words = sentence.facts.words();
    return outside(sentence)
        .filter(
            one ->
                dash < words.size()
                    && Spelling.plain(words.get(dash)).matches("-+|~")
                    && one.referent.head() > dash
                    && !one.is(Referent.Kind.PRONOUN)
                    && sentence.facts.verbs().stream().noneMatch(verb -> verb > dash))
        .findFirst();
  }

  private static boolean endsInColon(Sentence sentence) {
    return sentence.facts.words().get(sentence.facts.words().size() - 1).equals(":");
  }

  /** Who speaks in the sentence before, or else its subject, if that is a person. */
  private static Optional<Occurrence> leading(Sentence sentence, List<Quotation> all) {
    return reporter(sentence, sentence.facts.words().size(), -1, all, Integer.MAX_VALUE)
        .or(
            () ->
                outside(sentence)
                    .filter(one -> one.referent.position().function() == Referent.Function.SUBJECT)
                    .findFirst()
                    .filter(Occurrence::isPerson));
  }

  /** The subject of the nearest verb of saying on one side of a mark. */
  private static Optional<Occurrence> reporter(
      Sentence sentence, int mark, int side, List<Quotation> all, int reach) {
    return sentence.facts.reports().stream()
        .filter(
            report -> (report.verb() - mark) * side > 0 && Math.abs(report.verb() - mark) <= reach)
        .filter(
            report -> all.stream().noneMatch(one -> one.pair.holds(sentence.number, report.verb())))
        .min(Comparator.comparingInt(report -> Math.abs(report.verb() - mark)))
        .flatMap(report -> subject(sentence, report));
  }

  private static Optional<Occurrence> subject(Sentence sentence, SentenceFacts.Report report) {
    boolean preposition = sentence.facts.words().get(report.verb()).equals("to");
    return outside(sentence)
        .filter(one -> report.subjects().contains(one.referent.head()))
        .max(Comparator.comparing(one -> one.referent.kind() == Referent.Kind.LIST))
        .or(
            () ->
                outside(sentence)
                    .filter(
                        one ->
                            !one.referent.position().nested()
                                && Math.abs(one.referent.head() - report.verb()) <= REACH
                                && (!preposition || one.referent.head() > report.verb()))
                    .min(
                        Comparator.comparingInt(
                            one -> Math.abs(one.referent.head() - report.verb()))));
  }

  private static Stream<Occurrence> outside(Sentence sentence) {
    return sentence.mentions.stream().filter(one -> one.quotation == null);
  }
}
