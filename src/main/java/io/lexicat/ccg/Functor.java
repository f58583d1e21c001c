package io.lexicat.ccg;

import java.util.Set;

/** A category that seeks an argument on one side, such as {@code S[dcl]\NP}. */
public final class Functor extends Category {
  /** The features of clauses and verb phrases that a verb selects. */
  private static final Set<String> VERB_FORMS = Set.of("dcl", "b", "to", "ng", "pt", "pss");

  private final Category result;
  private final Slash slash;
  private final Category argument;
  private final int arity;
  private final Atom target;
  private final boolean modifier;

  private Functor(String spelling, Category result, Slash slash, Category argument) {
    super(spelling);
    this.result = result;
    this.slash = slash;
    this.argument = argument;
    arity = result.arity() + 1;
    target = result.target();
    boolean selectsItsForm =
        VERB_FORMS.contains(target.feature()) && (slash == Slash.FORWARD || result instanceof Atom);
    modifier = result.equals(argument) && !selectsItsForm;
  }

  public static Functor of(Category result, Slash slash, Category argument) {
    String spelling = bracketed(result) + slash.symbol() + bracketed(argument);
    return (Functor) intern(spelling, () -> new Functor(spelling, result, slash, argument));
  }

  private static String bracketed(Category part) {
    if (part instanceof Conjunct) {
      throw new IllegalArgumentException(part + " cannot be a part of another category");
    }
    return part instanceof Functor ? "(" + part + ")" : part.toString();
  }

  public Category result() {
    return result;
  }

  public Slash slash() {
    return slash;
  }

  public Category argument() {
    return argument;
  }

  public boolean isForward() {
    return slash == Slash.FORWARD;
  }

  @Override
  public int arity() {
    return arity;
  }

  @Override
  public Atom target() {
    return target;
  }

  /**
   * {@inheritDoc} A verb that happens to select its own form is none: "help" in "help build" is
   * {@code (S[b]\NP)/(S[b]\NP)}, and "he said" is {@code S[dcl]\S[dcl]}.
   */
  @Override
  public boolean isModifier() {
    return modifier;
  }

  @Override
  public boolean isRaised() {
    return argument instanceof Functor inner
        && inner.slash != slash
        && inner.result.equals(result)
        && target().feature().isEmpty()
        && !(result instanceof Functor && inner.isModifier());
  }

  /** Whether the category turns a noun into a noun phrase. */
  public boolean isDeterminer() {
    return result instanceof Atom phrase && phrase.is("NP") && argument.equals(Categories.N);
  }

  /** Whether the phrase is headed by the argument: the category is a modifier or a determiner. */
  public boolean passesHeadOn() {
    return isModifier() || isDeterminer();
  }

  @Override
  public boolean isVerbPhrase() {
    return !isForward()
        && result instanceof Atom clause
        && clause.is("S")
        && argument instanceof Atom subject
        && subject.is("NP");
  }
}
