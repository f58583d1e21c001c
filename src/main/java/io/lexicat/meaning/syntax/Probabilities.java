package io.lexicat.meaning.syntax;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.tag.ScoredTag;
import java.util.List;

/** How sure the parser is of the parts of a parse. */
public record Probabilities(Syntax syntax) {
  /** Less likely categories do not count, so that it does not matter whether they were kept. */
  private static final double BETA = 0.01;

  /** That of the word's category. One that was given without any others is certain. */
  public double ofCategory(int word) {
    String chosen = syntax.category(word).toString();
    for (ScoredTag tag : syntax.parsed.words().get(word).categories()) {
      if (tag.label().equals(chosen)) {
        return tag.probability();
      }
    }
    return 1;
  }

  /**
   * That the word is the same kind of thing as in the parse, such as a finite verb, a command or a
   * noun, whatever its arguments. The whole parse may be surer of that than the supertagger was.
   */
  public double ofKind(int word) {
    List<ScoredTag> tags = syntax.parsed.words().get(word).categories();
    Atom chosen = kind(syntax.category(word), word);
    double same = 0;
    double all = 0;
    for (ScoredTag tag : tags) {
      if (tag.probability() >= BETA * tags.get(0).probability()) {
        all += tag.probability();
        same += kind(Category.parse(tag.label()), word).equals(chosen) ? tag.probability() : 0;
      }
    }
    double sureness = all == 0 ? 1 : same / all;
    for (Slot slot : syntax.slots(word)) {
      sureness = Math.max(sureness, slot.probability());
    }
    return sureness;
  }

  /** A participle says the same as an adjective, and as a past tense if it opens the sentence. */
  private Atom kind(Category category, int word) {
    String form = category.target().feature();
    boolean stative = form.equals("pss") || form.equals("pt") || form.equals("adj");
    return !stative
        ? category.target()
        : word == 0 ? Categories.DECLARATIVE : Categories.ADJECTIVAL.target();
  }

  /** That the word has all its arguments, and modifies what it does. */
  public double ofLinks(int word) {
    double least = 1;
    for (Slot slot : syntax.slots(word)) {
      least = Math.min(least, slot.probability());
    }
    return least;
  }
}
