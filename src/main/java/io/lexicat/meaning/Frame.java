package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Adjuncts;
import io.lexicat.meaning.syntax.Agents;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Negators;
import io.lexicat.meaning.syntax.Probabilities;
import io.lexicat.meaning.syntax.Relatives;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Subjects;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import io.lexicat.meaning.syntax.WordClass;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A verb with all that belongs to it, before its coordinated arguments are distributed. */
final class Frame {
  /** What an argument is in its clause, in the order in which a statement lists them. */
  enum Part {
    OBJECT,
    /** The by-phrase of a passive. */
    AGENT,
    /** A prepositional phrase that the verb selects. */
    OBLIQUE,
    COMPLEMENT,
    ADJUNCT,
    /** An adverb that is in the relation or is set off, and so is listed with no arguments. */
    ADVERB
  }

  /**
   * An argument, with a mention for each of its conjuncts, and its role if it is a circumstance.
   */
  record Argument(Part part, List<Mention> mentions, Optional<Role> circumstance) {}

  final int verb;
  final boolean passive;
  final int particle;
  final BitSet relation = new BitSet();
  final List<Argument> arguments = new ArrayList<>();
  final List<Mention> subjects = new ArrayList<>();

  /**
   * The word whose scope and tense the events have. Where the verb is left out, it is what stands
   * for it.
   */
  int carrier;

  /** Whether the subject is an empty <i>it</i> or <i>there</i>. */
  boolean expletive;

  /** Whether the nth conjunct of one argument goes with the nth of another. */
  boolean paired;

  double probability;

  private final Syntax syntax;
  private final VerbChains chains;
  private final Mentions mentions;
  private final Circumstances circumstances;
  private final int agent;

  Frame(Syntax syntax, int verb) {
    this.syntax = syntax;
    this.verb = verb;
    carrier = verb;
    chains = new VerbChains(syntax);
    mentions = new Mentions(syntax, verb);
    circumstances = new Circumstances(syntax);
    passive = syntax.isPassive(verb);
    particle = syntax.particle(verb);
    agent = new Agents(syntax).of(verb);
    probability = new Probabilities(syntax).ofCategory(verb);
    addComplements();
    addChain(verb);
    addStrayAgent();
    if (particle != NONE) {
      addParticle();
    }
    addSubjects();
    Relatives relative = Relatives.of(syntax, chains.highest(verb));
    if (relative != null) {
      subjects.replaceAll(relative::resolved);
      arguments.forEach(argument -> argument.mentions().replaceAll(relative::resolved));
      relative
          .adjunct()
          .forEach(
              place ->
                  add(
                      Part.ADJUNCT,
                      List.of(place),
                      relative.function().flatMap(Circumstances::roleOf)));
    }
    finish();
  }

  void add(Part part, List<Mention> phrases, Optional<Role> circumstance) {
    arguments.add(new Argument(part, new ArrayList<>(phrases), circumstance));
  }

  /** Takes a day out of the subject and the object, and puts the arguments in their order. */
  void finish() {
    takeDay(subjects);
    if (!syntax.hasLemma(verb, "be")) {
      List.copyOf(arguments).stream()
          .filter(one -> one.part == Part.OBJECT || one.part == Part.AGENT)
          .forEach(one -> takeDay(one.mentions));
    }
    arguments.sort(
        Comparator.comparing(Argument::part)
            .thenComparing(argument -> argument.mentions().get(0).head()));
  }

  private void takeDay(List<Mention> participants) {
    Mention last = participants.get(participants.size() - 1);
    Mention day =
        last.isEmpty()
                || syntax.isVerb(last.head())
                || syntax.hasForm(last.head(), "to", "em")
                || syntax.top(last.head()).covers(verb)
            ? Mention.NONE
            : circumstances.dayIn(last);
    if (!day.isEmpty() && last.body().stream().noneMatch(syntax::isVerb)) {
      participants.replaceAll(one -> one.without(day.body()));
      add(Part.ADJUNCT, List.of(day), Optional.of(Role.TIME));
    }
  }

  private void addSubjects() {
    var finder = new Subjects(syntax);
    Subjects.Subject subject = finder.of(verb);
    Optional<Mention> cause = finder.cause(verb);
    if (cause.isPresent() || subject == null) {
      subjects.add(cause.orElse(Mention.NONE));
    } else {
      boolean together =
          chains.chain(verb).stream()
              .flatMap(word -> syntax.modifiers(word).stream())
              .anyMatch(
                  modifier ->
                      modifier.bare().first == modifier.bare().last
                          && syntax.is(modifier.head, WordClass.COLLECTIVE_WORDS));
      subjects.addAll(
          mentions.of(subject.slot(), !together && !new Collectives(syntax).actAsOne(this)));
      expletive = !subject.slot().form().isEmpty();
      probability *= subject.probability();
    }
  }

  private void addComplements() {
    Slot subject = syntax.subject(verb);
    Slot first = syntax.firstObject(verb);
    Slot object = first != null && syntax.is(verb, WordClass.NAMING) ? first : syntax.object(verb);
    boolean hasOblique = syntax.slots(verb).stream().anyMatch(slot -> slot.seeks("PP"));
    boolean collective = syntax.is(verb, WordClass.COLLECTIVE_OBJECTS);

    for (Slot slot : syntax.slots(verb)) {
      if (slot == subject || slot.filler() == particle) {
        continue;
      }
      probability *= slot.probability();
      paired |= mentions.phrases(slot).size() > 1;
      if (slot.seeks("PP")) {
        Optional<Role> role = circumstances.of(slot.filler());
        boolean apart =
            (!collective || object != null || passive) && !isOpenChoice(slot.filler(), role);
        add(slot.filler() == agent ? Part.AGENT : Part.OBLIQUE, mentions.of(slot, apart), role);
      } else {
        boolean predicative = slot.form().equals("adj");
        boolean isObject =
            slot == object
                || (object == null
                    && new Subjects(syntax).controllingPreposition(verb) == NONE
                    && (predicative || chains.taker(slot) == verb));
        boolean distributed = slot.seeks("NP") ? !collective || hasOblique : predicative;
        add(
            isObject ? Part.OBJECT : Part.COMPLEMENT,
            mentions.of(slot, distributed),
            predicative
                    && !syntax.pos(slot.filler()).startsWith("JJ")
                    && syntax.roles().function(slot.filler()).isPresent()
                ? circumstances.of(slot.filler())
                : Optional.empty());
      }
    }
  }

