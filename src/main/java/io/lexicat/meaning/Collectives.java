package io.lexicat.meaning;

import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;

/** Tells where coordinated subjects do something together, as in <i>Kim and Lee met</i>. */
record Collectives(Syntax syntax) {
  boolean actAsOne(Frame frame) {
    int verb = frame.verb;
    boolean partner = false;
    boolean collective =
        syntax.is(verb, WordClass.COLLECTIVE_SUBJECTS)
            || (frame.passive && syntax.is(verb, WordClass.COLLECTIVE_OBJECTS));
    for (Frame.Argument argument : frame.arguments) {
      Mention first = argument.mentions().get(0);
      int head = first.head();
      if (isReciprocal(head) || isJoint(first.body().length() - 1)) {
        return true;
      } else if (syntax.hasLemma(verb, "be", "become", "remain")
          && argument.part() == Frame.Part.OBJECT) {
        collective = argument.mentions().size() == 1 && isSaidOfSeveral(first);
      } else {
        partner |=
            argument.part() == Frame.Part.OBJECT
                || syntax.hasLemma(first.preposition(), "with", "to", "from", "against");
      }
    }
    boolean each =
        syntax.modifiers(verb).stream()
            .anyMatch(modifier -> syntax.hasLemma(modifier.head, "each", "both"));
    collective |= syntax.hasLemma(syntax.particle(verb), "apart", "together");
    return !frame.paired
        && !each
        && ((collective && !partner)
            || (WordClass.COMPOSING.has(syntax.key(verb)) && !frame.passive));
  }

  boolean isSaidOfWhole(int verb) {
    int last = syntax.top(new VerbChains(syntax).highest(verb)).bare().last;
    return isJoint(last)
        || syntax.hasLemma(last, "respectively")
        || (syntax.hasLemma(verb + 1, "not") && syntax.hasLemma(verb + 2, "both"));
  }

  private boolean isReciprocal(int head) {
    return (syntax.hasLemma(head - 1, "each") && syntax.hasLemma(head, "other"))
        || (syntax.hasLemma(head - 1, "one") && syntax.hasLemma(head, "another"));
  }

  /**
   * Whether a phrase ends in <i>together</i>, <i>apart</i>, <i>in total</i> or <i>between them</i>.
   */
  private boolean isJoint(int last) {
    return (syntax.is(last, WordClass.COLLECTIVE_WORDS) && !syntax.isVerb(last))
        || (syntax.hasLemma(last - 1, "in")
            && syntax.hasLemma(last, "total", "all", "common", "sum"))
        || (syntax.hasLemma(last - 1, "between") && syntax.hasLemma(last, "they", "we"));
  }

  /** Several are <i>a team</i>, <i>cousins</i> or <i>alike</i> only together. */
  private boolean isSaidOfSeveral(Mention predicate) {
    int head = predicate.head();
    boolean alone = predicate.body().length() == head + 1;
    return syntax.hasPos(head, "NN")
        || (alone
            && (syntax.is(head, WordClass.RELATIONS)
                || syntax.is(head, WordClass.COLLECTIVE_SUBJECTS)));
  }
}
