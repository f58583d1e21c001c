package io.lexicat.meaning;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.meaning.syntax.Agents;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mention;
import io.lexicat.meaning.syntax.Negators;
import io.lexicat.meaning.syntax.Parsed;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Subjects;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.VerbChains;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The meaning of one parse. Statements, enhanced Universal Dependencies and the roles of a compact
 * logical form are views of it, so that each question about a clause is decided here alone. A word
 * is given by its position. An instance serves one thread.
 */
public final class Meaning {
  private final Syntax syntax;

  public Meaning(Parsed parsed) {
    syntax = new Syntax(parsed);
  }

  /** The events in the order of their words. Each fragment of a partial parse gives its own. */
  public List<Event> events() {
    var chains = new VerbChains(syntax);
    var ellipses = new Ellipses(syntax);
    List<Event> events = new ArrayList<>();
    for (int word = 0; word < syntax.length; word++) {
      if (syntax.asides().get(word)) {
        continue;
      }
      Optional<Frame> repeated = ellipses.at(word);
      if (repeated.isPresent()) {
        events.addAll(Verbs.of(syntax, repeated.get()));
      } else if (!syntax.isVerb(word)) {
        events.addAll(Nominalizations.of(syntax, word));
        for (Constituent node = syntax.leaf(word);
            node != null && node.head == word;
            node = node.parent()) {
          events.addAll(Appositions.of(syntax, node));
        }
      } else if (!chains.isAbsorbed(word)) {
        events.addAll(Verbs.of(syntax, new Frame(syntax, word)));
      }
    }
    return events;
  }

  /** Whether the word only gives modality, tense, aspect or voice to the verb under it. */
  public boolean isAuxiliary(int word) {
    return new VerbChains(syntax).isAuxiliary(word);
  }

  /** Whether the word is one that can have a subject, an object or an agent. */
  public boolean isPredicate(int word) {
    return syntax.isVerb(word) || syntax.hasForm(word, "adj") || syntax.isPassive(word);
  }

  public boolean isPassive(int word) {
    return syntax.isPassive(word);
  }

  /**
   * The heads of a verb's or an adjective's subject, stated or understood: one for each conjunct.
   */
  public IntStream subjects(int word) {
    Slot subject =
        syntax.isVerb(word)
            ? new Subjects(syntax).slotOf(word)
            : syntax.hasForm(word, "adj") ? syntax.subject(word) : null;
    return subject == null || !subject.form().isEmpty()
        ? IntStream.empty()
        : subject.fillers.stream();
  }

  /** The heads of a verb's object, which is the second of two. */
  public IntStream objects(int word) {
    Slot object = syntax.isVerb(word) ? syntax.object(word) : null;
    return object == null || !object.form().isEmpty() ? IntStream.empty() : object.fillers.stream();
  }

  /** The heads of the first of a verb's two objects. */
  public IntStream firstObjects(int word) {
    Slot first = syntax.isVerb(word) ? syntax.firstObject(word) : null;
    return first == null ? IntStream.empty() : first.fillers.stream();
  }

  /** The <i>by</i> of a passive verb's agent. */
  public OptionalInt agentMarker(int word) {
    int by = new Agents(syntax).of(word);
    return by == NONE ? OptionalInt.empty() : OptionalInt.of(by);
  }

  /** The heads of that agent. */
  public IntStream agents(int word) {
    return agentMarker(word).stream()
        .mapToObj(syntax::object)
        .flatMapToInt(slot -> slot == null ? IntStream.empty() : slot.fillers.stream());
  }

  /** The <i>not</i>, <i>never</i> or the like that negates the word itself. */
  public OptionalInt negator(int word) {
    int negator = new Negators(syntax).of(word);
    return negator == NONE ? OptionalInt.empty() : OptionalInt.of(negator);
  }

  /**
   * Whether a word such as <i>together</i> or <i>respectively</i> keeps a verb from holding of each
   * conjunct.
   */
  public boolean keepsListsWhole(int verb) {
    return syntax.isVerb(verb) && new Collectives(syntax).isSaidOfWhole(verb);
  }

  /** The source of a modifier such as <i>according to the guide</i>. */
  public Optional<Mention> source(Constituent modifier) {
    return new Attributions(syntax).ofPhrase(modifier);
  }

  /** The two phrases of a clause without its verb, as in <i>and Lee by train</i>. */
  public record Gap(Slot subject, Slot remnant) {}

  /** The clause that a conjunction opens, if that lacks its verb. */
  public Optional<Gap> gap(int word) {
    return new Ellipses(syntax).isGap(word)
        ? Optional.of(new Gap(syntax.slots(word).get(2), syntax.slots(word).get(1)))
        : Optional.empty();
  }

  /** The tense of a finite verb, or an empty string. */
  public String tense(int verb) {
    return new Tenses(syntax).ofFinite(verb);
  }

  /** What follows for the clause in a slot, from a word and from its preposition if it has one. */
  public Signature signature(int word, int preposition, Slot clause) {
    var embedding = new Embedding(syntax);
    return embedding.signature(word, embedding.keys(word, preposition), embedding.kindOf(clause));
  }

  /** For a view that needs to know where marks and brackets are. */
  public Syntax syntax() {
    return syntax;
  }
}
