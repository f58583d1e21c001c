package io.lexicat.extract;

import static io.lexicat.extract.Syntax.NONE;

import io.lexicat.ccg.Category;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the subject that a verb is understood to have. */
record Subjects(Syntax syntax, VerbChains clauses, Adjuncts adjuncts) {
  /** The gerund after these has the verb's object as its subject: <i>kept him from leaving</i>. */
  private static final Set<String> OBJECT_CONTROL = Set.of("from", "into", "of", "for");

  Subjects(Syntax syntax) {
    this(syntax, new VerbChains(syntax), new Adjuncts(syntax));
  }

  /** Whether no word over this one has its subject as a subject or an object. */
  boolean isHighestWith(int word, Slot subject) {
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

  /** A verb's subject. One that has none of its own takes that of the clause that it modifies. */
  @Nullable Slot of(int verb) {
    for (int word = verb, steps = 0; word != NONE && steps < syntax.length; steps++) {
      List<Integer> chain = clauses.chain(word);
      int highest = chain.get(chain.size() - 1);
      Slot slot = syntax.governor(highest);
      int link = slot == null ? highest : slot.word;
      int host = syntax.host(link);
      boolean prepositional =
          slot != null
              && syntax.form(highest).equals("ng")
              && syntax.hasPos(link, "IN", "TO")
              && host != NONE
              && syntax.isVerb(host);
      if (prepositional
          && OBJECT_CONTROL.contains(syntax.lemma(link))
          && syntax.object(host) != null) {
        return syntax.object(host);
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
    return phrase.first > host
        && isPassive(host)
        && syntax.object(verb) != null
        && cause(verb).isEmpty();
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
    return owns || WordClasses.AIMS.contains(syntax.lemma(noun)) ? verb : NONE;
  }

  private boolean isPassive(int verb) {
    Slot slot = syntax.complement(verb);
    return syntax.form(verb).equals("pss")
        || (slot != null
            && slot.filler() > verb
            && clauses.isTransparent(slot)
            && isPassive(slot.filler()));
  }

  /**
   * The main clause, where that is the subject of a participle after it: <i>it rose, suggesting
   * that</i>.
   */
  Optional<Mention> cause(int verb) {
    Constituent participle = syntax.top(verb);
    if (!WordClasses.CONSEQUENCES.contains(syntax.lemma(verb))
        || !syntax.form(verb).equals("ng")
        || participle.parent == null
        || !participle.category.isModifier()
        || !participle.category.target().is("S")
        || participle.parent.head > verb
        || !syntax.isSetOff(participle)) {
      return Optional.empty();
    }
    return Optional.of(
        new Mentions(syntax, verb).of(syntax.clauseOf(participle.parent), false).get(0).affirmed());
  }
}
