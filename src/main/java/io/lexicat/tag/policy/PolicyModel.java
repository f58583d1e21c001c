package io.lexicat.tag.policy;

import io.lexicat.base.LexicatException;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.network.NetworkTagger;
import io.lexicat.tag.registry.Taggers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was learnt of one tagger's errors: its confusions, and how each policy fares with it.
 *
 * @param taggerChecksum the checksum of that tagger's file
 */
public record PolicyModel(int taggerChecksum, Confusions confusions, List<Measured> policies) {
  private static final ModelFormat<PolicyModel> FORMAT =
      new ModelFormat<>("policy", 2, PolicyModel::read);

  /**
   * A shipped tagger as an earlier release had it. What users learnt for it serves its successor.
   */
  private record Released(String name, int checksum) {
    /** Whether a tagger of that name had this checksum then. */
    boolean is(String tagger, int found) {
      return NetworkTagger.Name.of(tagger)
          .map(head -> head.network().equals(name) && head.checksum(checksum) == found)
          .orElse(tagger.equals(name) && checksum == found);
    }
  }

  private static final List<Released> RELEASED =
      List.of(
          new Released("en", 0x22d0c577),
          new Released("en", 0xf20b00e4),
          new Released("ltag", 0x2086d726),
          new Released("ltag", 0x1f83a24d),
          new Released("accurate", 0x85ede297),
          new Released("fast", 0x89f75ad5));

  /** A policy's name and its figures. */
  public record Measured(String name, Tradeoff score) {}

  /** Learns on one half of a trial, and measures the policies on the other. */
  public static PolicyModel learn(TaggerModel tagger, int checksum, Trial trial, Workers workers) {
    if (trial.sentences().size() < 2) {
      throw new LexicatException(
          "policies are chosen on one part of the data and measured on another; give two sentences or more");
    }
    Confusions confusions = Confusions.of(trial.half(0));
    var policies = new Policies(tagger, () -> confusions);
    List<String> names = policies.candidates(trial.half(0));
    return new PolicyModel(checksum, confusions, policies.measure(names, trial.half(1), workers));
  }

  /** The name of the policy model that is shipped with a shipped tagger. */
  public static String shippedFor(String tagger) {
    return tagger + "-policies";
  }

  public static boolean isShippedFor(String tagger) {
    return ModelFormat.isShipped(shippedFor(tagger));
  }

  /** Loads the model at a location, or else the one that is shipped with the tagger. */
  public static PolicyModel load(@Nullable String location, String tagger) {
    if (location == null && !isShippedFor(tagger)) {
      throw new LexicatException(
          tagger
              + ": a budget and the confusion and grouped policies need to know this tagger's errors; give the file that `lexicat train policies` makes for it, or choose the model en or ltag, which have theirs");
    }
    String chosen = location == null ? shippedFor(tagger) : location;
    PolicyModel model = FORMAT.load(chosen);
    if (model.taggerChecksum != Taggers.checksum(tagger)
        && RELEASED.stream().noneMatch(earlier -> earlier.is(tagger, model.taggerChecksum))) {
      throw new LexicatException(
          chosen
              + ": these policies were learnt for another model than "
              + tagger
              + "; run `lexicat train policies` with this one");
    }
    return model;
  }

  /** The most accurate policy that gave at most so many tags a word. */
  public Measured bestWithin(double budget) {
    return policies.stream()
        .filter(policy -> policy.score.cost() <= budget)
        .min(Comparator.comparingDouble(policy -> policy.score.error()))
        .orElseThrow(
            () -> new LexicatException("the budget is " + budget + " tags a word; give 1 or more"));
  }

  public void save(Path file) {
    FORMAT.save(
        file,
        out -> {
          out.writeInt(taggerChecksum);
          confusions.write(out);
          out.writeInt(policies.size());
          for (Measured policy : policies) {
            out.writeString(policy.name);
            out.writeDouble(policy.score.error());
            out.writeDouble(policy.score.cost());
          }
        });
  }

  private static PolicyModel read(ModelInput in, int version) {
    int checksum = in.readInt();
    Confusions confusions = Confusions.read(in);
    List<Measured> policies = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readString();
      // Version 1 measured the paper's classes under the plain names.
      boolean papers =
          version == 1 && List.of("context", "confusion").contains(Policies.kind(name));
      policies.add(
          new Measured(
              papers ? "paper-" + name : name, new Tradeoff(in.readDouble(), in.readDouble())));
    }
    return new PolicyModel(checksum, confusions, List.copyOf(policies));
  }
}
