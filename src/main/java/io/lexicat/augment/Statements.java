package io.lexicat.augment;

import static io.lexicat.augment.Trees.COMMA;
import static io.lexicat.augment.Trees.append;
import static io.lexicat.augment.Trees.phrase;
import static io.lexicat.augment.Trees.prepend;
import static io.lexicat.augment.Trees.word;

import io.lexicat.text.English;
import io.lexicat.tree.Tree;
import java.util.List;

/** Makes short statements and commands, and joins them. */
final class Statements {

  private Statements() {}

  static Tree sentence(Tree clause) {
    return append(clause, word(".", "."));
  }

  /** "Rain delays trains.", "Kim sang today." */
  static Tree plain(Sampler draw) {
    Clause clause = draw.chance(0.4) ? draw.intransitive() : draw.transitive();
    if (draw.chance(0.2)) {
      clause = clause.with(append(clause.predicate(), draw.from(draw.bank.whens)));
    }
    if (draw.chance(0.4)) {
      // Without determiners, only the words' forms say which is the verb.
      Nominal subject = Nominal.of(clause.subject()).orElseThrow(Sampler.Miss::new);
      Tree noun =
          draw.chance(0.7)
              ? subject.bare()
              : subject.after(
                  "NP", draw.oneOf("DT", "no", "some", subject.isPlural() ? "all" : "every"));
      clause = clause.withSubject(noun, subject.isPlural()).inTense(false);
      for (Gap gap : Gap.in(clause.predicate()).stream().limit(1).toList()) {
        Tree object = Nominal.of(gap.filler()).map(Nominal::bare).orElse(gap.filler());
        clause = clause.with(gap.filled(object));
      }
    }
    return sentence(clause.tree());
  }

  /** "The mayor on Friday signed the order.", "Kim Lee last week resigned." */
  static Tree withDateBeforeVerb(Sampler draw) {
    Clause clause = draw.chance(0.2) ? draw.reported(draw.clause(), false) : draw.transitive();
    Tree subject = draw.chance(0.5) ? draw.from(draw.bank.names) : draw.agent();
    Tree whole = clause.withSubject(subject, Clause.isPlural(subject)).inTense(true).tree();
    return sentence(whole.replacing(1, 1, List.of(draw.from(draw.bank.dates))));
  }

  /** "She's sold the cart.", and as a counterweight "It's made of tin." */
  static Tree withContractedAuxiliary(Sampler draw) {
    Tree subject =
        draw.chance(0.8)
            ? phrase("NP-SBJ", draw.oneOf("PRP", "he", "she", "it"))
            : Trees.labelled("NP-SBJ", draw.from(draw.bank.names));
    Tree participle;
    if (draw.chance(0.35)) {
      participle = Trees.last(draw.from(draw.bank.participles).predicate());
    } else {
      Clause clause = draw.chance(0.7) ? draw.transitive() : draw.intransitive();
      if (clause.predicate().nodes().stream().anyMatch(node -> node.text().equals("*"))) {
        throw new Sampler.Miss();
      }
      Tree verb = word("VBN", English.inflector().pastParticiple(clause.lemma()));
      participle = clause.predicate().withChild(0, verb);
    }
    Tree predicate = phrase("VP", word("VBZ", "'s"), participle);
    if (draw.chance(0.25)) {
      predicate =
          predicate.replacing(1, 1, List.of(draw.oneOf("RB", "not", "also", "just", "already")));
    }
    return sentence(phrase("S", subject, predicate));
  }

  /** "Please shut the door.", "Do not run." */
  static Tree command(Sampler draw) {
    Tree verbPhrase = (draw.chance(0.8) ? draw.transitive() : draw.intransitive()).bare();
    if (draw.chance(0.15)) {
      verbPhrase = append(verbPhrase, subordinate(draw));
    }
    if (draw.chance(0.15)) {
      verbPhrase = phrase("VP", word("VB", "do"), draw.oneOf("RB", "not", "n't"), verbPhrase);
    }
    Tree command = phrase("S-IMP", Trees.silent("NP-SBJ", "*PRO*"), verbPhrase);
    return sentence(
        draw.chance(0.2) ? prepend(command, phrase("INTJ", word("UH", "please"))) : command);
  }

  /** "He did not call but sent flowers.", "He knocked, waited and left." */
  static Tree coordinated(Sampler draw) {
    Clause first = draw.chance(0.3) ? draw.intransitive() : draw.clause();
    boolean contrast = draw.chance(0.3);
    Tree both =
        phrase(
            "VP",
            (contrast && draw.chance(0.6) ? first.negated() : first).predicate(),
            word("CC", contrast ? "but" : "and"),
            nextPredicate(draw, first));
    if (!contrast && draw.chance(0.4)) {
      both = both.replacing(1, 1, List.of(COMMA, nextPredicate(draw, first)));
    }
    return sentence(first.with(both).tree());
  }

  private static Tree nextPredicate(Sampler draw, Clause first) {
    return (draw.chance(0.3) ? draw.intransitive() : draw.clause())
        .withSubject(first.subject(), first.plural())
        .inTense(first.verb().is("VBD"))
        .predicate();
  }

  /** "When it rains the cat sleeps." */
  static Tree afterSubordinate(Sampler draw) {
    Tree main = (draw.chance(0.3) ? draw.intransitive() : draw.clause()).tree();
    return sentence(prepend(draw.chance(0.5) ? prepend(main, COMMA) : main, subordinate(draw)));
  }

  private static Tree subordinate(Sampler draw) {
    Tree clause = (draw.chance(0.6) ? draw.intransitive() : draw.clause()).tree();
    if (draw.chance(0.1)) {
      return phrase("SBAR-ADV", word("IN", "whether"), word("CC", "or"), word("RB", "not"), clause);
    }
    return draw.chance(0.2)
        ? phrase("SBAR-TMP", phrase("WHADVP", word("WRB", "when")), clause)
        : phrase("SBAR-ADV", draw.from(draw.bank.subordinators), clause);
  }

  /** "They say the cat sleeps.", "The cat, they say, sleeps." */
  static Tree reported(Sampler draw) {
    Clause clause = draw.perhapsModal(draw.clause());
    if (draw.chance(0.55)) {
      return sentence(draw.reported(clause, false).tree());
    }
    Clause report = draw.vary(draw.from(draw.bank.reports));
    Tree gap = phrase("SBAR", word(Tree.NONE, "0"), Trees.trace("S"));
    Tree aside = phrase("PRN", COMMA, report.with(append(report.predicate(), gap)).tree(), COMMA);
    return sentence(phrase("S-1", clause.subject(), aside, clause.predicate()));
  }

  /**
   * "She told the cook that the shop had closed.", "The hope that it rains fades." They look like
   * relatives, and have no gap.
   */
  static Tree withThatClause(Sampler draw) {
    Clause clause = draw.perhapsModal(draw.chance(0.6) ? draw.intransitive() : draw.clause());
    Tree content = phrase("SBAR", word("IN", "that"), clause.tree());
    if (draw.chance(0.6)) {
      Clause telling = draw.vary(draw.from(draw.bank.tellings));
      Tree hearer =
          draw.chance(0.7) ? Trees.labelled("NP", draw.agent()) : telling.predicate().child(1);
      return sentence(telling.with(phrase("VP", telling.verb(), hearer, content)).tree());
    }
    Tree fact = append(draw.from(draw.bank.facts), content);
    Clause host = draw.clause();
    return sentence(
        (draw.chance(0.4)
                ? host.withSubject(fact, false)
                : host.with(draw.from(Gap.in(host.predicate())).filled(fact)))
            .tree());
  }
}
