package io.lexicat.ccg;

/** A phrase that has taken its conjunction and seeks its like on the left: {@code X[conj]}. */
public final class Conjunct extends Category {
  static final String MARK = "[conj]";

  private final Category phrase;

  private Conjunct(String spelling, Category phrase) {
    super(spelling);
    this.phrase = phrase;
  }

  public static Conjunct of(Category phrase) {
    if (phrase instanceof Conjunct) {
      throw new IllegalArgumentException(phrase + " has its conjunction already");
    }
    String spelling = phrase + MARK;
    return (Conjunct) intern(spelling, () -> new Conjunct(spelling, phrase));
  }

  public Category phrase() {
    return phrase;
  }

  @Override
  public int arity() {
    return phrase.arity();
  }

  @Override
  public Atom target() {
    return phrase.target();
  }
}
