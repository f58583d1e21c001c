package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Negates a compact form's verb or affirms it, with the words that depend on that: <i>any</i>,
 * <i>no</i>, <i>yet</i>.
 */
record Polarities(LogicalForm given, FormEditor form) {
  /** Returns why the result is no good sentence, if it is not. */
  Optional<String> set(int verb, Attribute polarity) {
    List<Integer> words = new ArrayList<>();
    collect(verb, true, words);
    boolean negative =
        given.node(verb).has(Attribute.NEGATIVE) || words.stream().anyMatch(n -> negates(n, verb));
    if (negative == (polarity == Attribute.NEGATIVE)) {
      return Optional.empty();
    }
    form.set(verb, polarity);
    if (polarity == Attribute.NEGATIVE) {
      negate(verb, words);
      return Optional.empty();
    }
    if (given.node(verb).has(Attribute.NEGATIVE) && given.node(verb).has(Attribute.CONTRACTED)) {
      form.clear(verb, "style");
    }
    words.forEach(n -> affirm(n, verb));
    return words.stream()
        .map(this::word)
        .filter(word -> List.of("neither", "nor", "until", "till").contains(word))
        .findFirst()
        .map(word -> "\"" + word + "\" needs the negation");
  }

  private String word(int node) {
    return given.node(node).predicate();
  }

  private int parent(int node) {
    return given.parent(node).map(Link::head).orElse(NONE);
  }

  /** The words of a clause, without those of the finite and relative clauses inside it. */
  private void collect(int node, boolean top, List<Integer> words) {
    for (Link link : given.children(node)) {
      int below = link.dependent();
      if (given.node(below).get("tense").isEmpty()
          && link.relation() != Relation.GEN_REL
          && !(top && link.relation().isConjunct())
          && !word(below).equals("without")) {
        words.add(below);
        collect(below, false, words);
      }
    }
  }

  /** The <i>no</i> of an argument negates its clause, and that of <i>with no money</i> does not. */
  private boolean negates(int node, int verb) {
    int phrase =
        given.to(node, Relation.DET::equals).isPresent() || word(parent(node)).matches("one|longer")
            ? parent(node)
            : node;
    boolean near =
        parent(phrase) == verb
            || (given.to(parent(phrase), Relation::isArgument).isPresent()
                && parent(parent(phrase)) == verb
                && given.to(phrase, Relation::isArgument).isPresent());
    return near
        && (Usage.NEGATIVE_PAIRS.containsKey(word(node))
            || word(node).matches("neither|nor")
            || (word(node).equals("not") && parent(node) == verb)
            || (Usage.NEGATIVE_ADVERBS.contains(word(node))
                && !word(node).matches("ever|anymore")));
  }

  private void negate(int verb, List<Integer> words) {
    int subject = Questions.subject(given, verb);
    for (int n : words) {
      boolean adverb =
          parent(n) == verb
              && given.from(n).isEmpty()
              && given.to(n, Relation.MOD::equals).isPresent();
      if (adverb && word(n).matches("already|too")) {
        form.rename(n, word(n).equals("too") ? "either" : "yet");
        form.set(n, Attribute.END);
      } else if (adverb
          && given.node(n).has(Attribute.MIDDLE)
          && (given.node(verb).has(Attribute.IMPERATIVE)
              || Usage.OUTSIDE_NEGATION.contains(word(n)))) {
        // What stood first in a command stays before its "do".
        form.set(n, Attribute.EARLY);
      } else if (word(n).startsWith("some")
          && !given.isBelow(n, subject)
          && given.from(n).isEmpty()) {
        Usage.POLARITY_PAIRS.forEach(
            (negative, positive) -> {
              if (positive.equals(word(n))) {
                form.rename(n, negative);
              }
            });
      }
    }
  }

  private void affirm(int n, int verb) {
    String word = word(n);
    int above = parent(n);
    boolean negates = negates(n, verb);
    if (Usage.NEGATIVE_ADVERBS.contains(word)
        || (word.equals("longer")
            && given.from(n).stream().anyMatch(link -> word(link.dependent()).equals("no")))) {
      form.removePhrase(n);
    } else if (word.equals("all") && word(above).equals("at") && given.from(n).isEmpty()) {
      form.removePhrase(above);
    } else if (word.equals("no") && word(above).equals("one") && negates) {
      form.rename(above, "someone");
      form.remove(n);
    } else if (word.matches("any|no")
        && given.to(n, Relation.DET::equals).isPresent()
        && (negates || word.equals("any"))) {
      boolean countable =
          given.node(above).has(Attribute.SINGULAR) && !Usage.MASS_NOUNS.contains(word(above));
      form.rename(n, countable ? "a" : "some");
    } else if (negates && Usage.NEGATIVE_PAIRS.containsKey(word)) {
      form.rename(n, Usage.NEGATIVE_PAIRS.getOrDefault(word, word));
    } else if (Usage.POLARITY_PAIRS.containsKey(word)
        && (word.startsWith("any")
            || (above == verb
                && given.node(n).get("place").filter(Attribute.FRONT::equals).isEmpty()))) {
      form.rename(n, Usage.POLARITY_PAIRS.getOrDefault(word, word));
      if (word.equals("yet")) {
        form.set(n, Attribute.MIDDLE);
      }
    }
  }
}
