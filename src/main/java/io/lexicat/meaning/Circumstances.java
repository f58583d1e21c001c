package io.lexicat.meaning;

import io.lexicat.meaning.syntax.Agents;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.role.FunctionTag;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the phrases that give an event's time, place and manner. */
record Circumstances(Syntax syntax) {
  /** The role of a modifier or a complement, by its function tag or else by its words. */
  Optional<Role> of(int head) {
    Optional<FunctionTag> tag = new Agents(syntax).function(head);
    if (tag.isPresent()) {
      return roleOf(tag.get());
    }
    Slot object = syntax.isVerb(head) ? null : syntax.object(head);
    if (isDay(head) || (object != null && syntax.hasLemma(head, "on") && isDay(object.filler()))) {
      return Optional.of(Role.TIME);
    }
    // The treebanks leave many an adverb of manner without a tag.
    boolean manner =
        syntax.hasPos(head, "RB")
            && syntax.lemma(head).endsWith("ly")
            && syntax.top(head).category.target().is("S")
            && syntax.top(head).category.arity() > 1
            && !syntax.isSetOff(syntax.top(head))
            && Stream.of(
                    WordClass.OTHER_ADVERBS,
                    WordClass.HEDGES,
                    WordClass.MINIMIZERS,
                    WordClass.LIMITERS)
                .noneMatch(kind -> syntax.is(head, kind));
    return manner ? Optional.of(Role.MANNER) : Optional.empty();
  }

  static Optional<Role> roleOf(FunctionTag tag) {
    return switch (tag) {
      case TMP -> Optional.of(Role.TIME);
      case LOC, DIR -> Optional.of(Role.PLACE);
      case MNR -> Optional.of(Role.MANNER);
      case PRP, VOC, LGS -> Optional.empty();
    };
  }

  private boolean isDay(int word) {
    return syntax.is(word, WordClass.WEEKDAYS) || syntax.hasLemma(word, "yesterday", "tomorrow");
  }

  /**
   * The day at the end of a participant, where a parser has hung it on the noun: <i>the mayor on
   * Tuesday denied it</i>.
   */
  Mention dayIn(Mention participant) {
    int day = participant.body().length() - 1;
    while (day > 0 && syntax.isMark(day)) {
      day--;
    }
    int last = day;
    day -= syntax.hasLemma(day, "morning", "afternoon", "evening", "night") ? 1 : 0;
    int first = day;
    first -= syntax.hasLemma(first - 1, "last", "next", "this", "late", "early") ? 1 : 0;
    first -= syntax.hasLemma(first - 1, "on") ? 1 : 0;
    boolean afterNoun =
        first > 0
            && participant.body().get(first - 1)
            && (syntax.pos(first - 1).startsWith("NN")
                || syntax.hasPos(first - 1, "-RRB-", ",", "PRP"));
    // "Black Friday" and "Easter Sunday" are names of days.
    boolean named =
        first == day
            && first - participant.body().nextSetBit(0) == 1
            && syntax.isName(first - 1)
            && participant.head() == day;
    return day >= 0 && isDay(day) && afterNoun && !named
        ? Mention.of(first, last, day)
        : Mention.NONE;
  }
}
