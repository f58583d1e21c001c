package io.lexicat.meaning.syntax;

import static io.lexicat.meaning.syntax.Syntax.NONE;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import org.jspecify.annotations.Nullable;

/**
 * Tells the kinds of clause and phrase that modify: relatives, conditions, attributions and asides.
 */
public record Adjuncts(Syntax syntax) {
  /** Whether the word and its complement modify a noun, as a relative pronoun and its clause do. */
  public boolean modifiesNoun(int word) {
    Category modified = modified(word);
    return modified != null && !modified.target().is("S");
  }

  public boolean isAdverbial(int word) {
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
  public boolean isCondition(Constituent modifier) {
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
  public boolean isIf(int word) {
    Slot clause = syntax.complement(word);
    if (clause == null
        || !syntax.top(word).category.target().is("S")
        || !(syntax.top(word).category.isModifier() || isAdverbial(word))) {
      return false;
    }
    return switch (syntax.lemma(word)) {
      case "as" -> syntax.hasLemma(word - 1, "long");
      case "though" -> syntax.hasLemma(word - 1, "as");
      case "when", "whenever", "once", "wherever" -> syntax.hasPos(clause.filler(), "VBZ", "VBP");
      default ->
          syntax.is(word, WordClass.CONDITIONS)
              && (!syntax.isVerb(word) || clause.sought().arity() == 0);
    };
  }

  /**
   * Whether the word is a verb of saying that has only a subject, so that its clause must be
   * elsewhere.
   */
  public boolean saysNothing(int word) {
    return syntax.is(word, WordClass.SAYING)
        && syntax.hasForm(word, "dcl")
        && syntax.category(word).arity() == 1;
  }

  /** The verb of a modifier such as <i>he said</i> that takes the clause which it interrupts. */
  public int interruption(Constituent modifier, int clause) {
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
