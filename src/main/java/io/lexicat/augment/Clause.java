package io.lexicat.augment;

import static io.lexicat.augment.Trees.phrase;
import static io.lexicat.augment.Trees.word;

import io.lexicat.text.English;
import io.lexicat.text.Inflector;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Set;

/**
 * A subject and a verb phrase whose first child is its tensed verb.
 *
 * @param plural whether the verb agrees as with "they"; so it does with "I" and "you"
 */
record Clause(Tree subject, Tree predicate, boolean plural) {

  private static final Set<String> PLURAL_PRONOUNS = Set.of("i", "you", "we", "they");

  static Clause of(Tree subject, Tree predicate) {
    return new Clause(Trees.labelled("NP-SBJ", subject), predicate, isPlural(subject));
  }

  static boolean isPlural(Tree nounPhrase) {
    if (nounPhrase.isLeaf()) {
      return nounPhrase.is("NNS")
          || nounPhrase.is("NNPS")
          || PLURAL_PRONOUNS.contains(Trees.lower(nounPhrase));
    }
    boolean modified = nounPhrase.child(0).is("NP") && !Trees.last(nounPhrase).isLeaf();
    return nounPhrase.children().stream().anyMatch(child -> child.is("CC"))
        || isPlural(modified ? nounPhrase.child(0) : Trees.last(nounPhrase));
  }

  Tree tree() {
    return phrase("S", subject, predicate);
  }

  Tree verb() {
    return predicate.child(0);
  }

  String lemma() {
    return English.lemmatizer().lemma(verb().text(), verb().name());
  }

  /** Whether the verb goes before the subject of a question, with no need of "do". */
  boolean inverts() {
    boolean governsVerb = predicate.children().stream().anyMatch(child -> child.is("VP"));
    return verb().is("MD")
        || lemma().equals("be")
        || (governsVerb && (lemma().equals("have") || lemma().equals("do")));
  }

  Clause with(Tree other) {
    return new Clause(subject, other, plural);
  }

  /** The clause with another subject, and the verb agreeing with it. */
  Clause withSubject(Tree other, boolean isPlural) {
    var changed = new Clause(Trees.labelled("NP-SBJ", other), predicate, isPlural);
    return changed.inTense(verb().is("VBD"));
  }

  /** The clause in the past or the present. A modal stays as it is. */
  Clause inTense(boolean past) {
    return verb().is("MD") ? this : with(predicate.withChild(0, tensed(lemma(), past)));
  }

  private Tree tensed(String lemma, boolean past) {
    String tag = past ? "VBD" : plural ? "VBP" : "VBZ";
    if (lemma.equals("be")) {
      boolean first = subject.words().stream().map(Trees::lower).toList().equals(List.of("i"));
      return word(
          tag, past ? (plural && !first ? "were" : "was") : first ? "am" : plural ? "are" : "is");
    }
    Inflector inflector = English.inflector();
    return word(tag, past ? inflector.past(lemma) : plural ? lemma : inflector.thirdPerson(lemma));
  }

  /** The verb phrase in its bare form. The verb must be no modal. */
  Tree bare() {
    return predicate.withChild(0, word("VB", lemma()));
  }

  /** The clause with this auxiliary before its bare verb phrase. */
  Clause under(Tree auxiliary) {
    return with(phrase("VP", auxiliary, bare()));
  }

  /** The clause with a verb that can invert or be negated. */
  Clause supported() {
    return inverts() ? this : under(tensed("do", verb().is("VBD")));
  }

  Clause negated() {
    Clause supported = supported();
    return with(supported.predicate.replacing(1, 1, List.of(word("RB", "not"))));
  }

  /** The clause as a direct question has it. */
  Tree inverted() {
    return Trees.labelled("SQ", supported().predicate.replacing(1, 1, List.of(subject)));
  }
}
