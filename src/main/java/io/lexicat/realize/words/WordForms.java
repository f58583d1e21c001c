package io.lexicat.realize.words;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import io.lexicat.logic.Agreement;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Inflection;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Questions;
import io.lexicat.logic.Relation;
import io.lexicat.logic.WordOrder;
import io.lexicat.realize.hypertag.NodeTags;
import io.lexicat.realize.hypertag.Word;
import io.lexicat.text.English;
import io.lexicat.text.Inflector;
import io.lexicat.text.Pronouns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The inflected forms of a logical form's nodes, with agreement and the case of pronouns. */
public final class WordForms {
  private static final Inflector ENGLISH = English.inflector();
  private static final Map<String, String> CLITICS =
      Map.of(
          "is", "'s", "has", "'s", "are", "'re", "am", "'m", "have", "'ve", "will", "'ll", "would",
          "'d", "had", "'d", "not", "n't", "us", "'s");
  private static final Map<String, String> BEFORE_NOT =
      Map.of("will", "wo", "can", "ca", "shall", "sha");

  private final LogicalForm form;
  private final List<NodeTags> tags;

  public WordForms(LogicalForm form, List<NodeTags> tags) {
    this.form = form;
    this.tags = tags;
  }

  /** A word for each of the node's lemmas, or two where the graph leaves the number open. */
  public List<Word> of(int n, Category category) {
    Node node = form.node(n);
    List<Word> words = new ArrayList<>(inflected(n, node, category));
    node.synonyms()
        .forEach(lemma -> words.addAll(inflected(n, node.withPredicate(lemma), category)));
    var use = new WordOrder.Use(n, true);
    words.replaceAll(
        word ->
            (node.has(Attribute.ELIDED) ? Word.of("", word.pos(), category) : contracted(n, word))
                .with(use));
    return words;
  }

  /** The word as a clitic, or as it is before <i>n't</i>. Some have no such form, and stay. */
  private Word contracted(int n, Word word) {
    String text = word.text();
    if (form.node(n).has(Attribute.CONTRACTED)) {
      boolean afterAm =
          text.equals("not")
              && form.parent(n)
                  .filter(
                      up ->
                          form.node(up.head()).predicate().equals("be")
                              && form.node(up.head()).has(Attribute.PRESENT)
                              && subjectOf(up.head()) == Agreement.FIRST_SINGULAR)
                  .isPresent();
      boolean opens = Questions.inverts(form, n) && form.parent(form.whole(n)).isEmpty();
      text = afterAm || opens ? text : CLITICS.getOrDefault(text, text);
    } else if (BEFORE_NOT.containsKey(text)
        && form.from(n).stream()
            .map(link -> form.node(link.dependent()))
            .anyMatch(one -> one.predicate().equals("not") && one.has(Attribute.CONTRACTED))) {
      text = BEFORE_NOT.get(text);
    }
    return text.equals(word.text()) ? word : Word.of(text, word.pos(), word.category());
  }

  private List<Word> inflected(int n, Node node, Category category) {
    String pos = tags.get(n).pos().best().label();
    if (!node.isTensed()) {
      return List.of(Word.of(untensed(n, node, category), pos, category));
    }
    boolean dropped =
        form.dependent(n, Relation.ARG0) == NONE
            && !category.toString().matches(".*NP\\[(thr|expl)].*");
    Agreement subject =
        node.has(Attribute.PLURAL)
            ? Agreement.PLURAL
            : node.has(Attribute.SINGULAR)
                ? Agreement.SINGULAR
                : dropped ? Agreement.EITHER : subjectOf(n);
    return (subject == Agreement.EITHER
            ? Stream.of(Agreement.SINGULAR, Agreement.PLURAL)
            : Stream.of(subject))
        .map(agreement -> tensed(node, pos, agreement, category))
        .distinct()
        .toList();
  }

