package io.lexicat.realize.surface;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.ccg.Derivation;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.FunctionWord;
import io.lexicat.logic.Inflection;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.Places;
import io.lexicat.logic.Questions;
import io.lexicat.logic.WordOrder;
import io.lexicat.realize.hypertag.Word;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the parts of a form that a sentence does not express. */
public final class Unexpressed {
  private final Wording wording;
  private final LogicalForm form;
  private final Set<String> parts = new LinkedHashSet<>();

  private Unexpressed(Wording wording) {
    this.wording = wording;
    this.form = wording.form();
  }

  /** Each as a few words that name its node. */
  public static List<String> of(Wording wording) {
    var found = new Unexpressed(wording);
    found.relations();
    wording.words().stream().filter(word -> word.use().own()).forEach(found::features);
    found.parts.addAll(ofArrangement(wording));
    return List.copyOf(found.parts);
  }

  /** Those that concern the places of phrases and their markers. */
  public static List<String> ofArrangement(Wording wording) {
    var found = new Unexpressed(wording);
    for (Places.Wish wish : Places.of(found.form)) {
      if (wording.order().precedes(wish.after(), wish.before())) {
        found.add(wish.node(), wish.feature());
      }
    }
    for (int n = 0; n < found.form.size(); n++) {
      Attribute marker = found.form.node(n).get("marker").orElse(null);
      if (marker != null && wording.order().says(n) && marker != found.markerOf(n)) {
        found.add(n, marker);
      }
    }
    return List.copyOf(found.parts);
  }

  /** Nothing joins two fragments. */
  private void relations() {
    int[] fragments = new int[form.size()];
    int count = 0;
    for (Derivation fragment : wording.derivation().fragments()) {
      count++;
      for (Derivation.Leaf leaf : fragment.leaves()) {
        WordOrder.Use use = wording.words().get(leaf.index()).use();
        if (use.own()) {
          fragments[use.node()] = count;
        }
      }
    }
    for (int n = 0; n < form.size(); n++) {
      for (Link link : form.from(n)) {
        int other = fragments[link.dependent()];
        if (fragments[n] > 0 && other > 0 && other != fragments[n]) {
          parts.add(link.relation() + " from " + named(n) + " to " + named(link.dependent()));
        }
      }
    }
  }

  private void features(Word word) {
    int n = word.use().node();
    form.node(n).attributes().stream()
        .filter(one -> !shows(n, one, word))
        .forEach(one -> add(n, one));
  }

  /**
   * A word has one inflection: that of its tense, its participle, its degree or its number, in this
   * order.
   */
  private boolean shows(int n, Attribute attribute, Word word) {
    Node node = form.node(n);
    boolean verbal = node.isTensed() || node.isParticiple();
    return switch (attribute.feature()) {
      case "degree" -> !verbal;
      case "num" ->
          node.isTensed()
              || (!verbal
                  && node.get("degree").isEmpty()
                  && !(attribute == Attribute.PLURAL && node.predicate().matches("I|he|she|it")));
      case "mood" ->
          n < form.roots()
              || Questions.inverts(form, n)
              || (attribute == Attribute.IMPERATIVE && !node.isTensed());
      case "commas", "apostrophe", "stop" -> n < form.roots();
      case "subject" ->
          wording.words().stream()
              .anyMatch(one -> one.category().equals(FunctionWord.EXPLETIVE_THERE.category()));
      case "style" ->
          attribute == Attribute.CONTRACTED
              ? word.text().contains("'")
              : !Inflection.of(node.predicate(), node.attributes())
                  .equals(Inflection.of(node.predicate(), node.without("style").attributes()));
      case "restrictive", "optional" -> form.adjunction(n).isPresent();
      case "enclosed" -> form.host(n) != NONE;
      case "place" -> n >= form.roots();
      case "inversion" -> node.isTensed();

      default -> true;
    };
  }

  private Attribute markerOf(int node) {
    return wording.words().stream()
        .filter(word -> word.use().equals(new WordOrder.Use(node, false)))
        .flatMap(word -> Attribute.of("marker", word.text()).stream())
        .findFirst()
        .orElse(Attribute.UNMARKED);
  }

  private void add(int node, Attribute attribute) {
    parts.add(attribute.spelled() + " of " + named(node));
  }

  private String named(int node) {
    return "node " + form.node(node).id() + " (" + form.node(node).predicate() + ")";
  }
}
