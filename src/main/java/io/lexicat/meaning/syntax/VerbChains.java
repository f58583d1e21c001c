package io.lexicat.meaning.syntax;

import java.util.ArrayList;
import java.util.List;

/** How verbs hang together in a clause: auxiliaries, raising and control. */
public record VerbChains(Syntax syntax) {

  /** Whether the slot's word only gives tense, aspect or voice to its complement, or marks it. */
  public boolean isTransparent(Slot slot) {
    int word = slot.word;
    String form = slot.form();
    if (syntax.hasForm(word, "to", "em", "bem", "for")) {
      return true;
    }
    return slot.sought().arity() > 0
        && switch (syntax.lemma(word)) {
          case "be" ->
              form.equals("pss")
                  || (form.equals("ng") && isProgressive(slot))
                  || form.equals("adj")
                  || form.equals("pt");
          case "have" -> form.equals("pt") || (form.equals("pss") && syntax.object(word) == null);
          case "do" -> form.equals("b");
          case "get", "become" -> form.equals("pss") && syntax.object(word) == null;
          default -> false;
        };
  }

  /**
   * <i>The risk is the dam failing</i> has a gerund, and <i>there is a dog barking</i> has none.
   */
  private boolean isProgressive(Slot slot) {
    Slot subject = syntax.subject(slot.word);
    return !namesPurpose(slot)
        && (syntax.object(slot.word) == null || subject == null || !subject.form().isEmpty());
  }

  /** The word that a clause belongs to. In <i>it is possible that</i> it is the adjective. */
  public int taker(Slot clause) {
    if (syntax.hasLemma(clause.word, "be", "seem", "appear", "become", "make")) {
      for (Slot other : syntax.slots(clause.word)) {
        if (other != clause && other.functor.isForward() && other.form().equals("adj")) {
          return other.filler();
        }
      }
    }
    return clause.word;
  }

  /** Whether a verb makes no statement, because the verb under it makes one that includes it. */
  public boolean isAbsorbed(int verb) {
    Slot slot = syntax.complement(verb);
    if (new Adjuncts(syntax).isIf(verb)) {
      return true;
    } else if (slot == null || slot.sought().arity() != 1 || slot.form().equals("dcl")) {
      return syntax.pos(verb).equals("MD") && slot != null;
    } else if (namesPurpose(slot)) {
      return false;
    } else if (slot.form().equals("adj")) {
      Slot infinitive = syntax.complement(slot.filler());
      return infinitive != null
          && infinitive.sought().isVerbPhrase()
          && infinitive.form().equals("to")
          && slot.fillers.cardinality() == 1
          && syntax.object(verb) == null;
    }
    return isAuxiliary(verb)
        || (syntax.object(verb) == null
            && (syntax.is(verb, WordClass.RAISING)
                || syntax.lemma(verb).equals("be")
                || syntax.form(verb).equals("pss")));
  }

  /**
   * The verb and the words over it that have its subject, from the verb up: <i>raise, to, promised,
   * has</i>.
   */
  public List<Integer> chain(int verb) {
    List<Integer> chain = new ArrayList<>(List.of(verb));
    for (Slot slot = syntax.governor(verb);
        slot != null && continues(slot) && !chain.contains(slot.word);
        slot = syntax.governor(slot.word)) {
      chain.add(slot.word);
    }
    return chain;
  }

  private boolean continues(Slot slot) {
    int word = slot.word;
    Slot subject = syntax.subject(word);
    return slot.sought().isVerbPhrase()
        && (syntax.isVerb(word)
            || syntax.form(word).equals("to")
            || syntax.form(word).equals("adj"))
        && syntax.object(word) == null
        && (subject == null || subject.form().isEmpty() || isTransparent(slot));
  }

  /**
   * Whether the slot is the clause of <i>the aim is to cut it</i> or <i>the aim is cutting it</i>.
   */
  public boolean namesPurpose(Slot slot) {
    Slot subject = syntax.subject(slot.word);
    return syntax.hasLemma(slot.word, "be")
        && (slot.form().equals("to")
            || (slot.form().equals("ng") && syntax.object(slot.filler()) != null))
        && subject != null
        && WordClass.PURPOSES.has(syntax.lemma(subject.filler()));
  }

  /** Whether a verb only gives modality, tense, aspect or voice to the verb under it. */
  public boolean isAuxiliary(int verb) {
    Slot slot = syntax.complement(verb);
    return slot != null
        && syntax.isVerb(verb)
        && (syntax.hasPos(verb, "MD") || (isTransparent(slot) && !slot.form().equals("adj")));
  }

  /**
   * Whether a verb is of those that take <i>not</i> after them, and can stand for a verb phrase.
   */
  public boolean isOperator(int verb) {
    return syntax.hasPos(verb, "MD") || syntax.hasLemma(verb, "be", "have", "do");
  }

  /** The last of a verb's {@link #chain}. */
  public int highest(int verb) {
    List<Integer> chain = chain(verb);
    return chain.get(chain.size() - 1);
  }

  /** The word at the end of a verb's auxiliaries. */
  public int lowest(int verb) {
    int word = verb;
    for (Slot slot = syntax.complement(word);
        slot != null && slot.filler() > word && (syntax.hasPos(word, "MD") || isTransparent(slot));
        slot = syntax.complement(word)) {
      word = slot.filler();
    }
    return word;
  }

  public boolean endsInPassive(int verb) {
    return syntax.isPassive(lowest(verb));
  }
}
