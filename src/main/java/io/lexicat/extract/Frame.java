package io.lexicat.extract;

import static io.lexicat.extract.Syntax.NONE;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Functor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A verb with all that belongs to it, before its coordinated arguments are distributed. */
final class Frame {
  /** What an argument is to its verb, in the order in which a statement lists them. */
  enum Role {
    OBJECT,
    /** The by-phrase of a passive. */
    AGENT,
    /** A prepositional phrase that the verb selects. */
    OBLIQUE,
    COMPLEMENT,
    ADJUNCT
  }

  /** An argument, with a mention for each of its conjuncts. */
  record Argument(Role role, List<Mention> mentions) {}

  final int verb;
  final boolean passive;
  final BitSet relation = new BitSet();
  final List<Argument> arguments = new ArrayList<>();
  final @Nullable Slot subjectSlot;
  final List<Mention> subjects;

  /** The particle of <i>give up</i>. */
  int particle = NONE;

  /** Whether the nth conjunct of one argument goes with the nth of another. */
  boolean paired;

  double probability;

  private final Syntax syntax;
  private final VerbChains clauses;
  private final Adjuncts adjuncts;
  private final Mentions mentions;
  private final List<Integer> chain;
  private boolean together;

  Frame(Syntax syntax, int verb) {
    this.syntax = syntax;
    this.verb = verb;
    clauses = new VerbChains(syntax);
    adjuncts = new Adjuncts(syntax);
    mentions = new Mentions(syntax, verb);
    chain = clauses.chain(verb);
    passive = syntax.form(verb).equals("pss");
    probability = syntax.parsed.words().get(verb).probability();
    subjectSlot = new Subjects(syntax).of(verb);
    chain.forEach(relation::set);
    addComplements();
    for (int word : chain) {
      syntax.modifiers(word).forEach(modifier -> add(modifier, word));
    }
    subjects =
        subjectSlot == null
            ? new ArrayList<>(List.of(Mention.NONE))
            : mentions.of(subjectSlot, !actsAsOne());
    new Subjects(syntax)
        .cause(verb)
        .ifPresent(
            clause -> {
              subjects.clear();
              subjects.add(clause);
            });
    probability *= subjectSlot == null ? 1 : subjectSlot.probability;
    Relatives relative = Relatives.of(syntax, chain.get(chain.size() - 1));
    if (relative != null) {
      subjects.replaceAll(relative::resolved);
      arguments.forEach(argument -> argument.mentions().replaceAll(relative::resolved));
      relative
          .adjunct()
          .forEach(place -> arguments.add(new Argument(Role.ADJUNCT, List.of(place))));
    }
    arguments.sort(
        Comparator.comparing(Argument::role)
            .thenComparing(argument -> argument.mentions().get(0).head()));
  }

  private void addComplements() {
    Slot subject = syntax.subject(verb);
    Slot object = syntax.object(verb);
    boolean hasOblique = false;
    for (Slot slot : syntax.slots(verb)) {
      hasOblique |= slot.seeks("PP");
      if (slot != subject
          && slot != object
          && slot.seeks("NP")
          && WordClasses.NAMING.contains(syntax.lemma(verb))) {
        object = slot;
      }
    }
    boolean collective = WordClasses.COLLECTIVE_OBJECTS.contains(syntax.lemma(verb));
    for (Slot slot : syntax.slots(verb)) {
      if (slot == subject) {
        continue;
      }
      probability *= slot.probability;
      paired |= mentions.phrases(slot).size() > 1;
      if (slot.sought() instanceof Functor stranded && stranded.result().equals(Categories.PP)) {
        addParticle(slot.filler());
      } else if (slot.seeks("PP")) {
        List<Mention> phrases = mentions.of(slot, !collective || object != null || passive);
        arguments.add(new Argument(isAgent(phrases) ? Role.AGENT : Role.OBLIQUE, phrases));
      } else {
        boolean predicative = slot.form().equals("adj");
        boolean first =
            slot == object || (object == null && (predicative || clauses.taker(slot) == verb));
        boolean distributed = slot.seeks("NP") ? !collective || hasOblique : predicative;
        arguments.add(
            new Argument(first ? Role.OBJECT : Role.COMPLEMENT, mentions.of(slot, distributed)));
      }
    }
  }

