package io.lexicat.extract;

import static io.lexicat.extract.Syntax.NONE;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How clauses hang together: auxiliaries, control, subordination and understood subjects. */
record Clauses(Syntax syntax) {
  /** The gerund after these has the verb's object as its subject: <i>kept him from leaving</i>. */
  private static final Set<String> OBJECT_CONTROL = Set.of("from", "into", "of", "for");

  /** Whether the slot's word only gives tense, aspect or voice to its complement, or marks it. */
  boolean isTransparent(Slot slot) {
    int word = slot.word;
    String form = slot.form();
    if (syntax.hasForm(word, "to", "em", "bem", "for")) {
      return true;
    }
    return slot.sought().arity() > 0
        && switch (syntax.lemma(word)) {
          case "be" ->
              form.equals("pss") || form.equals("ng") || form.equals("adj") || form.equals("pt");
          case "have" -> form.equals("pt") || (form.equals("pss") && syntax.object(word) == null);
          case "do" -> form.equals("b");
          case "get", "become" -> form.equals("pss") && syntax.object(word) == null;
          default -> false;
        };
  }

  /** The word that a clause belongs to. In <i>it is possible that</i> it is the adjective. */
  int taker(Slot clause) {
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
  boolean isAbsorbed(int verb) {
    Slot slot = syntax.complement(verb);
    if (isIf(verb)) {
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
    return syntax.pos(verb).equals("MD")
        || isTransparent(slot)
        || (syntax.object(verb) == null
            && (Lexicon.RAISING.contains(syntax.lemma(verb))
                || syntax.lemma(verb).equals("be")
                || syntax.form(verb).equals("pss")));
  }

  /**
   * The verb and the words over it that have its subject, from the verb up: <i>raise, to, promised,
   * has</i>.
   */
  List<Integer> chain(int verb) {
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

  /** Whether no word over this one has its subject as a subject or an object. */
  boolean isHighestWith(int word, Slot subject) {
    Slot slot = syntax.governor(word);
    int above =
        slot != null && !isAdverbial(slot.word)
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
  @Nullable Slot subject(int verb) {
    for (int word = verb, steps = 0; word != NONE && steps < syntax.length; steps++) {
      List<Integer> chain = chain(word);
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
              .anyMatch(above -> above != null && namesPurpose(above))) {
        return null;
      }
      for (int member : chain) {
        if (syntax.subject(member) != null) {
          return syntax.subject(member);
        }
      }
      Category phrase = syntax.top(link).category;
      if (slot != null && slot.seeks("NP") && slot.functor.isForward() && syntax.isVerb(link)) {
        word = link;
      } else if (prepositional || (phrase.isModifier() && phrase.target().is("S"))) {
        word = host;
      } else if (host != NONE && phrase.target().is("PP") && isAdverbial(host)) {
        word = syntax.host(host);
      } else {
        word = Lexicon.AIMS.contains(syntax.lemma(host)) ? verbOver(host) : NONE;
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
    Node phrase = syntax.top(link);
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

  private boolean isPassive(int verb) {
    Slot slot = syntax.complement(verb);
    return syntax.form(verb).equals("pss")
        || (slot != null
            && slot.filler() > verb
            && isTransparent(slot)
            && isPassive(slot.filler()));
  }

  /**
   * The main clause, where that is the subject of a participle after it: <i>it rose, suggesting
   * that</i>.
   */
  Optional<Mention> cause(int verb) {
    Node participle = syntax.top(verb);
    if (!Lexicon.CONSEQUENCES.contains(syntax.lemma(verb))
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

  /** The nearest verb in whose clause the word stands. */
  int verbOver(int word) {
    for (Node node = syntax.leaf(word); node != null; node = node.parent) {
      if (node.head != word && syntax.isVerb(node.head) && !node.isCoordination()) {
        return node.head;
      }
    }
    return NONE;
  }

  /** Whether the word and its complement modify a noun, as a relative pronoun and its clause do. */
  boolean modifiesNoun(int word) {
    Category modified = modified(word);
    return modified != null && !modified.target().is("S");
  }

  boolean isAdverbial(int word) {
    Category modified = modified(word);
    return modified != null && modified.target().is("S");
  }

  private @Nullable Category modified(int word) {
    for (Category part = syntax.category(word);
        part instanceof Functor functor;
        part = functor.result()) {
      if (functor.isModifier()) {
        return functor.argument();
      }
    }
    return null;
  }

  /** Whether the main clause holds only if this one does. It holds anyway with <i>even if</i>. */
  boolean isCondition(Node modifier) {
    int head = modifier.head;
    return syntax.form(head).equals("inv")
        || (isIf(head)
            && !syntax.hasLemma(head, "whether", "though")
            && !syntax.hasLemma(head - 1, "as", "even"));
  }

  /**
   * Whether the word's clause is supposed: after <i>if</i>, <i>as long as</i>, or <i>when</i> in
   * the present.
   */
  boolean isIf(int word) {
    Slot clause = syntax.complement(word);
    if (clause == null
        || !syntax.top(word).category.target().is("S")
        || !(syntax.top(word).category.isModifier() || isAdverbial(word))) {
      return false;
    }
    return switch (syntax.lemma(word)) {
      case "as" -> syntax.hasLemma(word - 1, "long");
      case "though" -> syntax.hasLemma(word - 1, "as");
      case "when", "whenever" -> syntax.hasPos(clause.filler(), "VBZ", "VBP");
      default ->
          Lexicon.CONDITIONS.contains(syntax.lemma(word))
              && (!syntax.isVerb(word) || clause.sought().arity() == 0);
    };
  }

  /** Whether it is <i>according to</i> someone. A method is followed, and says nothing. */
  boolean isAttribution(Node modifier) {
    return syntax.lemma(modifier.head).startsWith("accord")
        && syntax.lemma(modifier.head + 1).equals("to")
        && modifier.last > modifier.head + 1
        && (syntax.isSetOff(modifier)
            || modifier.category instanceof Functor functor && functor.isForward());
  }

  /**
   * Whether the word is a verb of saying that has only a subject, so that its clause must be
   * elsewhere.
   */
  boolean saysNothing(int word) {
    return Lexicon.SAYING.contains(syntax.lemma(word))
        && syntax.hasForm(word, "dcl")
        && syntax.category(word).arity() == 1;
  }

  /** Whether the slot is the infinitive of <i>the aim is to</i>. */
  private boolean namesPurpose(Slot slot) {
    Slot subject = syntax.subject(slot.word);
    return syntax.hasLemma(slot.word, "be")
        && slot.form().equals("to")
        && subject != null
        && Lexicon.PURPOSES.contains(syntax.lemma(subject.filler()));
  }

  /** The verb of a modifier such as <i>he said</i> that takes the clause which it interrupts. */
  int interruption(Node modifier, int clause) {
    if (modifier.category.isModifier() && !modifier.covers(clause)) {
      for (int word = modifier.first; word <= modifier.last; word++) {
        Slot slot = syntax.isVerb(word) ? syntax.complement(word) : null;
        if ((slot != null && slot.sought().arity() == 0 && !modifier.covers(slot.filler()))
            || (word == modifier.head && saysNothing(word))) {
          return word;
        }
      }
    }
    return NONE;
  }
}
