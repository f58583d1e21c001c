package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;

/** Opens the scope of a quantified participant. */
record Quantifiers(Syntax syntax) {
  /**
   * Inside a scope, that of a phrase's determiner. A phrase that only names something opens none.
   */
  Scope over(Mention phrase, Scope outer) {
    int word = determiner(phrase);
    Operator operator =
        isScarce(word)
            ? Operator.SCARCITY
            : syntax.is(word, WordClass.PROPORTIONAL)
                ? Operator.PROPORTION
                : syntax.is(word, WordClass.UNIVERSAL)
                        && !(outer.isNegated() && syntax.lemma(word).startsWith("any"))
                    ? Operator.UNIVERSAL
                    : null;
    return operator == null ? outer : outer.inner(operator, Mention.of(word), phrase);
  }

  /** The first word, after any that only give its degree: <i>very few</i>, <i>not all</i>. */
  private int determiner(Mention phrase) {
    int word = phrase.body().nextSetBit(0);
    while (word != NONE && word < phrase.head() && syntax.hasPos(word, "RB") && !isScarce(word)) {
      word++;
    }
    return word;
  }

  /** <i>A few</i> and <i>the few</i> are some, and <i>little dogs</i> are small. */
  private boolean isScarce(int word) {
    return syntax.is(word, WordClass.MINIMIZERS)
        || (syntax.is(word, WordClass.SCARCE)
            && !syntax.isName(word)
            && !syntax.hasPos(word, "JJR", "RBR", "JJS", "RBS")
            && !(syntax.hasLemma(word, "little")
                && (syntax.hasPos(word + 1, "NNS") || syntax.isName(word + 1))));
  }
}
