package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import java.util.Optional;
import java.util.Set;

/** Moves a question's wh-word to the front, and says which clauses are inverted. */
public final class Questions {
  private static final Set<String> PRONOUNS = Set.of("who", "whom", "what", "which");
  private static final Set<String> DETERMINERS = Set.of("what", "which", "whose");
  private static final Set<String> ADVERBS = Set.of("why", "where", "when", "how");

  private Questions() {}

  /** Makes the wh-word that a question has in its place, however deep, the head of the question. */
  static void front(FormEditor form, LogicalForm given, int clause) {
    if (!given.node(clause).has(Attribute.INTERROGATIVE)
        || given.node(clause).has(Attribute.UNINVERTED)
        || !Auxiliaries.isFinite(given.node(clause))) {
      return;
    }
    for (int n = clause + 1; n < given.size(); n++) {
      Link up = given.parent(n).orElse(new Link(NONE, Relation.MOD, n));
      String word = given.node(n).predicate();
      if (!given.from(n).isEmpty() || !given.isBelow(n, clause)) {
        continue;
      }
      if (up.relation().isArgument() && PRONOUNS.contains(word)) {
        form.putOver(clause, n);
        form.link(n, Relation.BODY, clause);
        return;
      } else if ((up.relation() == Relation.DET && DETERMINERS.contains(word))
          || (up.relation() == Relation.MOD && up.head() == clause && ADVERBS.contains(word))) {
        form.unlink(up);
        form.putOver(clause, n);
        form.link(n, Relation.ARG1, up.head());
        form.link(n, Relation.ARG2, up.head() == clause ? NONE : clause);
        return;
      }
    }
  }

  /**
   * Whether it is an adverb such as <i>why</i>, or a relative pronoun, whose noun fills the gap.
   */
  static boolean takesWholeClause(LogicalForm form, int word) {
    String predicate = form.node(word).predicate();
    return ADVERBS.contains(predicate)
        || (PRONOUNS.contains(predicate) && form.adjunction(word).isPresent());
  }

  /**
   * Whether a node is the finite verb of a direct question, and its subject is not what is asked
   * for.
   */
  public static boolean inverts(LogicalForm form, int verb) {
    if (!Auxiliaries.isFinite(form.node(verb)) || form.node(verb).has(Attribute.UNINVERTED)) {
      return false;
    }
    int whole = form.whole(verb);
    if (form.node(verb).has(Attribute.INTERROGATIVE)
        || form.node(whole).has(Attribute.INTERROGATIVE)) {
      return form.node(verb).has(Attribute.INVERTED) || !quotes(form, verb);
    }
    Optional<Link> up = form.parent(whole).filter(link -> link.relation().isArgument());
    if (up.isEmpty() || !asks(form, up.get().head())) {
      return false;
    }
    int asking = up.get().head();
    int subject = subject(form, verb);
    boolean asksForSubject =
        subject == asking || (subject != NONE && subject == form.dependent(asking, Relation.ARG1));
    return !asksForSubject;
  }

  /** What a verb agrees with. */
  static int subject(LogicalForm form, int verb) {
    return form.dependent(
        verb, form.node(verb).has(Attribute.PASSIVE) ? Relation.ARG1 : Relation.ARG0);
  }

  /** The question mark of <i>She asked, "Why?"</i> is the root's, and the question is not. */
  static boolean quotes(LogicalForm form, int verb) {
    return form.from(verb).stream()
        .map(Link::dependent)
        .anyMatch(
            n ->
                form.dependent(n, Relation.OPEN) != NONE
                    && (form.node(n).isTensed() || isWhWord(form.node(n).predicate())));
  }

  private static boolean isWhWord(String word) {
    return PRONOUNS.contains(word) || DETERMINERS.contains(word) || ADVERBS.contains(word);
  }

  /** Whether a node is the wh-word at the head of a direct question. */
  public static boolean asks(LogicalForm form, int n) {
    return form.node(n).has(Attribute.INTERROGATIVE) && isWhWord(form.node(n).predicate());
  }
}
