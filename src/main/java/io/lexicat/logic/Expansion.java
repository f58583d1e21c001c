package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.text.English;
import io.lexicat.text.Pronouns;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Gives a form a node for each word that its features call for, as a parse's form has them. The
 * hypertagger and the chart then need to know only that one shape.
 */
public final class Expansion {

  private static final Set<String> PREPOSITIONS =
      Set.of("about", "against", "at", "by", "for", "from", "in", "of", "on", "to", "upon", "with");

  private final LogicalForm given;
  private final FormEditor form;

  private Expansion(LogicalForm given) {
    this.given = given;
    this.form = new FormEditor(given);
  }

  /**
   * Returns the form itself if it has every node already.
   *
   * @param known tells the lemmas that were seen in training
   */
  public static LogicalForm of(LogicalForm form, Predicate<String> known) {
    return new Expansion(Defaults.of(PassiveSubjects.lowered(form), known)).expand();
  }

  private LogicalForm expand() {
    for (int n = 0; n < given.size(); n++) {
      addParticle(n);
      addDegree(n);
      addReflexives(n);
      mendBody(n);
      if (given.node(n).has(Attribute.IMPERATIVE)
          && given.node(n).has(Attribute.PRESENT)
          && given.dependent(n, Relation.ARG0) == NONE) {
        form.clear(n, "tense");
      }
    }
    if (given.roots() == 1
        && given.node(0).get("mood").isEmpty()
        && Auxiliaries.isFinite(given.node(given.content(0)))) {
      form.set(0, Attribute.DECLARATIVE);
    }
    JoinedClauses.in(given).forEach(joined -> joined.separate(form));
    for (int n = 0; n < given.size(); n++) {
      Questions.front(form, given, n);
    }
    LogicalForm fronted = form.finish();
    var clauses = new FormEditor(fronted);
    int[] firsts = new int[fronted.size()];
    for (int n = 0; n < fronted.size(); n++) {
      firsts[n] = new Auxiliaries(clauses, n, Questions.inverts(fronted, n)).add();
    }
    for (JoinedClauses joined : JoinedClauses.in(fronted)) {
      if (joined.sharesAuxiliary()) {
        joined.shareAuxiliary(clauses, joined.verbs().stream().map(verb -> firsts[verb]).toList());
      }
    }
    return clauses.finish();
  }

  /** OpenCCG spells a verb with its particle as <i>pick_up</i>. */
  private void addParticle(int n) {
    String predicate = given.node(n).predicate();
    int cut = Math.max(predicate.lastIndexOf('_'), predicate.lastIndexOf(' '));
    boolean verb =
        Auxiliaries.isFinite(given.node(n))
            || given.node(n).get("voice").isPresent()
            || given.dependent(n, Relation.ARG0) != NONE;
    if (verb && cut > 0 && Usage.PARTICLES.contains(predicate.substring(cut + 1))) {
      form.rename(n, predicate.substring(0, cut));
      form.link(n, Relation.MOD, form.add(n, predicate.substring(cut + 1)));
    }
  }

  private void addDegree(int n) {
    Node node = given.node(n);
    if (node.get("degree").isPresent() && !English.inflector().hasDegrees(node.predicate())) {
      form.clear(n, "degree");
      form.link(n, Relation.MOD, form.add(n, node.has(Attribute.COMPARATIVE) ? "more" : "most"));
    }
  }

  /** A verb's subject is its object too, or that of its preposition. */
  private void addReflexives(int verb) {
    int subject = given.dependent(verb, Relation.ARG0);
    for (Link link : subject == NONE ? List.<Link>of() : given.to(subject)) {
      boolean ofPreposition =
          given.parent(link.head()).filter(up -> up.head() == verb).isPresent()
              && given.from(link.head()).size() == 1
              && given.node(link.head()).isBare()
              && PREPOSITIONS.contains(given.node(link.head()).predicate());
      if (link.relation() != Relation.ARG0
          && link.relation().isArgument()
          && (link.head() == verb || ofPreposition)) {
        Node doer = given.node(subject);
        boolean several =
            doer.has(Attribute.PLURAL) || given.dependent(subject, Relation.NEXT) != NONE;
        form.unlink(link);
        form.link(
            link.head(),
            link.relation(),
            form.add(subject, Pronouns.reflexive(doer.predicate(), several)));
      }
    }
  }

  /**
   * A wh-word has its clause as its body only if it fills a gap in that. Otherwise the clause is
   * its argument.
   */
  private void mendBody(int n) {
    int body = given.dependent(n, Relation.BODY);
    boolean fills = given.to(n).stream().anyMatch(link -> given.isBelow(link.head(), body));
    if (body != NONE
        && !fills
        && given.from(n).stream().filter(link -> link.relation().isArgument()).count() == 1
        && Questions.takesWholeClause(given, n)) {
      form.unlink(new Link(n, Relation.BODY, body));
      form.link(n, Relation.ARG1, body);
    }
  }
}
