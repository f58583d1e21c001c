package io.lexicat.logic.compose;

import io.lexicat.ccg.Category;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Inflection;
import io.lexicat.text.Spelling;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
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
    if (CLITICS.contains(plain) && (verb || plain.equals("n't") || lemma.equals("we"))) {
      styles.add(Attribute.CONTRACTED);
    } else if (verb && !lemma.equals("be") && !plain.equals(Inflection.of(lemma, own))) {
      Inflection.ALL.stream()
          .filter(style -> plain.equals(Inflection.of(lemma, with(own, style))))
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

  /** The capitals of a word, where its predicate and its place in the sentence do not give them. */
  static Optional<Attribute> ofCase(String word, String predicate, boolean initial) {
    int first = word.codePointAt(0);
    boolean shouted =
        word.codePoints().filter(Character::isUpperCase).count() > 1
            && word.codePoints().noneMatch(Character::isLowerCase);
    if (shouted && !word.startsWith("-") && !word.equals(predicate)) {
      return Optional.of(Attribute.UPPER_CASE);
    } else if (initial) {
      return Optional.of(Attribute.LOWER_CASE)
          .filter(any -> !Spelling.capitalized(word).equals(word));
    } else if (word.equals("i") && predicate.equals("I")) {
      return Optional.of(Attribute.LOWER_CASE);
    }
    return Optional.of(Attribute.TITLE_CASE)
        .filter(
            any -> Character.isUpperCase(first) && Character.isLowerCase(predicate.codePointAt(0)));
  }
}
