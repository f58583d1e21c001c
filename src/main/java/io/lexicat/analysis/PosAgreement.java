package io.lexicat.analysis;

import io.lexicat.ccg.Category;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Lets a word's POS tags and its categories weigh on each other, so that no word is a noun by its
 * tag and a verb by its category.
 */
final class PosAgreement {

  /**
   * A tag with less than this share of a category's words may be a slip of the treebank. Its weight
   * falls with the square of its share.
   */
  private static final double USUAL = 0.001;

  /** The same where the tag or the category is a verb's, since a clash there misleads the most. */
  private static final double USUAL_OF_VERBS = 0.01;

  /** The least chance of agreeing that a category has, whatever its tags were in training. */
  private static final double LEAST_AGREEMENT = 1e-4;

  /** Added to each POS tag's, so that some tag fits even where all the likely ones do not. */
  private static final double LEAST_PROBABILITY = 1e-12;

  /** Given categories may be any number, so no more than these are remembered. */
  private static final int MOST_REMEMBERED = 5000;

  private final List<String> tags;
  private final List<String> coarse;
  private final Function<Category, Map<String, Integer>> counts;
  private final Map<String, Habits> known = new ConcurrentHashMap<>();

  /** By POS tag: its share of a category's words, and how well it fits that category. */
  private static final class Habits {
    final double[] shares;
    final double[] fits;

    Habits(int tags) {
      shares = new double[tags];
      fits = new double[tags];
    }
  }

  /** Takes how often each POS tag went with a category. */
  PosAgreement(
      List<String> tags, Language language, Function<Category, Map<String, Integer>> counts) {
    this.coarse = tags.stream().map(tag -> language.coarse(tag).orElse("")).toList();
    this.tags = tags;
    this.counts = counts;
  }

  /**
   * Multiplies each category's probability by the square root of the chance that its usual tags are
   * this word's, and keeps their total.
   *
   * @param probabilities of each POS tag
   */
  TagChoices weighed(TagChoices categories, double[] probabilities) {
    List<ScoredTag> own = categories.tags();
    if (own.size() == 1) {
      return categories;
    }
    double[] weights = new double[own.size()];
    double before = 0;
    double after = 0;
    for (int c = 0; c < weights.length; c++) {
      double[] shares = habits(own.get(c).label()).shares;
      double agreeing = LEAST_AGREEMENT;
      for (int i = 0; i < shares.length; i++) {
        agreeing += probabilities[i] * shares[i];
      }
      weights[c] = own.get(c).probability() * Math.sqrt(agreeing);
      before += own.get(c).probability();
      after += weights[c];
    }
    ScoredTag[] weighed = new ScoredTag[weights.length];
    for (int c = 0; c < weights.length; c++) {
      weighed[c] = new ScoredTag(own.get(c).label(), Math.min(1, weights[c] * before / after));
    }
    return TagChoices.ofUnsorted(weighed);
  }

  /** Takes the probability of each tag, as the network gives them without the category. */
  TagChoices given(Category category, double[] probabilities) {
    return likely(probabilities, habits(category.toString()).fits);
  }

  /** The same for a token of several words, whose category says nothing of its first one's tag. */
  TagChoices alone(double[] probabilities) {
    double[] fits = new double[probabilities.length];
    Arrays.fill(fits, 1);
    return likely(probabilities, fits);
  }

  private TagChoices likely(double[] probabilities, double[] fits) {
    double total = 0;
    double most = 0;
    for (int i = 0; i < fits.length; i++) {
      double weight = (probabilities[i] + LEAST_PROBABILITY) * fits[i];
      total += weight;
      most = weight > most ? weight : most;
    }
    List<ScoredTag> scored = new ArrayList<>(2);
    for (int i = 0; i < fits.length; i++) {
      double weight = (probabilities[i] + LEAST_PROBABILITY) * fits[i];
      if (weight >= Taggers.POS_BETA * most) {
        scored.add(new ScoredTag(tags.get(i), total > 0 ? weight / total : 1.0 / fits.length));
      }
    }
    return TagChoices.ofUnsorted(scored.toArray(new ScoredTag[0]));
  }

  private Habits habits(String category) {
    Habits habits = known.get(category);
    if (habits == null) {
      habits = habitsOf(Category.parse(category));
      if (known.size() < MOST_REMEMBERED) {
        known.put(category, habits);
      }
    }
    return habits;
  }

  private Habits habitsOf(Category category) {
    Map<String, Integer> seen = counts.apply(category);
    int words = seen.values().stream().mapToInt(Integer::intValue).sum();
    boolean verb = isVerb(category);
    var habits = new Habits(tags.size());
    for (int i = 0; i < tags.size(); i++) {
      int count = seen.getOrDefault(tags.get(i), 0);
      // A tag that was never seen with a rare category may yet go with it.
      double usual = verb || coarse.get(i).equals("VERB") ? USUAL_OF_VERBS : USUAL;
      double share = (count + usual) / (words + usual);
      double fit =
          verb && List.of("NOUN", "PROPN").contains(coarse.get(i)) ? 0 : Math.min(1, share / usual);
      habits.shares[i] = (double) count / Math.max(1, words);
      habits.fits[i] = fit * fit;
    }
    return habits;
  }

  /** Whether the category is that of a verb in one of its forms. */
  private static boolean isVerb(Category category) {
    return category.arity() > 0
        && List.of("dcl", "b", "pt", "pss", "ng", "q").contains(category.target().feature())
        && !category.isModifier();
  }
}
