package io.lexicat.augment;

import static io.lexicat.augment.Trees.append;
import static io.lexicat.augment.Trees.phrase;
import static io.lexicat.augment.Trees.trace;
import static io.lexicat.augment.Trees.word;

import io.lexicat.augment.Sampler.Open;
import io.lexicat.tree.Tree;
import java.util.List;

/** Makes direct questions of statements. */
final class Questions {

  private static final Tree MARK = word(".", "?");

  private Questions() {}

  /** "Does the shop open late?" */
  static Tree yesNo(Sampler draw) {
    return append(draw.perhapsModal(draw.clause()).inverted(), MARK);
  }

  /** "Which road did they take?" */
  static Tree forObject(Sampler draw) {
    Open open = draw.withoutObject();
    return ask(draw.whPhrase(open), open.clause().inverted());
  }

  /** "Which shop sells maps?", "Who do you think left?" */
  static Tree forSubject(Sampler draw) {
    Open open = draw.withoutSubject();
    Tree wh = draw.whPhrase(open);
    if (!open.lacksOwnSubject()) {
      return ask(wh, open.clause().inverted());
    }
    Clause clause = open.clause().withSubject(trace("NP-SBJ"), Trees.last(wh).is("NNS"));
    return ask(wh, Trees.labelled("SQ", (Trees.last(wh).is("PP") ? open.clause() : clause).tree()));
  }

  /** "Why did it stop?", "What year was it built?" */
  static Tree forAdjunct(Sampler draw) {
    Clause clause = draw.chance(0.4) ? draw.vary(draw.from(draw.bank.participles)) : draw.clause();
    Tree wh =
        draw.chance(0.3)
            ? draw.from(draw.bank.times).after("WHNP-1", word("WDT", "what"))
            : phrase("WHADVP-1", draw.oneOf("WRB", "when", "when", "where", "why", "how"));
    return ask(wh, clause.inverted());
  }

  /** "In which town does she live?" */
  static Tree withPreposition(Sampler draw) {
    Clause clause = draw.clause();
    int at = clause.predicate().children().size() - 1;
    Tree last = clause.predicate().child(at);
    if (!last.is("PP") || last.children().size() != 2 || !last.child(0).isWord()) {
      throw new Sampler.Miss();
    }
    Nominal noun = Nominal.of(last.child(1)).orElseThrow(Sampler.Miss::new);
    Tree wh =
        phrase("WHPP-1", last.child(0), noun.after("WHNP", draw.oneOf("WDT", "what", "which")));
    Tree predicate = clause.predicate().withChild(at, Trees.trace(last.label(), "*T*"));
    return ask(wh, clause.with(predicate).inverted());
  }

  /** "How deep is the lake?" */
  static Tree forDegree(Sampler draw) {
    Clause clause = draw.vary(draw.from(draw.bank.adjectives));
    Tree wh = phrase("WHADJP-1", word("WRB", "how"), clause.predicate().child(1));
    return ask(wh, clause.with(phrase("VP", clause.verb(), trace("ADJP-PRD"))).inverted());
  }

  /** "What is the name of the ship?", "Where is Leeds?" */
  static Tree forIdentity(Sampler draw) {
    Tree subject = draw.from(draw.chance(0.7) ? draw.bank.descriptions : draw.bank.names);
    if (draw.chance(0.15)) {
      subject = Nominal.of(subject).orElseThrow(Sampler.Miss::new).bare();
    }
    boolean place = draw.chance(0.12);
    Tree predicate = phrase("VP", word("VBZ", "is"), trace(place ? "ADVP-LOC-PRD" : "NP-PRD"));
    Tree wh =
        place
            ? phrase("WHADVP-1", word("WRB", "where"))
            : draw.chance(0.15)
                ? Nominal.of(subject)
                    .orElseThrow(Sampler.Miss::new)
                    .after("WHNP-1", word("WDT", "what"))
                : phrase("WHNP-1", draw.oneOf("WP", "what", "what", "what", "who"));
    return ask(wh, Clause.of(subject, predicate).inTense(draw.chance(0.3)).inverted());
  }

  /** "What is it made of?", "What was it named?", "Which town is the mill in?" */
  static Tree afterBe(Sampler draw) {
    List<Clause> passives = draw.chance(0.3) ? draw.bank.namings : draw.bank.participles;
    Clause clause = draw.from(draw.chance(0.8) ? passives : draw.bank.places);
    if (draw.chance(0.4)) {
      Tree subject = draw.from(draw.chance(0.5) ? draw.bank.descriptions : draw.bank.names);
      clause = clause.withSubject(subject, Clause.isPlural(subject));
    }
    List<Gap> gaps = Gap.in(clause.predicate());
    Gap gap = draw.from(gaps);
    var open = new Open(clause.with(gap.traced("*T*")), gap.filler(), false);
    return ask(draw.whPhrase(open), open.clause().inverted());
  }

  private static Tree ask(Tree wh, Tree clause) {
    return phrase("SBARQ", wh, clause, MARK);
  }
}