  private void add(Constituent modifier, int word) {
    Constituent bare = modifier.bare();
    int head = modifier.head;
    String lemma = syntax.lemma(head);
    together |= WordClasses.COLLECTIVE_WORDS.contains(lemma) && bare.first == bare.last;
    if (lemma.equals("respectively")) {
      paired = true;
    } else if (syntax.pos(head).equals("RP") && bare.first == bare.last && word == verb) {
      addParticle(head);
    } else if (syntax.isNegator(bare.first)
        && bare.last - bare.first < 2
        && !syntax.pos(head).equals("UH")) {
      relation.or(bare.words());
    } else if (isAdverb(bare)
        && !syntax.isSetOff(modifier)
        && head < verb
        && (relation.nextSetBit(0) < head || bare.last + 1 == relation.nextSetBit(0))) {
      relation.or(bare.words());
    } else if (isAdverb(bare)
        && syntax.lemma(verb).equals("be")
        && bare.first == verb + 1
        && bare.last + 1 < syntax.length
        && !syntax.isMark(bare.last + 1)) {
      relation.or(bare.words());
    } else if (isAdjunct(modifier, word)) {
      List<Mention> phrases = mentions.ofAdjunct(modifier, true);
      arguments.add(
          new Argument(word == verb && isAgent(phrases) ? Role.AGENT : Role.ADJUNCT, phrases));
    } else if (syntax.lemma(modifier.last - 1).equals("respectively")) {
      paired = true;
    }
  }

  private void addParticle(int word) {
    particle = word;
    relation.set(word);
  }

  private boolean isAdverb(Constituent phrase) {
    return (syntax.pos(phrase.head).startsWith("RB") || syntax.pos(phrase.head).equals("DT"))
        && syntax.slots(phrase.head).size() <= 1;
  }

  /**
   * Asides and connectives are none, and nor is a participle that makes its own statement after a
   * comma.
   */
  private boolean isAdjunct(Constituent modifier, int word) {
    int head = modifier.head;
    if (isAdverb(modifier.bare())) {
      return head > verb && !syntax.isSetOff(modifier);
    }
    return !syntax.opens(modifier.bare().first)
        && (!syntax.isVerb(head)
            || (head > verb
                && (!syntax.isSetOff(modifier) || new Subjects(syntax).of(head) == null)))
        && !syntax.isMark(head)
        && !syntax.hasPos(head, "CC", "UH", "WDT", "LS")
        && !adjuncts.isAttribution(modifier)
        && adjuncts.interruption(modifier, word) == NONE;
  }

  private boolean isAgent(List<Mention> phrases) {
    Mention phrase = phrases.get(0);
    int head = phrase.head();
    return passive
        && syntax.lemma(phrase.lead().length() - 1).equals("by")
        && !syntax.isVerb(head)
        && !syntax.hasPos(head, "CD", "$")
        && !WordClasses.MEASURES.contains(syntax.lemma(head));
  }

  /** Whether coordinated subjects do it together, as in <i>Kim and Lee met</i>. */
  private boolean actsAsOne() {
    boolean partner = false;
    boolean collective =
        WordClasses.COLLECTIVE_SUBJECTS.contains(syntax.lemma(verb))
            || (passive && WordClasses.COLLECTIVE_OBJECTS.contains(syntax.lemma(verb)));
    for (Argument argument : arguments) {
      int head = argument.mentions().get(0).head();
      if ((syntax.hasLemma(head - 1, "each") && syntax.hasLemma(head, "other"))
          || (syntax.hasLemma(head - 1, "one") && syntax.hasLemma(head, "another"))) {
        return true;
      } else if (syntax.lemma(verb).equals("be") && argument.role() == Role.OBJECT) {
        collective =
            WordClasses.COLLECTIVE_SUBJECTS.contains(syntax.lemma(head))
                && argument.mentions().get(0).body().length() == head + 1;
      } else {
        partner |=
            argument.role() == Role.OBJECT
                || syntax.hasLemma(
                    argument.mentions().get(0).lead().length() - 1,
                    "with",
                    "to",
                    "from",
                    "against");
      }
    }
    return together || (collective && !partner && !paired);
  }
}
