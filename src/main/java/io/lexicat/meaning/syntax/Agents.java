package io.lexicat.meaning.syntax;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.role.FunctionTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides whether a <i>by</i> marks an agent, or gives a time, a means, a place or an amount. */
public record Agents(Syntax syntax) {
  /** The <i>by</i> that marks a passive's agent. */
  public int of(int verb) {
    if (!syntax.isPassive(verb)) {
      return NONE;
    }
    List<Integer> candidates = new ArrayList<>();
    syntax.slots(verb).stream()
        .filter(slot -> slot.seeks("PP"))
        .forEach(slot -> candidates.add(slot.filler()));
    syntax.modifiers(verb).forEach(modifier -> candidates.add(modifier.head));
    Slot auxiliary = syntax.governor(verb);
    if (auxiliary != null && new VerbChains(syntax).isTransparent(auxiliary)) {
      syntax.modifiers(auxiliary.word).forEach(modifier -> candidates.add(modifier.head));
    }
    // A parser often hangs the agent of "was sent a letter by the bank" on the object.
    Slot object = syntax.object(verb);
    if (object != null) {
      syntax
          .modifiers(object.fillers.length() - 1)
          .forEach(modifier -> candidates.add(modifier.head));
    }
    for (int word : candidates) {
      if (word > verb && marksAgent(word)) {
        return word;
      }
    }
    return sharedBy(verb);
  }

  /** In <i>was cut and sewn by a tailor</i> a bare participle has the next one's agent. */
  private int sharedBy(int verb) {
    int next =
        syntax.hasPos(verb + 1, "CC", ",")
            ? syntax.hasPos(verb + 2, "CC") ? verb + 3 : verb + 2
            : NONE;
    return next != NONE && next < syntax.length && syntax.top(next) == syntax.top(verb)
        ? of(next)
        : NONE;
  }

  /** Whether the word is a <i>by</i> whose object could be what acts. */
  public boolean marksAgent(int word) {
    if (!syntax.hasLemma(word, "by")) {
      return false;
    }
    Slot object = syntax.object(word);
    return object != null
        && !syntax.isVerb(object.filler())
        && !isAmount(object.filler())
        && function(word)
            .filter(
                tag ->
                    tag != FunctionTag.LGS
                        && (tag != FunctionTag.MNR || isMeans(word, object.filler())))
            .isEmpty();
  }

  /** A means has no determiner, unless it is a method: <i>by card</i>, <i>by the t-test</i>. */
  private boolean isMeans(int by, int noun) {
    return isMethod(noun) || (isBare(by, noun) && !syntax.hasPos(noun, "PRP"));
  }

  private boolean isBare(int by, int noun) {
    return !syntax.hasPos(by + 1, "DT", "PRP$") && !syntax.hasPos(noun, "NNS");
  }

  private boolean isAmount(int noun) {
    boolean partitive = syntax.hasLemma(noun + 1, "of");
    return syntax.hasLemma(noun, "factor", "margin")
        ? partitive
        : !partitive && (syntax.hasPos(noun, "CD", "$") || syntax.is(noun, WordClass.MEASURES));
  }

  /**
   * The function of a word's phrase. The treebanks tag a method or a means after <i>by</i> now as
   * an agent and now as a manner, so there the noun has the last word.
   */
  public Optional<FunctionTag> function(int head) {
    Slot object = syntax.hasLemma(head, "by") ? syntax.object(head) : null;
    if (object != null) {
      int noun = object.filler();

      if (syntax.is(noun, WordClass.WEEKDAYS)
          || (syntax.is(noun, WordClass.TIME_NOUNS)
              && (!syntax.isName(noun - 1) || !syntax.isName(noun)))) {
        return Optional.of(FunctionTag.TMP);
      } else if ((isBare(head, noun)
              && syntax.is(noun, WordClass.INSTRUMENTS)
              && !(syntax.isName(noun) && noun > head + 1))
          || isMethod(noun)) {
        return Optional.of(FunctionTag.MNR);
      }
    }
    return syntax.roles().function(head);
  }

  public boolean isMethod(int noun) {
    return syntax.is(noun, WordClass.METHODS) || WordClass.METHOD_ENDINGS.ends(syntax.lemma(noun));
  }
}
