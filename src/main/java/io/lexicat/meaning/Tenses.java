package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;

/** Reads an event's tense off the finite verb of its clause. */
record Tenses(Syntax syntax) {
  static final String PAST = "past";
  static final String PRESENT = "present";
  static final String FUTURE = "future";
  static final String PERFECT = " perfect";

  /** Nothing for a command, or for a verb whose finite verb has a statement of its own. */
  String of(int word) {
    var chains = new VerbChains(syntax);
    boolean perfect = false;
    int finite = word;
    boolean going = false;
    for (int member : chains.chain(word)) {
      if (member != word
          && syntax.isVerb(member)
          && !chains.isAbsorbed(member)
          && !syntax.hasForm(word, "adj")) {
        return "";
      }
      perfect |= syntax.hasForm(member, "pt");
      going |=
          member != word
              && syntax.hasLemma(member + 1, "to")
              && (syntax.hasLemma(member, "about")
                  || (syntax.hasLemma(member, "go") && syntax.hasForm(member, "ng")));
      finite = member;
    }
    String tense = ofFinite(finite);
    return tense.isEmpty()
        ? ""
        : (going && tense.equals(PRESENT) ? FUTURE : tense)
            + (perfect && finite != word ? PERFECT : "");
  }

  /** A modal other than <i>will</i>, <i>shall</i> and <i>can</i> says nothing of time. */
  String ofFinite(int verb) {
    if (!syntax.hasForm(verb, "dcl", "q", "inv")) {
      return syntax.hasForm(verb, "pt", "pss")
              && syntax.top(verb).parent() == null
              && syntax.subject(verb) == null
          ? PAST
          : "";
    } else if (syntax.hasPos(verb, "MD")) {
      return syntax.hasLemma(verb, "will", "shall") && !syntax.word(verb).matches("(?i).*d")
          ? FUTURE
          : syntax.hasLemma(verb, "can") && !syntax.word(verb).matches("(?i).*d") ? PRESENT : "";
    }
    return syntax.hasPos(verb, "VBD", "VBN") ? PAST : PRESENT;
  }

  /**
   * Whether a time adjunct puts a verb of the present tense in the future: <i>flies to Oslo next
   * week</i>.
   */
  boolean liesAhead(int verb, Mention time) {
    for (int word = time.body().nextSetBit(0);
        word >= 0 && !syntax.isVerb(word);
        word = time.body().nextSetBit(word + 1)) {
      boolean ahead =
          syntax.hasLemma(word, "next")
              ? !syntax.hasLemma(word - 1, "the")
                  && (syntax.is(word + 1, WordClass.TIME_NOUNS)
                      || syntax.is(word + 1, WordClass.WEEKDAYS))
              : syntax.is(word, WordClass.FUTURE)
                  && !syntax.hasLemma(word + 1, "after", "as", "before")
                  && (!syntax.hasLemma(word, "soon", "shortly") || word > verb);
      boolean day =
          syntax.is(word, WordClass.WEEKDAYS)
              && syntax.word(word).endsWith("y")
              && !syntax.hasLemma(word - 1, "every", "each", "since", "last");
      boolean planned =
          syntax.hasForm(verb, "ng")
              && (syntax.hasLemma(word, "tonight", "later")
                  || (syntax.hasLemma(time.preposition(), "in")
                      && syntax.is(word, WordClass.TIME_NOUNS)
                      && syntax.hasPos(word - 1, "CD")));
      if (ahead || day || planned) {
        return true;
      }
    }
    return false;
  }

  /** Whether a person's journey may be under way or only planned: <i>we are moving to Leeds</i>. */
  boolean mayBePlanned(int verb, Mention subject) {
    return syntax.hasForm(verb, "ng")
        && syntax.is(verb, WordClass.JOURNEYS)
        && syntax.hasLemma(subject.head(), "i", "we", "you", "he", "she")
        && syntax.particle(verb) == NONE;
  }
}
