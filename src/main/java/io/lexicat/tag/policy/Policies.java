package io.lexicat.tag.policy;

import io.lexicat.base.LexicatException;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.structure.TagStructure;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes one tagger's policies from their names, such as {@code confusion:20}. */
public final class Policies {
  /** The forms of the names. */
  public static final String FORMS =
      "beta:B, least:P, best:N, context, pos, confusion:K, paper-context, paper-confusion:K, neutral:F+F, grouped:F+F";

  private final TaggerModel tagger;
  private final TagStructure structure;
  private final FeatureSpace space;
  private final Supplier<Confusions> confusions;

  /** The confusions are asked for only by the policies that need them. */
  public Policies(TaggerModel tagger, Supplier<Confusions> confusions) {
    this.tagger = tagger;
    this.structure = TagStructure.of(tagger.formalism());
    this.space = new FeatureSpace(tagger);
    this.confusions = confusions;
  }

  public Policy named(String name) {
    String kind = kind(name);
    String argument = name.substring(Math.min(name.length(), kind.length() + 1)).strip();
    return switch (kind) {
      case "beta" -> RankPolicy.within(share(name, argument));
      case "least" -> RankPolicy.atLeast(share(name, argument));
      case "best" -> RankPolicy.best(count(name, argument));
      case "confusion" ->
          ContextClasses.joinedByConfusion(
              tagger.tagSet(), structure, confusions.get(), count(name, argument));
      case "paper-confusion" ->
          Classes.ofSeenTags(tagger.tagSet(), confusions.get().top(count(name, argument))::of);
      case "neutral" -> space.neutral(space.parse(argument));
      case "grouped" -> space.grouped(space.parse(argument), confusions.get());
      default ->
          switch (name) {
            case "context" ->
                ContextClasses.of(tagger.tagSet(), withArguments("context classes need"));
            case "paper-context" ->
                FollowSets.classes(tagger.tagSet(), withArguments("context classes need"));
            case "pos" -> Classes.ofSeenTags(tagger.tagSet(), structure::wordClass);
            default ->
                throw new LexicatException("'" + name + "' is no policy; give one of " + FORMS);
          };
    };
  }

  /** The part of a policy's name before the colon. */
  public static String kind(String name) {
    return name.split(":", 2)[0];
  }

  /** A policy followed by the argument filter. */
  public ArgumentFilter filtered(Policy policy) {
    return new ArgumentFilter(policy, withArguments("the argument filter needs"));
  }

  /** Scores the named policies on a trial. */
  public List<PolicyModel.Measured> measure(List<String> names, Trial trial, Workers workers) {
    return workers.map(
        names.size(),
        p -> new PolicyModel.Measured(names.get(p), trial.score(named(names.get(p)))));
  }

  /** The policies worth measuring. The features to neutralize are chosen on the trial. */
  public List<String> candidates(Trial trial) {
    List<String> names = new ArrayList<>();
    for (double share = 0.8; share >= Offer.BETA; share *= share > 0.01 ? 0.85 : 0.7) {
      String number =
          new BigDecimal(share, new MathContext(2)).stripTrailingZeros().toPlainString();
      names.addAll(List.of("least:" + number, "beta:" + number));
    }
    IntStream.rangeClosed(1, 8).forEach(count -> names.add("best:" + count));
    IntStream.of(1, 2, 3, 5, 10, 20, 40, 80, 160).forEach(k -> names.add("confusion:" + k));
    names.add("pos");
    if (structure.knowsArguments()) {
      names.add("context");
    }
    var search = new FeatureSearch(space.names().size(), NeutralScores.ofSeenTags(space, trial));
    double least = search.judge().apply((1 << search.count()) - 1).error();
    for (double error = search.judge().apply(0).error() - 0.5; error >= least; error -= 0.5) {
      String features = space.spell(search.cheapestWithin(error).orElseThrow());
      names.addAll(List.of("neutral:" + features, "grouped:" + features));
    }
    return names.stream().distinct().toList();
  }

  private TagStructure withArguments(String user) {
    if (!structure.knowsArguments()) {
      throw new LexicatException(
          user
              + " tags that name their arguments, and "
              + tagger.formalism()
              + " tags do not; use it with CCG or LTAG tags");
    }
    return structure;
  }

  private static double share(String name, String argument) {
    if (!argument.matches("\\d*\\.?\\d+([eE]-?\\d+)?") || Double.parseDouble(argument) > 1) {
      throw new LexicatException(
          "the policy '" + name + "' needs a number from 0 to 1, as in " + kind(name) + ":0.05");
    }
    return Double.parseDouble(argument);
  }

  private static int count(String name, String argument) {
    if (!argument.matches("[1-9]\\d{0,8}")) {
      throw new LexicatException(
          "the policy '" + name + "' needs a whole number from 1, as in " + kind(name) + ":3");
    }
    return Integer.parseInt(argument);
  }
}
