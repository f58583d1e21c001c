package io.lexicat.meaning.syntax;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.ccg.Category;
import io.lexicat.role.Roles;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the subject that a verb is understood to have. The grammar decides for a finite verb, a
 * relative clause and a complement. For an adverbial or a noun's clause it only guesses, and the
 * learnt understood subject goes before that guess.
 */
public record Subjects(Syntax syntax, VerbChains clauses, Adjuncts adjuncts) {
  /** Where the grammar's guess and the learnt subject differ, either is little better than even. */
  private static final double DISPUTED = 0.6;

  /** A subject, with the probability that it is this verb's. */
  public record Subject(Slot slot, double probability) {}

  public Subjects(Syntax syntax) {
    this(syntax, new VerbChains(syntax), new Adjuncts(syntax));
  }

  /** Whether no word over this one has its subject as a subject or an object. */
  public boolean isHighestWith(int word, Slot subject) {
    Slot slot = syntax.governor(word);
    int above =
        slot != null && !adjuncts.isAdverbial(slot.word)
            ? slot.word
            : syntax.host(slot == null ? word : slot.word);
    if (above != NONE) {
      for (Slot other : syntax.slots(above)) {
        if (other.seeks("NP") && other.fillers.intersects(subject.fillers)) {
          return false;
        }
      }
    }
    return true;
  }

  public @Nullable Slot slotOf(int verb) {
    Subject subject = of(verb);
    return subject == null ? null : subject.slot;
  }

  public @Nullable Subject of(int verb) {
    Slot guess = byGrammar(verb);
    int highest = clauses.highest(verb);
    Integer learnt = isFree(highest) ? syntax.roles().subject(highest).orElse(null) : null;
    if (learnt == null || (guess != null && learnt != Roles.NOBODY && guess.fillers.get(learnt))) {
      return guess == null ? null : new Subject(guess, guess.probability());
    }
    Slot other = learnt == Roles.NOBODY ? null : slotWith(learnt);
    if (other != null) {
      return new Subject(other, DISPUTED);
    }
    // The treebank leaves many a subject unlinked, so "nobody" overrules only a doubtful guess.
    int host = syntax.host(link(highest));
    boolean adverbial = host != NONE && syntax.isVerb(host);
    boolean afterPassive =
        adverbial
            && clauses.endsInPassive(host)
            && syntax.hasForm(highest, "to")
            && !syntax.hasLemma(clauses.lowest(host), "use");
    boolean owned =
        syntax.hasForm(highest, "to") && guess != null && syntax.hasLemma(guess.word, "have");
    return guess != null && (owned || (adverbial && !afterPassive))
        ? new Subject(guess, DISPUTED * guess.probability())
        : null;
  }

  /** Whether neither the grammar nor a word above decides the subject of a clause. */
  private boolean isFree(int highest) {
    int link = link(highest);
    int host = syntax.host(link);
    if (!syntax.hasForm(highest, "to", "ng")
        || controller(highest) != null
        || isDangling(highest)) {
      return false;
    } else if (link == highest) {
      Category phrase = syntax.top(highest).category;
      return host != NONE
          && (phrase.target().is("S") || syntax.hasForm(highest, "to"))
          && !isAfterPassive(highest, link, host);
    }
    return (syntax.hasPos(link, "IN", "TO")
            && !syntax.hasForm(link, "for")
            && !isAfterPassive(highest, link, host))
        || (syntax.pos(link).startsWith("NN") && syntax.hasForm(highest, "to"));
  }

  /** The word that takes a clause, or else the clause's own highest word. */
  private int link(int highest) {
    Slot slot = syntax.governor(highest);
    return slot == null ? highest : slot.word;
  }

  /** A slot that a noun fills gives its conjuncts too. */
  private @Nullable Slot slotWith(int noun) {
    Slot found = null;
    for (int word = 0; word < syntax.length; word++) {
      for (Slot slot : syntax.slots(word)) {
        if (slot.seeks("NP")
            && !slot.functor.isModifier()
            && slot.fillers.get(noun)
            && (found == null || !syntax.isVerb(found.word))) {
          found = slot;
        }
      }
    }
    return found;
  }

  /**
   * The object that is a gerund's subject: <i>kept him from leaving</i>. In a passive it is the
   * subject.
   */
  private @Nullable Slot controller(int highest) {
    int link = link(highest);
    int host = hostVerb(link);
    if (syntax.hasForm(highest, "to")) {
      int verb = link == highest ? host : link;
      int preposition = verb == NONE ? NONE : controllingPreposition(verb);
      return preposition == NONE || preposition > highest ? null : syntax.object(preposition);
    } else if (link == highest
        || host == NONE
        || !syntax.hasForm(highest, "ng")
        || !syntax.hasPos(link, "IN", "TO", "RB")) {
      return null;
    }
    boolean judges = judges(host, link);
    Slot object = syntax.object(host);
    if (object == null) {
      return judges ? byGrammar(host) : null;
    }
    boolean purpose =
        syntax.hasLemma(link, "for")
            && !judges
            && !syntax.isName(object.filler())
            && !syntax.hasPos(object.filler(), "PRP");
    return judges || (syntax.is(link, WordClass.OBJECT_CONTROL) && !purpose) ? object : null;
  }

  private boolean judges(int verb, int preposition) {
    String pair = syntax.pair(verb, preposition);
    return WordClass.ACCUSING.has(pair)
        || WordClass.REACTING.has(pair)
        || WordClass.CONCEDING.has(pair);
  }

  /** The <i>on</i> of <i>call on her to leave</i>, whose object is to leave. */
  public int controllingPreposition(int verb) {
    return WordClass.OBLIQUE_CONTROL.has(syntax.pair(verb, verb + 1)) ? verb + 1 : NONE;
  }

