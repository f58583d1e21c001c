package io.lexicat.logic;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.text.English;
import io.lexicat.text.Spelling;
import io.lexicat.text.WordTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells <i>'s</i> as <i>has</i> from <i>'s</i> as <i>is</i>. The classic models, and any that an
 * earlier release trained, call each participle after it a passive. One that keeps its object, or
 * whose verb has no passive, is a perfect.
 */
public final class Perfects {
  private static final Category PASSIVE = Categories.verbPhrase("pss");

  private Perfects() {}

  /** Few sentences need the table. */
  private static final class Verbs {
    static final WordTable TABLE = English.table("meaning");
    static final Set<String> NAMING = TABLE.words("naming");
    static final Set<String> NEVER_PASSIVE = TABLE.words("never-passive");
  }

  /** The category of each word, with those of such perfects put right. */
  public static List<Category> categories(Derivation derivation, List<String> words) {
    List<Category> categories = new ArrayList<>(words.size());
    boolean clitics = false;
    for (Derivation.Leaf leaf : derivation.leaves()) {
      categories.add(leaf.category());
      clitics |= isClitic(words.get(leaf.index()));
    }
    if (!clitics) {
      return categories;
    }
    for (Derivation node : derivation.nodes()) {
      if (node instanceof Derivation.Binary step
          && step.rule() == Rule.FORWARD_APPLICATION
          && step.right().category().equals(PASSIVE)) {
        Derivation.Leaf clitic = step.left().head();
        if (isClitic(words.get(clitic.index())) && isPerfect(step.right().head(), words)) {
          Stream.concat(Stream.of(clitic), heads(step.right()))
              .forEach(
                  leaf ->
                      categories.set(
                          leaf.index(),
                          Category.parse(
                              leaf.category().toString().replaceFirst("\\[pss]", "[pt]"))));
        }
      }
    }
    return categories;
  }

  private static boolean isClitic(String word) {
    return word.length() == 2 && Spelling.plain(word).equalsIgnoreCase("'s");
  }

  private static boolean isPerfect(Derivation.Leaf participle, List<String> words) {
    String lemma = English.lemmatizer().lemma(words.get(participle.index()), "VBN");
    return Verbs.NEVER_PASSIVE.contains(lemma)
        || (participle.category().toString().endsWith("/NP") && !Verbs.NAMING.contains(lemma));
  }

  /** The head of each conjunct. */
  private static Stream<Derivation.Leaf> heads(Derivation phrase) {
    if (phrase instanceof Derivation.Leaf leaf) {
      return Stream.of(leaf);
    }
    return phrase.step().orElseThrow() == Rule.COORDINATION
        ? phrase.children().stream().flatMap(Perfects::heads)
        : heads(
            phrase
                .children()
                .get(phrase.step().orElseThrow() == Rule.CONJUNCTION ? 1 : phrase.headChild()));
  }
}
