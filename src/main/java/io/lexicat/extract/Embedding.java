package io.lexicat.extract;

import static io.lexicat.extract.Syntax.NONE;

import io.lexicat.extract.Statement.Hedge;
import io.lexicat.extract.WordClasses.Signature;
import io.lexicat.extract.WordClasses.Truth;
import java.util.Set;

/**
 * Passes polarity down through a word that takes a clause, by its signature (Nairn, Condoravdi and
 * Karttunen 2006).
 */
record Embedding(Syntax syntax) {
  private static final Set<String> WRITER = Set.of("i", "we");

  /** The context of the clause that a verb, an adjective or a noun takes. */
  Context beneath(int word, boolean finite, Context above) {
    if (word == NONE) {
      return above;
    }
    String lemma = syntax.lemma(word);
    boolean passive = syntax.form(word).equals("pss");
    boolean yet = lemma.equals("have") && syntax.hasLemma(word + 1, "yet");
    Signature signature =
        yet ? new Signature(Truth.NO, Truth.OPEN) : WordClasses.signature(lemma, finite);
    Slot sayer = finite && syntax.isVerb(word) && !passive ? new Subjects(syntax).of(word) : null;
    Mention source =
        sayer == null || !sayer.form().isEmpty()
            ? Mention.NONE
            : new Subjects(syntax).cause(word).orElseGet(() -> Mentions.whole(syntax, sayer));
    if (signature.presupposes()) {
      return above.presupposed().beneath(word);
    }
    Truth truth = above.negated() ? signature.denied() : signature.affirmed();
    if (finite
        && !above.negated()
        && WordClasses.AVOWALS.contains(lemma)
        && WRITER.contains(syntax.lemma(source.head()))) {
      truth = Truth.YES;
    }
    Context context = above.beneath(word);
    if (truth != Truth.OPEN) {
      return context.withNegator(
          truth == Truth.YES ? NONE : above.negated() ? above.negator() : word);
    }
    boolean denies = WordClasses.DENIALS.contains(lemma) && !above.negated();
    context =
        context.withNegator(
            denies ? word : WordClasses.NEGATION_RAISING.contains(lemma) ? above.negator() : NONE);
    return source.isEmpty()
        ? context.hedged(Hedge.EMBEDDED, word)
        : context.hedged(Hedge.CLAIM, word).withSource(source);
  }
}
