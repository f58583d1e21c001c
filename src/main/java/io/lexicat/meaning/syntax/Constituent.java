package io.lexicat.meaning.syntax;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A constituent that knows its parent, its head word and its first and last words. */
public final class Constituent {
  public final Category category;

  /** {@link Rule#UNKNOWN} for a word. */
  public final Rule rule;

  public final int first;
  public final int last;
  public final int head;
  public final @Nullable Constituent headChild;
  public final @Nullable Constituent dependent;

  /** Whether it is made of raised arguments alone, as <i>Kim a book</i> is. */
  public final boolean raised;

  private @Nullable Constituent above;

  Constituent(Category category, int word) {
    this.category = category;
    rule = Rule.UNKNOWN;
    first = word;
    last = word;
    head = word;
    raised = false;
    headChild = null;
    dependent = null;
  }

  Constituent(
      Category category, Rule rule, Constituent headChild, @Nullable Constituent dependent) {
    this.category = category;
    this.rule = rule;
    this.headChild = headChild;
    this.dependent = dependent;
    raised = rule == Rule.TYPE_RAISING || (headChild.raised && dependent != null);
    head = headChild.head;
    headChild.above = this;
    if (dependent != null) {
      dependent.above = this;
    }
    first = dependent == null ? headChild.first : Math.min(headChild.first, dependent.first);
    last = dependent == null ? headChild.last : Math.max(headChild.last, dependent.last);
  }

  /** The root has none, and nor has a fragment. */
  public @Nullable Constituent parent() {
    return above;
  }

  public boolean covers(int word) {
    return first <= word && word <= last;
  }

  public BitSet words() {
    var words = new BitSet(last + 1);
    words.set(first, last + 1);
    return words;
  }

  public boolean isCoordination() {
    return rule == Rule.COORDINATION;
  }

  /** Whether its dependent is a conjunction, or a comma in the place of one. */
  public boolean isConjunct() {
    return rule == Rule.CONJUNCTION || rule == Rule.UNLIKE_CONJUNCTION;
  }

  /** Its dependent, if that modifies its head. */
  public @Nullable Constituent modifier() {
    boolean taken =
        headChild != null
            && dependent != null
            && headChild.category instanceof Functor seeker
            && !seeker.isModifier()
            && seeker.argument().equals(dependent.category);
    return dependent != null && dependent.category.isModifier() && !isCoordination() && !taken
        ? dependent
        : null;
  }

  /** The same phrase without the marks that it has absorbed, or its conjunction. */
  public Constituent bare() {
    Constituent node = this;
    while (node.headChild != null && (node.rule.absorbsMark() || node.isConjunct())) {
      node = node.headChild;
    }
    return node;
  }
}
