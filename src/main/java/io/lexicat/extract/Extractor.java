package io.lexicat.extract;

import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.meaning.Commitment;
import io.lexicat.meaning.Event;
import io.lexicat.meaning.Meaning;
import io.lexicat.meaning.Role;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * The view of a meaning as statements: it turns each event's words into the text's own characters.
 */
public final class Extractor {
  private static final Phrase COPULA = new Phrase("be", List.of());

  private final Meaning meaning;
  private final Syntax syntax;
  private final Passage passage;
  private final boolean partial;

  /**
   * The characters of a sentence.
   *
   * @param offset where they begin in the text that the tokens' spans count from
   */
  public record Passage(String text, int offset, List<Span> tokens) {}

  public Extractor(Meaning meaning, Passage passage) {
    this.meaning = meaning;
    this.syntax = meaning.syntax();
    this.passage = passage;
    this.partial =
        syntax.parsed.derivation() instanceof Derivation.Binary top && top.rule() == Rule.FRAGMENT;
  }

  /** The statements in the order of their predicates. */
  public List<Statement> statements() {
    return meaning.events().stream().map(this::of).toList();
  }

  private Statement of(Event event) {
    Event.Wording wording = event.wording();
    Commitment commitment = event.scope().commitment();
    return new Statement(
        event.kind(),
        of(wording.subject()),
        wording.relation().isEmpty() ? COPULA : of(wording.relation()),
        phrases(wording.arguments()),
        of(event, Role.AGENT),
        event.predicate(),
        ofWord(event.head()),
        of(event, Role.PATIENT),
        new Statement.Circumstances(
            of(event, Role.TIME), of(event, Role.PLACE), of(event, Role.MANNER), event.tense()),
        new Statement.Stance(
            ofCue(commitment.negator()),
            commitment.hedge(),
            ofCue(commitment.cue()),
            of(commitment.modal()),
            of(commitment.condition()),
            of(commitment.source()),
            of(commitment.under())),
        Math.round(1000 * event.confidence()) / 1000.0,
        event.hasWholeList()
            ? Optional.of(Statement.Incomplete.LIST)
            : Optional.of(Statement.Incomplete.PARTIAL).filter(any -> partial),
        new Statement.Names(
            name(event.with(Role.AGENT)),
            name(event.with(Role.PATIENT)),
            name(List.of(commitment.source()))));
  }

  private String name(List<Mention> mentions) {
    if (mentions.isEmpty() || mentions.get(0).isEmpty()) {
      return "";
    }
    Mention mention = mentions.get(0);
    return mention.prefix()
        ? of(mention).text()
        : new ShortNames(syntax, passage).of(mention.body(), mention.head());
  }

  private Phrase of(Event event, Role role) {
    List<Phrase> phrases = phrases(event.with(role));
    return phrases.size() == 1 ? phrases.get(0) : Phrase.joined(phrases);
  }

  private List<Phrase> phrases(List<Mention> mentions) {
    return mentions.stream().map(this::of).filter(phrase -> !phrase.isEmpty()).toList();
  }

  /** A cue may be a mark. */
  private Phrase ofCue(Mention cue) {
    Phrase phrase = of(cue);
    return phrase.isEmpty() && !cue.isEmpty() ? ofWord(cue.head()) : phrase;
  }

  private Phrase ofWord(int word) {
    return of(List.of(new Span(word, word + 1)), false);
  }

  private Phrase of(Mention mention) {
    if (mention.isEmpty()) {
      return Phrase.NONE;
    }
    List<Span> runs = new ArrayList<>(1);
    addRuns(mention.lead(), runs);
    addRuns(mention.body(), runs);
    return of(runs, mention.prefix());
  }

  /** Takes runs of words. */
  private Phrase of(List<Span> runs, boolean upToHyphen) {
    List<Span> pieces = new ArrayList<>(runs.size());
    var text = new StringJoiner(" ");
    for (Span run : runs) {
      int begin = passage.tokens.get(run.begin()).begin();
      String written =
          new Span(begin, passage.tokens.get(run.end() - 1).end())
              .shifted(-passage.offset)
              .of(passage.text);
      if (upToHyphen && pieces.size() + 1 == runs.size() && written.lastIndexOf('-') > 0) {
        written = written.substring(0, written.lastIndexOf('-'));
      }
      text.add(written);
      pieces.add(new Span(begin, begin + written.length()));
    }
    return new Phrase(text.toString(), pieces);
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
