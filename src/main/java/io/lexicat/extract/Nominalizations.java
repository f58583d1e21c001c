package io.lexicat.extract;

import static io.lexicat.extract.Syntax.NONE;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Functor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads an event with both its participants off a noun: <i>the inhibition of X by Y</i>, <i>X
 * inhibition by Y</i>, <i>Y's inhibition of X</i>, <i>the interaction of Y with X</i> and <i>the
 * interaction between Y and X</i>.
 */
final class Nominalizations {
  private final Syntax syntax;
  private final int noun;
  private final String verb;
  private final Mentions mentions;

  private Nominalizations(Syntax syntax, int noun, String verb) {
    this.syntax = syntax;
    this.noun = noun;
    this.verb = verb;
    this.mentions = new Mentions(syntax, noun);
  }

  static List<Predication> of(Syntax syntax, int noun) {
    if (!syntax.category(noun).equals(Categories.N)
        || syntax.isName(noun)
        || !syntax.pos(noun + 1).equals("IN")) {
      return List.of();
    }
    Optional<String> verb = EventNouns.verb(syntax.lemma(noun));
    return verb.isEmpty()
        ? List.of()
        : new Nominalizations(syntax, noun, verb.get()).predications();
  }

  private List<Predication> predications() {
    List<Mention> of = phrase("of");
    Constituent stray = strayAgent(of);
    if (stray != null) {
      of = of.stream().map(patient -> patient.without(stray.words())).toList();
    }
    List<Mention> by =
        (stray == null ? phrase("by") : objects(stray)).stream().filter(this::canAct).toList();
    if (!by.isEmpty()) {
      return pairs(by, verb, of.isEmpty() ? compound() : of);
    }
    if (WordClasses.COLLECTIVE_SUBJECTS.contains(verb)) {
      List<Mention> between = phrase("between");
      if (between.size() == 2) {
        return pairs(between.subList(0, 1), verb + " with", between.subList(1, 2));
      }
      for (String preposition : List.of("with", "to")) {
        if (!of.isEmpty() && !phrase(preposition).isEmpty()) {
          return pairs(of, verb + " " + preposition, phrase(preposition));
        }
      }
    }
    return pairs(possessor(), verb, of);
  }

  private boolean canAct(Mention mention) {
    return !syntax.isVerb(mention.head())
        && !syntax.pos(mention.head()).equals("CD")
        && !WordClasses.MEASURES.contains(syntax.lemma(mention.head()));
  }

  /** The objects of a preposition that modifies the noun. */
  private List<Mention> phrase(String preposition) {
    Constituent modifier = modifier(noun, preposition);
    return modifier == null ? List.of() : objects(modifier);
  }

  private @Nullable Constituent modifier(int word, String preposition) {
    return syntax.modifiers(word).stream()
        .filter(modifier -> syntax.hasLemma(modifier.head, preposition))
        .findFirst()
        .orElse(null);
  }

  private List<Mention> objects(Constituent phrase) {
    Slot object = syntax.object(phrase.head);
    return object == null ? List.of() : mentions.of(object, true);
  }

  /**
   * A by-phrase that the parser hung on the patient belongs to the event, unless the patient is one
   * too.
   */
  private @Nullable Constituent strayAgent(List<Mention> patients) {
    int last = patients.isEmpty() ? NONE : patients.get(patients.size() - 1).head();
    return last == NONE
            || modifier(noun, "by") != null
            || EventNouns.verb(syntax.lemma(last)).isPresent()
        ? null
        : modifier(last, "by");
  }

  /** The noun just before it. */
  private List<Mention> compound() {
    for (Constituent modifier : syntax.modifiers(noun)) {
      if (modifier.last == noun - 1 && syntax.pos(modifier.head).startsWith("NN")) {
        return mentions.of(modifier, true);
      }
    }
    return List.of();
  }

  private List<Mention> possessor() {
    for (Constituent node = syntax.leaf(noun);
        node != null && node.head == noun;
        node = node.parent) {
      Constituent owner = node.dependent;
      if (owner != null && owner.category instanceof Functor functor && functor.isDeterminer()) {
        if (syntax.pos(owner.head).equals("POS") && owner.dependent != null) {
          return mentions.of(owner.dependent, false);
        }
        return syntax.pos(owner.head).equals("PRP$") ? List.of(Mention.of(owner)) : List.of();
      }
    }
    return List.of();
  }

  private List<Predication> pairs(List<Mention> agents, String predicate, List<Mention> patients) {
    if (agents.isEmpty() || patients.isEmpty()) {
      return List.of();
    }
    Context context = new Contexts(syntax, NONE, Mention.NONE).ofNoun(noun);
    BitSet relation = syntax.leaf(noun).words();
    if (syntax.lemma(noun + 1).equals("of") && predicate.equals(verb)) {
      relation.set(noun + 1);
    }
    double probability = syntax.parsed.words().get(noun).probability();
    for (Constituent modifier : syntax.modifiers(noun)) {
      for (Slot slot : syntax.slots(modifier.head)) {
        probability *= slot.probability;
      }
    }
    List<Predication> found = new ArrayList<>();
    for (List<Mention> pair : Distribution.of(List.of(agents, patients), false)) {
      Mention agent = pair.get(0);
      Mention patient = pair.get(1);
      found.add(
          new Predication(
              Statement.Kind.NOMINALIZATION,
              agent,
              Mention.of(relation, noun),
              List.of(patient),
              new Predication.Roles(agent, predicate, noun, patient),
              context.negated()
                  ? context
                  : context.negatedBy(Math.max(agent.negator(), patient.negator())),
              probability));
    }
    return found;
  }
}
