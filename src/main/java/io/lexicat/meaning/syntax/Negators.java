package io.lexicat.meaning.syntax;

import static io.lexicat.meaning.syntax.Syntax.NONE;

/** Decides which word a <i>not</i>, <i>never</i> or <i>nor</i> in a clause negates. */
public record Negators(Syntax syntax) {
  /** Whether a modifier is a negator, alone or with an adverb or two: <i>no longer</i>. */
  public boolean isOne(Constituent modifier) {
    Constituent bare = modifier.bare();
    return syntax.isNegator(bare.first)
        && bare.last - bare.first < 3
        && !syntax.isVerb(modifier.head)
        && !syntax.hasPos(bare.first, "UH")
        && !(syntax.hasLemma(bare.first, "no") && syntax.is(bare.first + 1, WordClass.ASSURANCES));
  }

  /** The word that negates this one, other than a determiner of its arguments. */
  public int of(int word) {
    int negator = syntax.negatesItself(word) ? word : NONE;
    for (Constituent modifier : syntax.modifiers(word)) {
      negator = isOne(modifier) && !passesOn(word, modifier) ? modifier.bare().first : negator;
    }
    Slot governor = syntax.governor(word);
    if (negator == NONE && governor != null) {
      for (Constituent modifier : syntax.modifiers(governor.word)) {
        negator =
            isOne(modifier) && passesOn(governor.word, modifier) ? modifier.bare().first : negator;
      }
    }
    return negator;
  }

  /** Only an auxiliary is negated from behind. In <i>found him not guilty</i> the complement is. */
  public boolean passesOn(int verb, Constituent negator) {
    int not = negator.bare().first;
    return not > verb
        && syntax.hasLemma(not, "not")
        && not + 1 < syntax.length
        && !syntax.isMark(not + 1)
        && syntax.isVerb(verb)
        && !new VerbChains(syntax).isOperator(verb)
        && !syntax.hasLemma(verb, "need", "dare", "let");
  }
}