  /** The event happens in any case, whichever of <i>in Boston or in Miami</i> is right. */
  private boolean isOpenChoice(int preposition, Optional<Role> role) {
    Slot object = syntax.object(preposition);
    return (role.isPresent() || !syntax.category(preposition).target().is("PP"))
        && (hasOr(preposition) || (object != null && hasOr(object.filler())));
  }

  private boolean hasOr(int word) {
    Constituent top = syntax.top(word);
    for (Constituent node = syntax.leaf(word);
        node != null && top.covers(node.first) && top.covers(node.last);
        node = node.parent()) {
      if (node.isCoordination() && syntax.isOr(syntax.conjunctionOf(node))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Adds a verb's auxiliaries to the relation, and all their modifiers to it or to the arguments.
   */
  void addChain(int lowest) {
    List<Integer> chain = chains.chain(lowest);
    chain.forEach(relation::set);
    // In "promised on Monday to pay", Monday is not the time of paying.
    boolean own = true;
    for (int word : chain) {
      own &= word == lowest || !syntax.isVerb(word) || chains.isAbsorbed(word);
      for (Constituent modifier : syntax.modifiers(word)) {
        if (modifier.head != particle && !syntax.asides().get(modifier.head)) {
          addModifier(modifier, word, own ? circumstances.of(modifier.head) : Optional.empty());
        }
      }
    }
  }

  private void addModifier(Constituent modifier, int word, Optional<Role> role) {
    Constituent bare = modifier.bare();
    var negators = new Negators(syntax);
    boolean beforeVerb =
        !syntax.isSetOff(modifier)
            && modifier.head < carrier
            && (relation.nextSetBit(0) < modifier.head || bare.last + 1 == relation.nextSetBit(0));
    boolean afterCopula =
        syntax.hasLemma(verb, "be")
            && bare.first == verb + 1
            && bare.last + 1 < syntax.length
            && !syntax.isMark(bare.last + 1);
    if (syntax.hasLemma(modifier.head, "respectively")) {
      paired = true;
    } else if (negators.isOne(modifier) && negators.passesOn(word, modifier) && word == verb) {
      arguments.stream()
          .filter(one -> one.mentions.get(0).body().get(bare.last + 1))
          .forEach(one -> one.mentions.replaceAll(phrase -> phrase.with(bare.words())));
    } else if (negators.isOne(modifier) || (isAdverb(bare) && (beforeVerb || afterCopula))) {
      relation.or(bare.words());
      role.ifPresent(any -> add(Part.ADVERB, List.of(Mention.of(bare)), role));
    } else if (isAdjunct(modifier, word)) {
      boolean acts = modifier.head == agent;
      add(
          acts ? Part.AGENT : Part.ADJUNCT,
          mentions.ofAdjunct(modifier, acts || !isOpenChoice(modifier.head, role)),
          role);
    } else {
      paired |= syntax.hasLemma(modifier.last - 1, "respectively");
      role.ifPresent(any -> add(Part.ADVERB, List.of(Mention.of(bare)), role));
    }
  }

  /** An agent that hangs on the object, or on the next of two participles. */
  private void addStrayAgent() {
    if (agent != NONE && arguments.stream().noneMatch(argument -> argument.part == Part.AGENT)) {
      Constituent phrase = syntax.top(agent);
      arguments.forEach(
          argument -> argument.mentions.replaceAll(one -> one.without(phrase.words())));
      arguments.removeIf(argument -> argument.mentions.get(0).isEmpty());
      add(Part.AGENT, mentions.ofAdjunct(phrase, true), Optional.empty());
    }
  }

  /** A particle that was parsed as a preposition has the verb's object. */
  private void addParticle() {
    relation.set(particle);
    Slot object = syntax.object(particle);
    if (object != null
        && syntax.object(verb) == null
        && syntax.is(particle, WordClass.PARTICLES)
        && !passive) {
      add(Part.OBJECT, mentions.of(object, true), Optional.empty());
    }
  }

  private boolean isAdverb(Constituent phrase) {
    return (syntax.pos(phrase.head).startsWith("RB") || syntax.hasPos(phrase.head, "DT"))
        && syntax.slots(phrase.head).size() <= 1;
  }

  /**
   * Asides and connectives are none, and nor is a participle that makes its own statement after a
   * comma.
   */
  private boolean isAdjunct(Constituent modifier, int word) {
    int head = modifier.head;
    if (isAdverb(modifier.bare())) {
      return head > carrier && !syntax.isSetOff(modifier);
    }
    return !syntax.opens(modifier.bare().first)
        && (!syntax.isVerb(head)
            || (head > verb
                && (!syntax.isSetOff(modifier) || new Subjects(syntax).of(head) == null)))
        && !syntax.isMark(head)
        && !syntax.hasPos(head, "CC", "UH", "WDT", "LS")
        && new Attributions(syntax).ofPhrase(modifier).isEmpty()
        && new Adjuncts(syntax).interruption(modifier, word) == NONE;
  }
}
