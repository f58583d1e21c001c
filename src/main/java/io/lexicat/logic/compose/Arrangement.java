package io.lexicat.logic.compose;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.logic.Agreement;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.FormEditor;
import io.lexicat.logic.FunctionWord;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Modifiers;
import io.lexicat.logic.Node;
import io.lexicat.logic.Places;
import io.lexicat.logic.Questions;
import io.lexicat.logic.Relation;
import io.lexicat.logic.WordOrder;
import io.lexicat.text.Inflector;
import io.lexicat.text.Spelling;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives a form the features that say how its sentence arranged the clauses, where the meaning
 * leaves a choice.
 */
final class Arrangement {
  private final Draft draft;
  private final LogicalForm given;
  private final WordOrder order;
  private final FormEditor form;

  Arrangement(Draft draft, WordOrder order, FormEditor form) {
    this.draft = draft;
    this.given = draft.form();
    this.order = order;
    this.form = form;
  }

  void note() {
    for (int n = 0; n < given.size(); n++) {
      int node = n;
      given
          .parent(n)
          .ifPresent(
              up -> {
                place(up).ifPresent(place -> form.set(node, place));
                if (mayHaveThat(up) || mayHaveTo(up)) {
                  form.set(node, Attribute.UNMARKED);
                }
              });
      if (given.node(n).isTensed()) {
        inversion(n).ifPresent(value -> form.set(node, value));
        number(n).ifPresent(value -> form.set(node, value));
      }
    }
    int[] nodes = draft.nodes();
    for (int at = 0; at < nodes.length; at++) {
      int served = draft.served().get(at);
      Token token = draft.tokens().get(at);
      if (nodes[at] == NONE && served != NONE) {
        Stream.of(FunctionWord.values())
            .filter(word -> word.category().equals(token.category()))
            .flatMap(word -> word.marker().stream())
            .forEach(marker -> form.set(nodes[served], marker));
      }
    }
  }

  private Optional<Attribute> place(Link up) {
    int n = up.dependent();
    int verb = given.content(up.head());
    if (up.relation() == Relation.PUNCT) {
      return Optional.of(order.precedes(n, verb) ? Attribute.FRONT : Attribute.END);
    } else if (!draft.token(verb).isVerb() && !given.node(verb).isTensed()) {
      // A word with an object of its own follows its head in any case.
      boolean free = up.relation() == Relation.MOD && draft.token(n).category().isModifier();
      return Optional.of(Attribute.END).filter(any -> free && order.precedes(verb, n));
    }
    boolean before = order.precedes(n, verb);
    if (up.relation().isArgument() && up.relation() != Relation.ARG0) {
      boolean quoted = given.dependent(n, Relation.OPEN) != NONE;
      return before && given.node(verb).isTensed()
          ? Optional.of(Attribute.FRONT)
          : Optional.of(Attribute.END).filter(any -> quoted && !before && isClause(n));
    } else if (up.relation() != Relation.MOD
        || given.node(n).predicate().equals("not")
        || draft.token(verb).category().target().is("N")) {
      return Optional.empty();
    }
    boolean ofClause =
        Modifiers.core(draft.token(given.content(n)).category())
            .map(core -> core.argument() instanceof Atom)
            .orElse(
                given.dependent(verb, Relation.ARG0) == NONE
                    || order.precedes(n, given.dependent(verb, Relation.ARG0)));
    Stream<Attribute> places =
        !before
            ? Stream.of(Attribute.END, Attribute.INNER)
            : ofClause
                ? Stream.of(Attribute.FRONT, Attribute.MIDDLE)
                : Stream.of(Attribute.MIDDLE, Attribute.FRONT);
    return places
        .filter(
            place ->
                Places.of(given, n, place).stream()
                    .allMatch(wish -> order.precedes(wish.before(), wish.after())))
        .findFirst();
  }

  private boolean isClause(int n) {
    return given.node(given.content(n)).isTensed();
  }

  private boolean mayHaveThat(Link up) {
    int n = up.dependent();
    if (!isClause(n)
        || !order.precedes(up.head(), n)
        || given.dependent(n, Relation.OPEN) != NONE) {
      return false;
    }
    Token head = draft.token(up.head());
    return up.relation() == Relation.GEN_REL
        || (up.relation().isArgument()
            && (head.isVerb() || head.pos().startsWith("JJ"))
            && head.category().toString().contains("/S[dcl]"));
  }

  private boolean mayHaveTo(Link up) {
    Node head = given.node(up.head());
    Category kind = draft.token(given.content(up.dependent())).category().target();
    // Many an adjective could be taken for a verb.
    boolean ofObject = kind.equals(Categories.clause("adj")) && up.relation() == Relation.ARG2;
    return (ofObject || kind.equals(Categories.clause("b")))
        && !head.predicate().equals("do")
        && !Inflector.isModal(head.predicate())
        && !head.has(Attribute.IMPERATIVE);
  }

  private Optional<Attribute> inversion(int verb) {
    int subject = given.dependent(verb, Relation.ARG0);
    if (subject == NONE) {
      return Optional.of(Attribute.UNINVERTED)
          .filter(
              any ->
                  Questions.inverts(given, verb)
                      && !draft.token(verb).category().target().feature().equals("q"));
    }
    boolean inverted = order.precedes(verb, subject);
    boolean fronted =
        given.children(verb).stream()
            .anyMatch(
                link ->
                    link.relation().isArgument()
                        && link.dependent() != subject
                        && order.precedes(link.dependent(), verb));
    return fronted || inverted != Questions.inverts(given, verb)
        ? Optional.of(inverted ? Attribute.INVERTED : Attribute.UNINVERTED)
        : Optional.empty();
  }

  /**
   * A verb has a number of its own where its subject does not give it, as in <i>the staff are</i>.
   */
  private Optional<Attribute> number(int verb) {
    Node node = given.node(verb);
    String word = Spelling.plain(draft.token(verb).word()).toLowerCase(Locale.ROOT);
    boolean present = node.has(Attribute.PRESENT) && !Inflector.isModal(node.predicate());
    boolean plural =
        word.matches("were|are|'re")
            || (present && (word.equals(node.predicate()) || word.equals("'ve")));
    boolean singular = word.equals("was") || (present && !plural && word.endsWith("s"));
    boolean dropped =
        given.dependent(verb, Relation.ARG0) == NONE
            && !draft.token(verb).category().toString().matches(".*NP\\[(thr|expl)].*");
    Agreement subject = dropped ? Agreement.EITHER : Agreement.of(given, verb, n -> false);
    if (subject == Agreement.FIRST_SINGULAR) {
      return Optional.of(Attribute.PLURAL).filter(any -> word.equals("were"));
    }
    return plural && subject != Agreement.PLURAL
        ? Optional.of(Attribute.PLURAL)
        : Optional.of(Attribute.SINGULAR).filter(any -> singular && subject != Agreement.SINGULAR);
  }
}
