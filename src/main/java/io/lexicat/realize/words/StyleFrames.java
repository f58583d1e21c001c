package io.lexicat.realize.words;

import static io.lexicat.logic.LogicalForm.NONE;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Functor;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Link;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Modifiers;
import io.lexicat.logic.Node;
import io.lexicat.logic.Relation;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Corrects a node's hypertags by the features of its form that the hypertagger does not see. */
public record StyleFrames(LogicalForm form) {
  private static final Functor BEFORE_CLAUSE = Categories.S.seekingRight(Categories.S);
  private static final Functor BEFORE_VERB = Categories.VP.seekingRight(Categories.VP);
  private static final Functor AFTER_VERB = Categories.VP.seekingLeft(Categories.VP);

  /** The best first. */
  public List<ScoredTag> ranked(int n, List<ScoredTag> hypertags) {
    List<ScoredTag> tags = new ClauseFrames(form).ranked(n, hypertags);
    int phrase = form.adjunction(n).map(Link::dependent).orElse(NONE);
    Optional<Attribute> place = phrase == NONE ? Optional.empty() : form.node(phrase).get("place");
    if (place.isPresent()) {
      tags = moved(tags, category -> placed(category, place.get()));
    }
    Optional<Attribute> inversion = form.node(n).get("inversion");
    if (inversion.isPresent() && form.dependent(n, Relation.ARG0) != NONE) {
      tags =
          narrowed(
              tags,
              category -> seeksOnLeft(category, "NP") == (inversion.get() == Attribute.UNINVERTED));
    }
    for (Link link : form.children(n)) {

      if (link.relation().isArgument() && link.relation() != Relation.ARG0) {
        tags =
            forArgument(
                tags,
                form.node(link.dependent()),
                form.node(form.content(link.dependent())).isTensed());
        // A quoted question that came first would leave its mark behind, on the verb of saying.
        if (form.node(n).has(Attribute.INTERROGATIVE)
            && form.node(link.dependent()).get("place").isEmpty()) {
          tags = narrowed(tags, category -> !seeksOnLeft(category, "S"));
        }
      }
    }
    return tags;
  }

  private static List<ScoredTag> forArgument(List<ScoredTag> given, Node argument, boolean finite) {
    String bare = finite ? "/S[dcl]" : "/(S[b]";
    String marked = finite ? "/S[em]" : "/(S[to]";
    List<ScoredTag> tags = given;
    if (argument.get("marker").isPresent()) {
      boolean unmarked = argument.has(Attribute.UNMARKED);
      tags =
          moved(
              tags,
              category ->
                  Category.parse(
                      category
                          .toString()
                          .replace(unmarked ? marked : bare, unmarked ? bare : marked)));
    }
    return finite && (argument.get("place").isPresent() || argument.get("marker").isPresent())
        ? narrowed(tags, category -> seeksOnLeft(category, "S") == argument.has(Attribute.FRONT))
        : tags;
  }

  private static Category placed(Category category, Attribute place) {
    return Modifiers.core(category)
        .map(
            core ->
                switch (place) {
                  case FRONT -> BEFORE_CLAUSE;
                  case EARLY, MIDDLE -> BEFORE_VERB;
                  default -> core.isForward() ? AFTER_VERB : core;
                })
        .map(core -> Modifiers.withCore(category, core))
        .orElseGet(
            () ->
                place == Attribute.END
                        && category instanceof Functor functor
                        && functor.isModifier()
                    ? functor.result().seekingLeft(functor.argument())
                    : category);
  }

  private static boolean seeksOnLeft(Category category, String base) {
    return category instanceof Functor functor
        && ((!functor.isForward() && functor.argument() instanceof Atom atom && atom.is(base))
            || seeksOnLeft(functor.result(), base));
  }

  /** Gives each category's probability to the one that it should be. It stays as a last resort. */
  private static List<ScoredTag> moved(List<ScoredTag> tags, UnaryOperator<Category> right) {
    Map<String, Double> sums = new LinkedHashMap<>();
    for (ScoredTag tag : tags) {
      sums.merge(
          right.apply(Category.parse(tag.label())).toString(),
          (1 - ClauseFrames.WRONG) * tag.probability(),
          Double::sum);
      sums.merge(tag.label(), ClauseFrames.WRONG * tag.probability(), Double::sum);
    }
    return sorted(
        sums.entrySet().stream()
            .map(sum -> new ScoredTag(sum.getKey(), Math.min(1, sum.getValue()))));
  }

  private static List<ScoredTag> narrowed(List<ScoredTag> tags, Predicate<Category> right) {
    return sorted(
        tags.stream()
            .map(
                tag ->
                    right.test(Category.parse(tag.label()))
                        ? tag
                        : new ScoredTag(tag.label(), ClauseFrames.WRONG * tag.probability())));
  }

  private static List<ScoredTag> sorted(Stream<ScoredTag> tags) {
    return TagChoices.ofUnsorted(tags.toArray(ScoredTag[]::new)).tags();
  }
}
