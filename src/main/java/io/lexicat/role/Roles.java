package io.lexicat.role;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rule;
import io.lexicat.text.Span;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The function tags and understood subjects of a sentence. A phrase is known by the position of the
 * word that heads it in the derivation, so a prepositional phrase by its preposition and an
 * infinitive by its <i>to</i>.
 *
 * @param functions the tag of each phrase that has one
 * @param subjects for each infinitive, gerund or participial clause without a subject of its own,
 *     the head of the phrase that is understood as its subject, or {@link #NOBODY}
 */
public record Roles(Map<Integer, FunctionTag> functions, Map<Integer, Integer> subjects)
    implements RoleSource {
  /** The understood subject is no phrase of the sentence, as in "It is fun to ski". */
  public static final int NOBODY = -1;

  private static final Set<String> NON_FINITE = Set.of("to", "ng", "pss", "b");

  public static final Roles NONE = new Roles(Map.of(), Map.of());

  public Roles {
    functions = Collections.unmodifiableMap(new TreeMap<>(functions));
    subjects = Collections.unmodifiableMap(new TreeMap<>(subjects));
  }

  @Override
  public Optional<FunctionTag> function(int head) {
    return Optional.ofNullable(functions.get(head));
  }

  @Override
  public Optional<Integer> subject(int verb) {
    return Optional.ofNullable(subjects.get(verb));
  }

  /** The words of the largest phrase that a word heads, without the marks at its edges. */
  public static Span phrase(Derivation derivation, int head) {
    // Children come before their parents.
    Derivation largest =
        derivation.nodes().stream()
            .filter(
                node ->
                    node.step()
                        .filter(rule -> rule.absorbsMark() || rule == Rule.FRAGMENT)
                        .isEmpty())
            .filter(node -> node.head().index() == head)
            .reduce((inner, outer) -> outer)
            .orElseThrow();
    List<Integer> words =
        largest.leaves().stream()
            .filter(leaf -> leaf.index() == head || !leaf.category().isPunctuation())
            .map(Derivation.Leaf::index)
            .toList();
    return new Span(words.get(0), words.get(words.size() - 1) + 1);
  }

  /** A word's function tag as a model's label. */
  public String label(int word) {
    FunctionTag tag = functions.get(word);
    return tag == null ? FunctionTag.NONE : tag.name();
  }

  /** Whether a word with this category may head a clause that has an understood subject. */
  public static boolean isNonFinite(Category category) {
    return NON_FINITE.contains(category.target().feature());
  }
}