  private static Word tensed(Node node, String pos, Agreement subject, Category category) {
    String lemma = node.predicate();
    boolean be = lemma.equals("be");
    boolean modal = Inflector.isModal(lemma);
    if (node.has(Attribute.PAST)) {
      return Word.of(
          be && subject == Agreement.PLURAL ? "were" : Inflection.of(lemma, node.attributes()),
          modal ? "MD" : "VBD",
          category);
    } else if (modal || (pos.equals("MD") && lemma.startsWith("'"))) {
      return Word.of(lemma, "MD", category);
    } else if (subject == Agreement.SINGULAR) {
      return Word.of(ENGLISH.thirdPerson(lemma), "VBZ", category);
    }
    return Word.of(!be ? lemma : subject == Agreement.PLURAL ? "are" : "am", "VBP", category);
  }

  private String untensed(int n, Node node, Category category) {
    String lemma = node.predicate();
    if (node.isParticiple()) {
      return Inflection.of(lemma, node.attributes());
    } else if (node.has(Attribute.COMPARATIVE)) {
      return ENGLISH.comparative(lemma);
    } else if (node.has(Attribute.SUPERLATIVE)) {
      return ENGLISH.superlative(lemma);
    } else if (Pronouns.isPersonal(lemma) && !(lemma.equals("I") && isNumeral(n, category))) {
      return pronoun(n, category);
    }
    int noun =
        form.adjunction(n)
            .filter(link -> link.relation() == Relation.DET)
            .map(Link::head)
            .orElse(NONE);
    boolean plural = node.has(Attribute.PLURAL) || (noun != NONE && isPluralNoun(noun));
    return switch (plural ? lemma : "") {
      case "" -> lemma;
      case "this" -> "these";
      case "that" -> "those";
      case "a" -> noun == NONE || isCounted(noun) ? lemma : "";
      default -> node.has(Attribute.PLURAL) ? ENGLISH.plural(lemma) : lemma;
    };
  }

  private boolean isPluralNoun(int noun) {
    int first = form.dependent(noun, Relation.FIRST);
    Node node = form.node(noun);
    return first != NONE
        ? isPluralNoun(first)
        : node.has(Attribute.PLURAL)
            || (isNumber(noun) && node.predicate().matches("(?!one$)\\p{Lower}+"));
  }

  /** A plural keeps its indefinite article only as a quantity or a kind: a few days, a series. */
  private boolean isCounted(int noun) {
    String lemma = form.node(noun).predicate();
    return isNumber(noun)
        || ENGLISH.plural(lemma).equals(lemma)
        || form.from(noun).stream()
            .filter(link -> link.relation() == Relation.MOD)
            .map(Link::dependent)
            .anyMatch(
                n -> isNumber(n) || form.node(n).predicate().matches("few|many|couple|dozen"));
  }

  /** <i>I</i> as in <i>type I</i>. */
  private boolean isNumeral(int n, Category category) {
    return form.node(n).has(Attribute.SINGULAR)
        || category.target().equals(Categories.N)
        || category.isModifier();
  }

  private boolean isNumber(int n) {
    return tags.get(n).pos().best().label().equals("CD");
  }

  private String pronoun(int n, Category category) {
    String lemma = form.node(n).predicate();
    if (category instanceof Functor functor && functor.isDeterminer()) {
      return Pronouns.possessive(lemma);
    }
    int whole = form.whole(n);
    boolean nominative =
        form.parent(whole).isEmpty()
            || form.to(whole).stream()
                .filter(
                    link -> link.relation() == Relation.ARG0 && !form.isBelow(link.head(), whole))
                .anyMatch(link -> form.node(link.head()).isTensed() || link.head() < form.roots());
    return nominative ? lemma : Pronouns.object(lemma);
  }

  private Agreement subjectOf(int verb) {
    return Agreement.of(form, verb, n -> tags.get(n).pos().best().label().matches("NNP?|VB|W.*"));
  }
}
