package io.lexicat.augment;

import static io.lexicat.augment.Statements.sentence;
import static io.lexicat.augment.Trees.phrase;
import static io.lexicat.augment.Trees.word;

import io.lexicat.augment.Sampler.Open;
import io.lexicat.tree.Tree;
import java.util.List;

/** Makes a relative clause or an embedded question of one clause, and puts it into another. */
final class Relatives {

  private Relatives() {}

  /** "The cake that we baked sank.", "I ate the cake we baked." */
  static Tree ofObject(Sampler draw) {
    Open open = draw.withoutObject();
    Tree relative = relative(draw, open, draw.chance(0.45));
    Tree last = Trees.last(open.filler());
    // The relative then has to pass over a nearer noun.
    return last.is("PP") && draw.chance(0.7)
        ? place(draw, open.nominal(), last, relative)
        : place(draw, open.nominal(), relative);
  }

  /** "Cakes that sink taste fine.", "I ate the cake that she said had sunk." */
  static Tree ofSubject(Sampler draw) {
    Open open = draw.withoutSubject();
    boolean bare = !open.lacksOwnSubject() && draw.chance(0.35);
    return place(draw, open.nominal(), relative(draw, open, bare));
  }

  /**
   * "A tray of cakes that is hot", "a tray of cakes that are hot": the two nouns differ in number,
   * and the relative's verb agrees with its own.
   */
  static Tree afterTwoNouns(Sampler draw) {
    Tree both = draw.from(draw.bank.modifiedNouns);
    Tree preposition = both.child(1);
    Nominal far = Nominal.of(both).orElseThrow(Sampler.Miss::new);
    Nominal near = Nominal.of(preposition.child(1)).orElseThrow(Sampler.Miss::new);
    if (far.isPlural() == near.isPlural()) {
      throw new Sampler.Miss();
    }
    boolean high = draw.chance(0.55);
    Nominal own = high ? far : near;
    Clause clause = draw.about(own).withSubject(Trees.trace("NP-SBJ"), own.isPlural());
    if (clause.verb().is("MD")) {
      throw new Sampler.Miss();
    }
    // Of the verbs in the past, only "be" shows its number.
    clause = clause.lemma().equals("be") ? clause : clause.inTense(false);
    Tree relative = relative(draw, new Open(clause, own.bare(), true), false);
    return high
        ? place(draw, far, preposition, relative)
        : place(draw, far, preposition.withChild(1, phrase("NP", preposition.child(1), relative)));
  }

  /**
   * A sentence of the treebank, with a relative on one of its nouns that fits the relative's verb.
   */
  static Tree inText(Sampler draw) {
    Open open = draw.chance(0.7) ? draw.withoutObject() : draw.withoutSubject();
    String noun = Trees.lower(open.nominal().noun());
    NounInContext site = draw.from(draw.bank.sitesByNoun.getOrDefault(noun, List.of()));
    Tree relative = relative(draw, open, !open.lacksOwnSubject() && draw.chance(0.45));
    if (!isSetOff(draw, relative)) {
      return site.followedBy(List.of(relative));
    }
    return site.followedBy(
        site.beforeMark()
            ? List.of(Trees.COMMA, relative)
            : List.of(Trees.COMMA, relative, Trees.COMMA));
  }

  /** A sentence of the treebank, with a free relative in place of a singular noun phrase. */
  static Tree freeInText(Sampler draw) {
    NounInContext site = draw.from(draw.bank.sites);
    if (Clause.isPlural(site.phrase()) || site.phrase().first() == 0) {
      throw new Sampler.Miss();
    }
    return site.replacedBy(freeRelative(draw));
  }

  /** "The cook whose cake we ate left." */
  static Tree withWhose(Sampler draw) {
    Open open = draw.chance(0.5) ? draw.withoutObject() : draw.withoutSubject();
    Tree owned = open.nominal().after("WHNP-1", word("WP$", "whose"));
    Nominal owner = Nominal.of(draw.agent()).orElseThrow(Sampler.Miss::new);
    return place(draw, owner, phrase("SBAR", owned, open.clause().tree()));
  }

  /** "The cake baked on Monday sank." */
  static Tree reduced(Sampler draw) {
    Clause clause = draw.from(draw.bank.participles);
    Nominal noun = Nominal.of(clause.subject()).orElseThrow(Sampler.Miss::new);
    if (clause.predicate().child(1).words().size() < 2) {
      throw new Sampler.Miss();
    }
    return place(draw, noun, clause.predicate().child(1));
  }

