package io.lexicat.logic;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.text.English;
import io.lexicat.text.Pronouns;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Gives a form that was written by hand what its writer takes for granted, and a parsed one states.
 */
final class Defaults {
  private final LogicalForm given;
  private final FormEditor form;

  private final Predicate<String> known;

  private Defaults(LogicalForm given, Predicate<String> known) {
    this.known = known;
    this.given = given;
    this.form = new FormEditor(given);
  }

  static LogicalForm of(LogicalForm given, Predicate<String> known) {
    if (given.size() == 0 || given.isParsed()) {
      return given;
    }
    var defaults = new Defaults(given, known);
    for (int n = 0; n < given.size(); n++) {
      defaults.addNumber(n);
      defaults.inflectComplement(n);
    }
    return defaults.form.finish();
  }

  /** A noun is plural if it is spelled so or is counted, and a subject is otherwise singular. */
  private void addNumber(int n) {
    Node node = given.node(n);
    String word = node.predicate();
    boolean nominal =
        (node.has(Attribute.PLURAL)
                || given.dependent(n, Relation.DET) != NONE
                || given.dependent(n, Relation.GEN_OWN) != NONE
                || given.to(given.whole(n), Relation::isArgument).isPresent())
            && given.from(n).stream()
                .noneMatch(link -> link.relation().isArgument() || link.relation() == Relation.NEXT)
            && node.without("num").isBare()
            && !node.has(Attribute.SINGULAR)
            && !Pronouns.isPersonal(word)
            && !Usage.counts(word);
    if (!nominal) {
      return;
    }
    boolean common =
        word.codePoints().allMatch(c -> Character.isLowerCase(c) || c == ' ' || c == '-')
            && !Usage.UNITS.contains(word);
    String lemma = English.lemmatizer().lemma(word, "NNS");
    boolean counted =
        given.children(n).stream()
            .anyMatch(
                link ->
                    link.relation().isAdjunct()
                        && Usage.counts(given.node(link.dependent()).predicate()));
    // Nothing but its being a word tells "dogs" from the name "adidas".
    boolean noun = known.test(lemma) || node.has(Attribute.PLURAL) || !given.from(n).isEmpty();
    // "Axis" has an irregular plural of its own, and so is none.
    boolean singular = !English.inflector().plural(word).startsWith(word);
    if (Usage.PLURAL_NOUNS.contains(word)) {
      verbsOf(n).forEach(verb -> form.set(verb, Attribute.PLURAL));
    } else if (common
        && noun
        && !singular
        && !lemma.equals(word)
        && English.inflector().plural(lemma).equals(word)
        && !word.matches("(our|your|their|her|it|hi|thi)s|.*selves")) {
      form.rename(n, lemma);
      form.set(n, Attribute.PLURAL);
    } else if (common && counted && !Usage.NO_NUMBER.contains(word)) {
      form.set(n, Attribute.PLURAL);
    } else if (!counted
        && !node.has(Attribute.PLURAL)
        && !Usage.NO_NUMBER.contains(word)
        && verbsOf(n).findAny().isPresent()) {
      form.set(n, Attribute.SINGULAR);
    }
  }

  /** The finite verbs whose subject a node is. */
  private Stream<Integer> verbsOf(int n) {
    return given.to(n).stream()
        .map(Link::head)
        .filter(
            verb -> Auxiliaries.isFinite(given.node(verb)) && Questions.subject(given, verb) == n);
  }

  /** A verb that shares its subject is a gerund or an infinitive, as the word above it demands. */
  private void inflectComplement(int n) {
    Node node = given.node(n);
    Link up =
        given
            .parent(given.whole(n))
            .filter(link -> link.relation().isArgument() && link.relation() != Relation.ARG0)
            .orElse(null);
    int subject = Questions.subject(given, n);
    if (up == null
        || subject == NONE
        || given.isBelow(subject, n)
        || Auxiliaries.isFinite(node)
        || node.get("marker").isPresent()
        || node.get("degree").isPresent()) {
      return;
    }
    String head = given.node(up.head()).predicate();
    boolean marked =
        node.get("aspect").filter(value -> value != Attribute.SIMPLE).isPresent()
            || node.has(Attribute.PASSIVE);
    boolean gerund =
        (Usage.TAKES_GERUND.contains(head) || Usage.PREPOSITIONS.contains(head))
            && given.dependent(up.head(), Relation.ARG2) == NONE;
    if (gerund && !marked && Usage.rank(node.predicate()).isEmpty()) {
      form.set(n, Attribute.PROGRESSIVE);
    } else if (gerund
        && !node.has(Attribute.PROGRESSIVE)
        && marked
        && !head.matches("when|while|keep")) {
      form.set(n, Attribute.WITH_ING);
    } else if (marked
        && Usage.TAKES_INFINITIVE.contains(head)
        && !(node.has(Attribute.PROGRESSIVE)
            && head.matches("begin|continue|start|try|like|love|hate|prefer|mean|need"))) {
      form.set(n, Attribute.WITH_TO);
    }
  }
}
