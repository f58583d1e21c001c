package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.ccg.Categories;
import io.lexicat.meaning.syntax.Agents;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Probabilities;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.text.English;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an event with both its participants off a noun: <i>the inhibition of X by Y</i>, <i>X
 * inhibition by Y</i>, <i>Y's inhibition of X</i>, <i>Y-mediated inhibition of X</i>, <i>the
 * interaction of Y with X</i> and <i>the interaction between Y and X</i>.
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

  static List<Event> of(Syntax syntax, int noun) {
    if (!syntax.category(noun).equals(Categories.N)
        || syntax.isName(noun)
        || !(syntax.hasPos(noun + 1, "IN")
            || syntax.word(noun - 2).contains("-")
            || syntax.word(noun - 3).equals("-"))) {
      return List.of();
    }
    Optional<String> verb = EventNouns.verb(syntax.lemma(noun));
    return verb.isEmpty() ? List.of() : new Nominalizations(syntax, noun, verb.get()).events();
  }

  private List<Event> events() {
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
    if (WordClass.COLLECTIVE_SUBJECTS.has(verb)) {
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
    List<Mention> named = participle();
    if (!named.isEmpty()) {
      List<Mention> patients = of.isEmpty() ? compound() : of;
      return WordClass.PROCESSES.has(verb.replace(' ', '_'))
          ? caused(named.get(0), patients)
          : pairs(named, verb, patients);
    }
    List<Mention> owner = mentions.possessor(noun).stream().toList();
    // In "gene regulation of" the first noun gives a kind, and in "Sox9 regulation of" an agent.
    return pairs(
        owner.isEmpty() ? compound().stream().filter(this::isName).toList() : owner, verb, of);
  }

  /** <i>X-induced secretion of Y</i> says that X induces the secretion of Y. */
  private List<Event> caused(Mention cause, List<Mention> patients) {
    int participle = cause.prefix() ? cause.body().length() - 1 : cause.head() + 2;
    String word = syntax.word(participle).toLowerCase(Locale.ROOT);
    List<Mention> processes = new ArrayList<>();
    for (Mention patient : patients) {
      BitSet words = (BitSet) patient.body().clone();
      words.set(noun, patient.head() > noun ? noun + 2 : noun + 1);
      processes.add(Mention.of(words, noun));
    }
    return word.endsWith("ed") || word.endsWith("en")
        ? pairs(
            List.of(cause),
            English.lemmatizer().lemma(word.substring(word.lastIndexOf('-') + 1), "VBN"),
            processes)
        : List.of();
  }

  private boolean isName(Mention mention) {
    String word = syntax.word(mention.head());
    return canAct(mention)
        && (syntax.isName(mention.head())
            || word.codePoints()
                .skip(1)
                .anyMatch(c -> Character.isDigit(c) || Character.isUpperCase(c)));
  }

  private boolean canAct(Mention mention) {
    int head = mention.head();
    return !syntax.isVerb(head)
        && !syntax.hasPos(head, "CD")
        && !new Agents(syntax).isMethod(head)
        && Stream.of(WordClass.TIME_NOUNS, WordClass.WEEKDAYS)
            .noneMatch(kind -> syntax.is(head, kind));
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

  /** The X of <i>X-mediated</i> before the noun, as one token or as three. */
  private List<Mention> participle() {
    for (Constituent modifier : syntax.modifiers(noun)) {
      Constituent bare = modifier.bare();
      String word = syntax.word(bare.last).toLowerCase(Locale.ROOT);
      int hyphen = word.lastIndexOf('-');
      if (bare.last < noun && WordClass.AGENTIVE_PARTICIPLES.has(word.substring(hyphen + 1))) {
        if (hyphen > 0) {
          return List.of(Mention.of(bare).upToHyphen());
        } else if (bare.last - bare.first > 1 && syntax.word(bare.last - 1).equals("-")) {
          return List.of(Mention.of(bare.first, bare.last - 2, bare.last - 2));
        }
      }
    }
    return List.of();
  }

  private List<Event> pairs(List<Mention> agents, String predicate, List<Mention> patients) {
    if (agents.isEmpty() || patients.isEmpty()) {
      return List.of();
    }
    var scopes = new Scopes(syntax, NONE, Mention.NONE);
    Scope scope = scopes.ofNoun(noun);
    BitSet relation = syntax.leaf(noun).words();
    if (syntax.lemma(noun + 1).equals("of") && predicate.equals(verb)) {
      relation.set(noun + 1);
    }
    double probability = new Probabilities(syntax).ofCategory(noun) * scopes.sureness();
    for (Constituent modifier : syntax.modifiers(noun)) {
      for (Slot slot : syntax.slots(modifier.head)) {
        probability *= slot.probability();
      }
    }
    List<Event> found = new ArrayList<>();
    for (List<Mention> pair : Distribution.of(List.of(agents, patients), false)) {
      Mention agent = pair.get(0);
      Mention patient = pair.get(1);
      found.add(
          new Event(
              Event.Kind.NOMINALIZATION,
              noun,
              predicate,
              Map.of(Role.AGENT, List.of(agent), Role.PATIENT, List.of(patient)),
              new Event.Wording(agent, Mention.of(relation, noun), List.of(patient)),
              "",
              scope.isNegated()
                  ? scope
                  : scope.negatedBy(Math.max(agent.negator(), patient.negator())),
              probability,
              Distribution.isTooLarge(List.of(agents, patients), false)));
    }
    return found;
  }
}
