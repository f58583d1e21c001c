package io.lexicat.augment;

import static io.lexicat.augment.Statements.sentence;
import static io.lexicat.augment.Trees.COMMA;
import static io.lexicat.augment.Trees.append;
import static io.lexicat.augment.Trees.parallel;
import static io.lexicat.augment.Trees.phrase;
import static io.lexicat.augment.Trees.word;

import io.lexicat.tree.Tree;

/** Makes sentences that leave out a subject, an article or a repeated verb. */
final class Ellipses {
  private Ellipses() {}

  /** "Label jars by year.": a command whose first word could begin a noun phrase. */
  static Tree terseCommand(Sampler draw) {
    Clause clause = draw.from(draw.from(draw.bank.byNounLikeVerb));
    Tree verbPhrase = terse(draw, clause.bare(), 0.75);
    if (verbPhrase.children().size() == 2 && draw.chance(0.6)) {
      verbPhrase = append(verbPhrase, terse(draw, draw.from(draw.bank.adjuncts), 0.4));
    }
    return sentence(phrase("S-IMP", Trees.silent("NP-SBJ", "*PRO*"), verbPhrase));
  }

  /** "Prints the total.", "Reports back pain.", "Added a test.", as in manuals and notes. */
  static Tree withoutSubject(Sampler draw) {
    boolean past = draw.chance(0.4);
    Tree predicate = tensed(draw, past);
    if (draw.chance(0.2)) {
      predicate = phrase("VP", predicate, word("CC", "and"), tensed(draw, past));
    }
    return sentence(phrase("S", Trees.silent("NP-SBJ", "*PRO*"), predicate));
  }

  private static Tree tensed(Sampler draw, boolean past) {
    Clause clause =
        draw.from(draw.chance(0.4) ? draw.from(draw.bank.byNounLikeVerb) : draw.bank.transitives);
    Clause singular = clause.withSubject(phrase("NP", word("PRP", "it")), false);
    return terse(draw, singular.inTense(past).predicate(), 0.3);
  }

  /** The phrase with a common noun as its object, which loses its determiner by that chance. */
  private static Tree terse(Sampler draw, Tree phrase, double chance) {
    Nominal object = Nominal.of(phrase.child(1)).orElseThrow(Sampler.Miss::new);
    return draw.chance(chance) ? phrase.withChild(1, object.bare()) : phrase;
  }

  /** "Kim ate figs and Lee plums.", "Kim went to Rome, Lee to Oslo, and Sam to Bern." */
  static Tree gapping(Sampler draw) {
    Clause first =
        draw.vary(draw.from(draw.chance(0.8) ? draw.bank.transitives : draw.bank.intransitives));
    if (first.predicate().children().size() != 2) {
      throw new Sampler.Miss();
    }
    Tree all = phrase("S", first.tree());
    boolean three = draw.chance(0.15);
    if (three) {
      all = append(all, COMMA, remnants(draw, first));
    }
    all = draw.chance(0.5) ? append(all, COMMA) : all;
    return sentence(append(all, word("CC", "and"), remnants(draw, first)));
  }

  /** A subject like the first clause's, and what the same verb took somewhere else. */
  private static Tree remnants(Sampler draw, Clause first) {
    Tree like = first.predicate().child(1);
    Tree other = draw.from(draw.bank.withVerbOf(first)).predicate();
    if (other.children().size() < 2
        || !other.child(1).is(like.name())
        || !(like.is("NP") || like.is("PP"))
        || other.child(1).isEmpty()
        || other.child(1).equals(like)
        || other.child(1).child(0).is("PRP")) {
      throw new Sampler.Miss();
    }
    Tree subject = first.subject().child(0).is("NNP") ? draw.from(draw.bank.names) : draw.agent();
    Tree remnants = phrase("S", parallel(Trees.labelled("NP-SBJ", subject), 1));
    return append(
        draw.chance(0.15) ? append(remnants, COMMA) : remnants, parallel(other.child(1), 2));
  }
}