  /**
   * The verb of a preposition, also where a parser has hung that on the object of a verb that
   * selects it.
   */
  public int hostVerb(int preposition) {
    int host = syntax.host(preposition);
    if (host == NONE || syntax.isVerb(host)) {
      return host;
    }
    int verb = syntax.verbOver(host);

    return verb != NONE && syntax.host(host) == verb && judges(verb, preposition) ? verb : NONE;
  }

  /** A verb that has no subject of its own takes that of the clause that it modifies. */
  private @Nullable Slot byGrammar(int verb) {
    for (int word = verb, steps = 0; word != NONE && steps < syntax.length; steps++) {
      List<Integer> chain = clauses.chain(word);
      int highest = chain.get(chain.size() - 1);
      Slot slot = syntax.governor(highest);
      int link = link(highest);
      int host = syntax.host(link);
      for (int member : chain) {
        Slot controller =
            member == highest || syntax.hasForm(member, "to") ? controller(member) : null;
        if (controller != null) {
          return controller;
        }
      }
      if (((chain.size() == 1 || syntax.hasForm(highest, "ng")) && hasNoDoer(word, link, host))
          || chain.stream()
              .map(syntax::governor)
              .anyMatch(above -> above != null && clauses.namesPurpose(above))) {
        return null;
      }
      for (int member : chain) {
        if (syntax.subject(member) != null) {
          return syntax.subject(member);
        }
      }
      if (syntax.hasForm(highest, "b") && !syntax.hasPos(link, "IN")) {
        // A command in brackets is not the main clause's subject's.
        return null;
      }
      Category phrase = syntax.top(link).category;
      boolean prepositional =
          slot != null
              && syntax.hasForm(highest, "ng")
              && syntax.hasPos(link, "IN", "TO")
              && host != NONE
              && syntax.isVerb(host);
      if (slot != null && slot.seeks("NP") && slot.functor.isForward() && syntax.isVerb(link)) {
        word = link;
      } else if (prepositional || (phrase.isModifier() && phrase.target().is("S"))) {
        word = host;
      } else if (host != NONE && phrase.target().is("PP") && adjuncts.isAdverbial(host)) {
        word = syntax.host(host);
      } else {
        word = syntax.hasForm(highest, "to") ? owner(slot == null ? host : link) : NONE;
      }
    }
    return null;
  }

  /**
   * Whether the grammar gives a participle a subject that is not its own: the noun in <i>a way of
   * cutting</i>, the patient in <i>it was cut using a knife</i>, or any in <i>as described</i>.
   */
  private boolean hasNoDoer(int verb, int link, int host) {
    if (host == NONE || !syntax.hasForm(verb, "ng", "pss")) {
      return false;
    }
    Constituent phrase = syntax.top(link);
    if (!phrase.category.isModifier() || syntax.pos(link).startsWith("W")) {
      return false;
    } else if (!phrase.category.target().is("S")) {
      return syntax.hasForm(verb, "ng") && syntax.hasPos(link, "IN");
    }
    Slot main = syntax.subject(host);
    if (main != null && !main.form().isEmpty()) {
      return true;
    } else if (syntax.hasForm(verb, "pss")) {
      return syntax.hasLemma(link, "as") || syntax.hasPos(phrase.first, "-LRB-");
    }
    return isAfterPassive(verb, link, host);
  }

  /** Whether a gerund with an object tells what a passive's unnamed agent did. */
  private boolean isAfterPassive(int verb, int link, int host) {
    return host != NONE
        && syntax.hasForm(verb, "ng")
        && syntax.object(verb) != null
        && clauses.endsInPassive(host)
        && (syntax.top(link).first > host
            || syntax.is(verb, WordClass.TREATMENTS)
            || syntax.hasLemma(verb, "use"))
        && cause(verb).isEmpty();
  }

  /**
   * Whether the subject undergoes a gerund's action: <i>after rinsing, the slides were dried</i>.
   */
  public boolean isDangling(int verb) {
    int link = link(verb);
    int host = syntax.host(link);
    Slot main = host == NONE ? null : syntax.subject(host);
    return main != null
        && link != verb
        && syntax.hasForm(verb, "ng")
        && syntax.object(verb) == null
        && syntax.is(verb, WordClass.TREATMENTS)
        && clauses.endsInPassive(host)
        && !syntax.hasLemma(main.filler(), "i", "you", "he", "she", "we");
  }

  /**
   * The verb whose subject does a noun's infinitive: <i>has the power to act</i>, <i>left in order
   * to act</i>.
   */
  private int owner(int noun) {
    int verb = syntax.pos(noun).startsWith("NN") ? syntax.verbOver(noun) : NONE;
    Slot object = verb == NONE ? null : syntax.object(verb);
    boolean owns =
        object != null
            && object.fillers.get(noun)
            && !syntax.hasLemma(verb, "be")
            && syntax.slots(verb).size() == 2
            && !syntax.hasPos(noun - 1, "POS", "PRP$");
    return owns || syntax.is(noun, WordClass.AIMS) ? verb : NONE;
  }

  /**
   * The main clause, where that is the subject of a participle after it: <i>it rose, suggesting
   * that</i>.
   */
  public Optional<Mention> cause(int verb) {
    Constituent participle = syntax.top(verb);
    Constituent clause = participle.parent();
    if (!syntax.is(verb, WordClass.CONSEQUENCES)
        || !syntax.hasForm(verb, "ng")
        || clause == null
        || !participle.category.isModifier()
        || !participle.category.target().is("S")
        || clause.head > verb
        || !syntax.isSetOff(participle)) {
      return Optional.empty();
    }
    return Optional.of(
        new Mentions(syntax, verb).of(syntax.clauseOf(clause), false).get(0).affirmed());
  }
}
