package io.lexicat.logic;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.text.Inflector;
import io.lexicat.text.Spelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Finds what a form must say of a word, beyond its meaning's own features, for the word to come
 * back as it was.
 */
final class Styles {
  private static final Set<String> CLITICS = Set.of("'s", "'re", "'m", "'ve", "'ll", "'d", "n't");

  private Styles() {}

  static Set<Attribute> ofWord(
      String word, String pos, String lemma, Category category, Set<Attribute> own) {
    Set<Attribute> styles = EnumSet.noneOf(Attribute.class);
    String plain = Spelling.plain(word).toLowerCase(Locale.ROOT);
    boolean verb = pos.startsWith("VB") || pos.equals("MD");
    if (CLITICS.contains(plain) && (verb || plain.equals("n't"))) {
      styles.add(Attribute.CONTRACTED);
    } else if (verb && !lemma.equals("be")) {
      Inflection.ALL.stream()
          .filter(
              style ->
                  !plain.equals(Inflection.of(lemma, own))
                      && plain.equals(Inflection.of(lemma, with(own, style))))
          .findFirst()
          .ifPresent(styles::add);
    }
    if (category.arity() > 0 && category.toString().contains("NP[thr]")) {
      styles.add(Attribute.EXISTENTIAL);
    }
    return styles;
  }

  private static Set<Attribute> with(Set<Attribute> attributes, Attribute more) {
    Set<Attribute> all = EnumSet.of(more);
    all.addAll(attributes);
    return all;
  }

  /**
   * Whether a step adds a relative clause or a participle to a noun phrase, where commas change the
   * meaning.
   */
  static boolean describes(Derivation.Binary step, List<String> pos) {
    String tag = pos.get(step.right().head().index());
    return step.headIsLeft()
        && step.category().equals(Categories.NP)
        && step.right().category().isModifier()
        && (tag.startsWith("W") || tag.equals("VBN") || tag.equals("VBG"));
  }

  /** Whether the verb has the plural's form. */
  static boolean agreesWithPlural(String word, Node verb) {
    String plain = word.toLowerCase(Locale.ROOT);
    return plain.equals("were")
        || plain.equals("are")
        || (verb.has(Attribute.PRESENT)
            && plain.equals(verb.predicate())
            && !Inflector.isModal(plain));
  }
}
