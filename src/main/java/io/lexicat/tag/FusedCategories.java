package io.lexicat.tag;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Combination;
import io.lexicat.ccg.Conjunct;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rules;
import io.lexicat.text.Clitics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives CCG categories to tokens that hold several of the treebank's words. */
public final class FusedCategories {
  private static final Category VP = Category.parse("S\\NP");
  private static final Category VP_ADJUNCT = VP.seekingLeft(VP);
  private static final Category S_ADJUNCT = Category.parse("S\\S");
  private static final Category DETERMINER = Category.parse("NP[nb]/N");
  private static final Category ADJECTIVE = Category.parse("N/N");

  /** What is left of a probability where a category is only a way out. */
  private static final double MAKESHIFT = 0.2;

  private static final int MOST = 12;

  private FusedCategories() {}

  /** Takes each word's categories, and returns each token's. */
  public static List<TagChoices> of(Clitics cut, List<TagChoices> ofWords) {
    List<TagChoices> tokens = new ArrayList<>(ofWords.size());
    boolean subjectTaken = false;
    for (int t = 0; t + 1 < cut.starts().size(); t++) {
      List<TagChoices> parts = cut.ofToken(t, ofWords);
      if (parts.isEmpty()) {
        tokens.add(TagChoices.certain("RRB"));
      } else if (parts.size() == 1) {
        tokens.add(subjectTaken ? withClauseAdjuncts(parts.get(0)) : parts.get(0));
      } else {
        Optional<Category> opener = opener(ofWords, cut.starts().get(t));
        tokens.add(
            parts.stream().reduce((host, clitic) -> fuse(opener, host, clitic)).orElseThrow());
        subjectTaken |=
            tokens.get(t).tags().stream().anyMatch(tag -> tag.label().contains("S[dcl]/"));
      }
    }
    return tokens;
  }

  /** What the words before a noun make together, if they belong to its phrase. */
  private static Optional<Category> opener(List<TagChoices> words, int noun) {
    int at = noun - 1;
    while (at >= 0 && Category.parse(words.get(at).best().label()).equals(ADJECTIVE)) {
      at--;
    }
    if (at >= 0
        && Category.parse(words.get(at).best().label()) instanceof Functor first
        && first.isDeterminer()) {
      return Optional.of(DETERMINER);
    }
    return at < noun - 1 ? Optional.of(ADJECTIVE) : Optional.empty();
  }

  private static TagChoices fuse(Optional<Category> opener, TagChoices host, TagChoices clitic) {
    Map<String, Double> sums = new LinkedHashMap<>();
    for (ScoredTag first : host.tags()) {
      for (ScoredTag second : clitic.tags()) {
        fuse(opener, Category.parse(first.label()), Category.parse(second.label()))
            .ifPresent(
                both ->
                    sums.merge(
                        both.toString(), first.probability() * second.probability(), Double::sum));
      }
    }
    double total = sums.values().stream().mapToDouble(Double::doubleValue).sum();
    if (!(total > 0)) {
      return host;
    }
    var all =
        new TagChoices(
            sums.entrySet().stream()
                .map(sum -> new ScoredTag(sum.getKey(), Math.min(1, sum.getValue() / total)))
                .toList());
    return new TagChoices(all.tags().stream().limit(MOST).toList());
  }

  private static Optional<Category> fuse(
      Optional<Category> opener, Category host, Category clitic) {
    if (host instanceof Atom noun && (noun.is("N") || noun.is("NP"))) {
      Optional<Category> rest = withoutLeftNounPhrase(clitic);
      if (rest.isPresent()) {
        if (opener.isEmpty() || noun.is("NP")) {
          return rest;
        }
        return Optional.of(
            rest.get().equals(DETERMINER) ? ADJECTIVE : rest.get().seekingLeft(opener.get()));
      }
    }
    return Rules.combine(host, clitic).stream()
        .map(Combination::category)
        .filter(made -> !(made instanceof Conjunct))
        .findFirst();
  }

  private static Optional<Category> withoutLeftNounPhrase(Category category) {
    if (!(category instanceof Functor functor) || category.isModifier()) {
      return Optional.empty();
    } else if (functor.isForward()) {
      return withoutLeftNounPhrase(functor.result())
          .map(rest -> rest.seekingRight(functor.argument()));
    }
    return functor.argument() instanceof Atom phrase && phrase.is("NP")
        ? Optional.of(functor.result())
        : Optional.empty();
  }

  /**
   * After <i>we're</i> there is no verb phrase, so its adjuncts must be able to take the clause.
   */
  private static TagChoices withClauseAdjuncts(TagChoices choices) {
    List<ScoredTag> tags = new ArrayList<>(choices.tags());
    for (ScoredTag tag : choices.tags()) {
      onClause(Category.parse(tag.label()))
          .map(Category::toString)
          .ifPresent(
              label -> {
                double probability = MAKESHIFT * tag.probability();
                tags.removeIf(old -> old.label().equals(label) && old.probability() < probability);
                if (tags.stream().noneMatch(old -> old.label().equals(label))) {
                  tags.add(new ScoredTag(label, probability));
                }
              });
    }
    return new TagChoices(tags);
  }

  private static Optional<Category> onClause(Category category) {
    if (category.equals(VP_ADJUNCT)) {
      return Optional.of(S_ADJUNCT);
    }
    return category instanceof Functor functor && functor.isForward() && !category.isModifier()
        ? onClause(functor.result()).map(rest -> rest.seekingRight(functor.argument()))
        : Optional.empty();
  }
}