  /** A phrase alone, as in a heading or a definition: "cake that bakers like". */
  static Tree alone(Sampler draw) {
    Open open = draw.chance(0.75) ? draw.withoutObject() : draw.withoutSubject();
    Clause clause = open.clause();
    if (draw.chance(0.6) && !open.lacksOwnSubject()) {
      Nominal subject = Nominal.of(clause.subject()).orElseThrow(Sampler.Miss::new);
      clause = clause.withSubject(subject.bare(), subject.isPlural()).inTense(false);
    }
    Tree head = draw.chance(0.6) ? open.nominal().bare() : open.nominal().definite();
    return phrase("NP", head, relative(draw, new Open(clause, open.filler(), false), false));
  }

  /** "What we baked sank.", "I ate what we baked." */
  static Tree free(Sampler draw) {
    Tree relative = freeRelative(draw);
    Clause host = draw.clause();
    if (draw.chance(0.3)) {
      Tree predicate = host.withSubject(relative.child(0), false).predicate();
      return sentence(phrase("S", relative.tagged("SBJ"), predicate));
    }
    Gap gap = draw.from(Gap.in(host.predicate()));
    return sentence(host.with(gap.filled(phrase("NP", relative))).tree());
  }

  /** "I wonder which cake they like." */
  static Tree embeddedQuestion(Sampler draw) {
    Open open = draw.chance(0.7) ? draw.withoutObject() : draw.withoutSubject();
    Tree question =
        draw.chance(0.25)
            ? phrase(
                "SBAR",
                phrase("WHADVP", draw.oneOf("WRB", "why", "how", "where")),
                draw.clause().tree())
            : phrase("SBAR", draw.whPhrase(open), open.clause().tree());
    Clause host = draw.vary(draw.from(draw.bank.inquiries));
    host = draw.perhapsModal(host.with(Trees.append(host.predicate(), question)));
    return sentence((draw.chance(0.2) ? host.negated() : host).tree());
  }

  private static Tree freeRelative(Sampler draw) {
    Open open = draw.chance(0.85) ? draw.withoutObject() : draw.withoutSubject();
    Tree wh = phrase("WHNP-1", draw.oneOf("WP", "what", "what", "what", "what", "whatever"));
    return phrase("SBAR-NOM", wh, open.clause().tree());
  }

  /** Only a relative with a wh-word can stand between commas. */
  private static boolean isSetOff(Sampler draw, Tree modifier) {
    return modifier.is("SBAR")
        && !modifier.child(0).isEmpty()
        && modifier.words().get(0).text().startsWith("wh")
        && draw.chance(0.35);
  }

  private static Tree relative(Sampler draw, Open open, boolean bare) {
    boolean person = draw.bank.persons.contains(Trees.lower(open.nominal().noun()));
    Tree pronoun =
        bare
            ? word(Tree.NONE, "0")
            : draw.chance(person ? 0.6 : 0.05)
                ? word("WP", open.lacksOwnSubject() || draw.chance(0.6) ? "who" : "whom")
                : draw.oneOf("WDT", "that", "that", "which");
    return phrase("SBAR", phrase("WHNP-1", pronoun), open.clause().tree());
  }

  /** A sentence in which the noun with its modifiers is the subject or an object. */
  private static Tree place(Sampler draw, Nominal noun, Tree... modifiers) {
    Tree head = noun.isPlural() && draw.chance(0.3) ? noun.bare() : noun.definite();
    Tree modified = Trees.prepend(phrase("NP", modifiers), head);
    boolean setOff = isSetOff(draw, Trees.last(modified));
    if (setOff) {
      modified = modified.replacing(modifiers.length, modifiers.length, List.of(Trees.COMMA));
    }
    if (draw.chance(0.6)) {
      modified = setOff ? Trees.append(modified, Trees.COMMA) : modified;
      Clause host = draw.chance(0.2) ? draw.intransitive() : draw.about(noun);
      return sentence(host.withSubject(modified, noun.isPlural()).tree());
    }
    Clause host = draw.clause();
    Gap gap = draw.from(Gap.in(host.predicate()));
    return sentence(host.with(gap.filled(modified)).tree());
  }
}
