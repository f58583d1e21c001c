package io.lexicat.role;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.learn.Evidence;
import io.lexicat.learn.Hashes;
import io.lexicat.score.Parts;
import io.lexicat.text.English;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@link RoleClassifier} sees of a parsed sentence: a phrase's head, its dependents and the
 * words above it, after Blaheta and Charniak (2000).
 */
final class RoleFeatures {

  /** An understood subject is looked for within so many words of its verb. */
  private static final int REACH = 40;

  private static final int ABSENT = -1;

  private final List<String> words;
  private final List<String> pos;
  private final List<Category> categories;
  private final List<Integer> heads;

  private final Derivation derivation;
  private @Nullable List<Dependency> dependencies;

  RoleFeatures(List<String> words, List<String> pos, Derivation derivation) {
    this.words = words;
    this.derivation = derivation;
    this.pos = pos;
    categories = derivation.leaves().stream().map(Derivation.Leaf::category).toList();
    heads = Parts.of(derivation).heads();
  }

  private List<Dependency> dependencies() {
    if (dependencies == null) {
      dependencies = Dependencies.of(derivation, words, English.LANGUAGE);
    }
    return dependencies;
  }

  /** In lower case, with every digit as 0. */
  private String folded(int word) {
    char[] letters = Spelling.plain(words.get(word)).toLowerCase(Locale.ROOT).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] >= '0' && letters[i] <= '9' ? '0' : letters[i];
    }
    return new String(letters);
  }

  /** The words that could head a tagged phrase: all but marks, and what stands before a noun. */
  IntStream phraseHeads() {
    return IntStream.range(0, words.size()).filter(this::headsPhrase);
  }

  boolean headsPhrase(int word) {
    return heads.get(word) != word && !isBeforeNoun(categories.get(word));
  }

  private static boolean isBeforeNoun(Category category) {
    return category instanceof Functor functor
        && functor.isForward()
        && functor.argument().target().is("N");
  }

  /** The words that could head a clause whose subject is understood. */
  IntStream verbs() {
    return IntStream.range(0, words.size()).filter(this::headsClause);
  }

  boolean headsClause(int word) {
    return Roles.isNonFinite(categories.get(word));
  }

  /** A verb's possible answers: itself for no such clause, nobody, and each nearby noun. */
  List<Integer> subjectsOf(int verb) {
    List<Integer> answers = new ArrayList<>(List.of(verb, Roles.NOBODY));
    for (int word = Math.max(0, verb - REACH);
        word < Math.min(words.size(), verb + REACH);
        word++) {
      Category category = categories.get(word);
      if (category.arity() == 0 && (category.target().is("N") || category.target().is("NP"))) {
        answers.add(word);
      }
    }
    return answers;
  }

  Evidence ofFunction(int head) {
    int above = above(head);
    int object = below(head, 1);
    int inner = object == ABSENT ? ABSENT : below(object, 1);
    int modifier = below(object == ABSENT ? head : object, -1);
    long own = word(head);
    long[][] templates = {
      {},
      {own},
      {category(head)},
      {tag(head), suffix(head), category(head)},
      {own, category(head)},
      {own, word(above)},
      {own, category(head), category(above)},
      {own, tag(above), head < above ? 1 : 0},
      {own, word(object)},
      {own, tag(object), suffix(object)},
      {own, tag(object), category(head), tag(above)},
      {own, word(modifier)},
      {own, word(inner)},
      {own, word(head + 1)},
      {own, word(head - 1)},
      {word(object), tag(head)},
      {word(modifier), tag(head)},
      {word(above), category(head)},
      {own, word(above), word(object)},
      {own, word(above(above)), tag(above)},
      {category(head), category(above), tag(head - 1), tag(head + 1)},
      {category(head), tag(head), tag(object), tag(above)},
    };
    return evidence(templates);
  }

  Evidence ofSubject(int verb, int answer) {
    int above = above(verb);
    int higher = above(above);
    long kind = answer == verb ? 0 : answer == Roles.NOBODY ? 1 : linked(verb, answer) ? 2 : 3;
    long path = kind < 2 ? kind : Hashes.mix(path(verb, answer), kind);
    long[][] templates = {
      {kind},
      {path},
      {kind, category(verb)},
      {kind, tag(verb), category(above)},
      {kind, tag(verb), word(above)},
      {kind, word(above), word(higher)},
      {kind, category(above), category(higher), tag(verb)},
      {kind, word(verb), word(verb + 1)},
      {kind, word(verb - 1), tag(verb)},
      {path, tag(verb), category(above)},
      {path, word(above)},
      {path, word(answer)},
      {
        kind,
        tag(answer),
        (long) Integer.signum(answer - verb)
            * Integer.numberOfLeadingZeros(kind < 2 ? 0 : Math.abs(answer - verb))
      },
    };
    return evidence(templates);
  }

  /** Whether the grammar itself makes the word the verb's subject. */
  private boolean linked(int verb, int word) {
    return dependencies().stream()
        .anyMatch(d -> d.head() == verb && d.slot() == 1 && d.argument() == word);
  }

  /** How many steps up from the verb a word takes the noun as an argument, and in which slot. */
  private long path(int verb, int noun) {
    int steps = 0;
    for (int word = above(verb); word != ABSENT; word = above(word), steps++) {
      if (word == noun) {
        return Hashes.mix(steps, 0);
      }
      for (Dependency link : dependencies()) {
        if (link.head() == word && link.argument() == noun) {
          return Hashes.mix(
              Hashes.mix(steps, link.slot()), Hashes.of(link.category().target().feature()));
        }
      }
    }
    return ABSENT;
  }

  private static Evidence evidence(long[][] templates) {
    var evidence = new Evidence();
    for (int template = 0; template < templates.length; template++) {
      evidence.add(template, templates[template]);
    }
    return evidence;
  }

  private int above(int word) {
    return word == ABSENT || heads.get(word) == word ? ABSENT : heads.get(word);
  }

  /** A word's nearest dependent on the side of {@code step}. */
  private int below(int head, int step) {
    for (int word = head + step; word >= 0 && word < words.size(); word += step) {
      if (heads.get(word) == head) {
        return word;
      }
    }
    return ABSENT;
  }

  private long word(int at) {
    return at < 0 || at >= words.size() ? 0 : Hashes.of(folded(at));
  }

  private long tag(int at) {
    return hash(pos, at);
  }

  private long category(int at) {
    return hash(categories, at);
  }

  private long suffix(int at) {
    String word = at == ABSENT ? "" : folded(at);
    return at == ABSENT ? 0 : Hashes.of(word.substring(Math.max(0, word.length() - 3)));
  }

  private static long hash(List<?> values, int at) {
    return at < 0 || at >= values.size() ? 0 : Hashes.of(values.get(at).toString());
  }
}
