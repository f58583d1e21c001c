package io.lexicat.serve.inception;

import io.lexicat.base.LexicatException;
import io.lexicat.text.Span;
import java.util.Optional;
import org.w3c.dom.Element;

/** The feature of a layer for which suggestions are wanted. */
record Layer(XmiDocument document, Types types, String type, String feature) {
  private static final String PREDICTED = "inception_internal_predicted";
  static final String GOVERNOR = "Governor";
  private static final String DEPENDENT = "Dependent";

  Layer {
    if (!type.matches("[\\p{L}_][\\p{L}\\w]*(\\.[\\p{L}_][\\p{L}\\w]*)*")
        || !feature.matches("[\\p{L}_][\\p{L}\\w]*")
        || types.range(type, feature).isEmpty()) {
      throw new LexicatException(
          "the type system has no feature " + feature + " of " + type + "; name one that it has");
    }
  }

  private Types.Range range() {
    return types.range(type, feature).orElseThrow();
  }

  boolean isRelation() {
    return types.range(type, GOVERNOR).isPresent() && types.range(type, DEPENDENT).isPresent();
  }

  /** Whether the feature holds links, each with a role and a target. */
  boolean hasLinks() {
    return types.range(range().element(), "role").isPresent()
        && types.range(range().element(), "target").isPresent();
  }

  /** Takes a score that is NaN where there is none. */
  Element suggest(Span span, String label, double score, String explanation) {
    boolean number = range().type().equals("uima.cas.Integer") && label.matches("\\d+");
    if (!number && !types.is(range().type(), "uima.cas.String")) {
      throw new LexicatException(
          "the feature "
              + feature
              + " of "
              + type
              + " cannot hold the label "
              + label
              + "; choose one that is a string");
    }
    Element annotation = predicted(span, score, explanation);
    annotation.setAttribute(feature, label);
    return annotation;
  }

  private Element predicted(Span span, double score, String explanation) {
    Element annotation = document.annotate(type, span);
    set(annotation, PREDICTED, "true");
    set(annotation, feature + "_score", Double.isNaN(score) ? "" : Double.toString(score));
    set(annotation, feature + "_score_explanation", explanation);
    return annotation;
  }

  private void set(Element annotation, String name, String value) {
    if (!value.isEmpty() && types.range(type, name).isPresent()) {
      annotation.setAttribute(name, value);
    }
  }

  /**
   * A relation has its dependent's offsets. It is left out unless the document has both of its
   * ends.
   */
  void suggestRelation(Span governor, Span dependent, String label, double score) {
    String ends =
        types
            .range(type, GOVERNOR)
            .map(Types.Range::type)
            .filter(name -> !name.startsWith("uima."))
            .orElse(XmiDocument.TOKEN);
    Optional<String> from = document.at(ends, governor);
    Optional<String> to = document.at(ends, dependent);
    if (from.isPresent() && to.isPresent()) {
      Element relation = suggest(dependent, label, score, "");
      relation.setAttribute(GOVERNOR, from.get());
      relation.setAttribute(DEPENDENT, to.get());
      if (!feature.equals("flavor")) {
        set(relation, "flavor", "basic");
      }
    }
  }

  /**
   * INCEpTION reads one link from each suggestion, and shows it only between spans that the
   * annotator has made.
   */
  void suggestLink(Span owner, String role, Span target, double score) {
    Optional<String> filler =
        document.marked(types.range(range().element(), "target").orElseThrow().type(), target);
    if (filler.isEmpty() || document.marked(type, owner).isEmpty()) {
      return;
    }
    Element link = document.add(range().element());
    link.setAttribute("role", role);
    link.setAttribute("target", filler.get());
    Element value = link;
    if (range().shared()) {
      value = document.add("uima.cas.FSArray");
      value.setAttribute("elements", XmiDocument.id(link));
    }
    predicted(owner, score, "").setAttribute(feature, XmiDocument.id(value));
  }
}
