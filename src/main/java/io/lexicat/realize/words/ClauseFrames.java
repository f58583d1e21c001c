package io.lexicat.realize.words;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Questions;
import io.lexicat.logic.Relation;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Inflector;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Corrects a node's hypertags by what the grammar of questions requires. Corpora have few
 * questions, and many of those are not inverted.
 */
record ClauseFrames(LogicalForm form) {
  /**
   * What is left of the probability of a category that goes against that. It is still a last
   * resort.
   */
  static final double WRONG = 1e-4;

  private static final List<String> COPULAS =
      List.of("(S[q]/(S[adj]\\NP))/NP", "(S[q]/NP)/NP", "(S[q]/PP)/NP", "(S[q]/NP)/NP[thr]");
  private static final List<String> BEFORE_PREDICATE =
      List.of("(S\\NP)/(S\\NP)", "(S[adj]\\NP)/(S[adj]\\NP)", "NP/NP", "PP/PP");

  /** The best first. */
  List<ScoredTag> ranked(int n, List<ScoredTag> hypertags) {
    if (Questions.inverts(form, n) && isOperator(n)) {
      return corrected(hypertags, inverted(n), category -> category.target().feature().equals("q"));
    }
    if (form.to(n, Relation.MOD::equals)
        .map(Link::head)
        .filter(
            verb -> Questions.inverts(form, verb) && isOperator(verb) && formOfNext(verb).isEmpty())
        .isPresent()) {
      return withClausal(hypertags);
    }
    boolean afterSubject =
        form.node(n).predicate().equals("not")
            && form.parent(n)
                .flatMap(up -> form.parent(up.head()))
                .filter(up -> up.relation() == Relation.ARG1 && Questions.inverts(form, up.head()))
                .isPresent();
    return afterSubject
        ? corrected(
            hypertags,
            BEFORE_PREDICATE,
            category -> category instanceof Functor functor && functor.isForward())
        : hypertags;
  }

  /** Takes some categories that are right in any case, and the test for the hypertagger's. */
  private static List<ScoredTag> corrected(
      List<ScoredTag> hypertags, List<String> usual, Predicate<Category> right) {
    List<ScoredTag> tags = new ArrayList<>();
    for (ScoredTag tag : hypertags) {
      if (!usual.contains(tag.label())) {
        tags.add(
            right.test(Category.parse(tag.label()))
                ? tag
                : new ScoredTag(tag.label(), WRONG * tag.probability()));
      }
    }
    for (String label : usual) {
      double own =
          hypertags.stream()
              .filter(tag -> tag.label().equals(label))
              .mapToDouble(ScoredTag::probability)
              .sum();
      tags.add(new ScoredTag(label, Math.max(own, 0.5 / usual.size())));
    }
    return TagChoices.ofUnsorted(tags.toArray(ScoredTag[]::new)).tags();
  }

  /** An inverted copula has no verb phrase, so what follows it modifies the whole question. */
  private static List<ScoredTag> withClausal(List<ScoredTag> hypertags) {
    Map<String, Double> tags = new LinkedHashMap<>();
    for (ScoredTag tag : hypertags) {
      tags.merge(tag.label(), tag.probability(), Math::max);
      tags.merge(
          tag.label().replaceFirst("^(\\(*)\\(S\\\\NP\\)\\\\\\(S\\\\NP\\)", "$1S\\\\S"),
          tag.probability(),
          Math::max);
    }
    return TagChoices.ofUnsorted(
            tags.entrySet().stream()
                .map(tag -> new ScoredTag(tag.getKey(), tag.getValue()))
                .toArray(ScoredTag[]::new))
        .tags();
  }

  private List<String> inverted(int n) {
    String subject = form.dependent(n, Relation.ARG0) == NONE ? "NP[thr]" : "NP";
    return formOfNext(n)
        .map(next -> List.of("(S[q]/(S[" + next + "]\\" + subject + "))/" + subject))
        .orElse(form.node(n).predicate().equals("be") ? COPULAS : List.of());
  }

  /** The form of the verb that the node takes, if it is an auxiliary. */
  private Optional<String> formOfNext(int n) {
    int next = form.dependent(n, Relation.ARG1);
    if (next == NONE) {
      return Optional.empty();
    }
    int first = form.dependent(next, Relation.FIRST);
    Node verb = form.node(first == NONE ? next : first);
    if (verb.has(Attribute.PERFECT)
        || verb.has(Attribute.PROGRESSIVE)
        || verb.has(Attribute.PASSIVE)) {
      return Optional.of(
          verb.has(Attribute.PERFECT) ? "pt" : verb.has(Attribute.PASSIVE) ? "pss" : "ng");
    }
    String lemma = form.node(n).predicate();
    return Optional.of("b").filter(any -> lemma.equals("do") || Inflector.isModal(lemma));
  }

  private boolean isOperator(int n) {
    return form.node(n).predicate().equals("be") || formOfNext(n).isPresent();
  }
}
