package io.lexicat.extract;

import static io.lexicat.extract.Syntax.NONE;

import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Turns sets of words into the text's own characters. */
record Wording(Syntax syntax) {
  private static final Phrase COPULA = new Phrase("be", List.of());

  Statement of(Predication found) {
    Context context = found.context();
    Predication.Roles roles = found.roles();
    List<Phrase> arguments = new ArrayList<>(found.arguments().size());
    for (Mention argument : found.arguments()) {
      Phrase phrase = of(argument);
      if (!phrase.isEmpty()) {
        arguments.add(phrase);
      }
    }
    return new Statement(
        found.kind(),
        of(found.subject()),
        found.relation().isEmpty() ? COPULA : of(found.relation()),
        arguments,
        of(roles.agent()),
        roles.predicate(),
        of(roles.head()),
        of(roles.patient()),
        new Statement.Stance(
            of(context.negator()),
            Optional.ofNullable(context.hedge()),
            of(context.cue()),
            of(context.modal()),
            of(context.condition()),
            of(context.source()),
            of(context.under())),
        Math.round(1000 * found.confidence()) / 1000.0);
  }

  private Phrase of(int word) {
    return word == NONE ? Phrase.NONE : of(List.of(new Span(word, word + 1)));
  }

  private Phrase of(Mention mention) {
    if (mention.isEmpty()) {
      return Phrase.NONE;
    }
    List<Span> runs = new ArrayList<>(1);
    addRuns(mention.lead(), runs);
    addRuns(mention.body(), runs);
    return of(runs);
  }

  /** Takes runs of words. */
  private Phrase of(List<Span> runs) {
    Parsed parsed = syntax.parsed;
    List<Span> pieces = new ArrayList<>(runs.size());
    String text = "";
    for (Span run : runs) {
      var piece =
          new Span(
              parsed.words().get(run.begin()).span().begin(),
              parsed.words().get(run.end() - 1).span().end());
      String written = piece.shifted(-parsed.offset()).of(parsed.text());
      text = pieces.isEmpty() ? written : text + " " + written;
      pieces.add(piece);
    }
    return new Phrase(text, pieces);
  }

  private void addRuns(BitSet words, List<Span> runs) {
    for (int begin = words.nextSetBit(0); begin >= 0; ) {
      int end = words.nextClearBit(begin);
      Span run = trimmed(begin, end);
      Span before = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (before != null && touch(before, run)) {
        runs.set(runs.size() - 1, trimmed(before.begin(), Math.max(before.end(), run.end())));
      } else if (run.end() > run.begin()) {
        runs.add(run);
      }
      begin = words.nextSetBit(end);
    }
  }

  /** Whether nothing but marks stands between two runs. */
  private boolean touch(Span left, Span right) {
    int word = left.end();
    while (word < right.begin() && syntax.category(word).isPunctuation()) {
      word++;
    }
    return word == right.begin();
  }

  /** Drops the marks at the ends, but for the partner of a bracket or a quote that is inside. */
  private Span trimmed(int from, int to) {
    int begin = from;
    int end = to;
    while (begin < end && syntax.isMark(begin)) {
      begin++;
    }
    while (end > begin && syntax.isMark(end - 1)) {
      end--;
    }
    int open = 0;
    int unopened = 0;
    for (int word = begin; word < end; word++) {
      if (syntax.opens(word)) {
        open++;
      } else if (syntax.closes(word)) {
        unopened += open == 0 ? 1 : 0;
        open -= open == 0 ? 0 : 1;
      }
    }
    for (int word = end;
        open > 0 && word < syntax.length && syntax.category(word).isPunctuation();
        word++) {
      open -= syntax.closes(word) ? 1 : 0;
      end = syntax.closes(word) ? word + 1 : end;
    }
    while (unopened-- > 0 && begin > 0 && syntax.opens(begin - 1)) {
      begin--;
    }
    return new Span(begin, end);
  }
}
