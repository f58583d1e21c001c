package io.lexicat.realize.hypertag;

import io.lexicat.learn.Classifier;
import io.lexicat.learn.Evidence;
import io.lexicat.learn.store.ModelFormat;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.logic.LogicalForm;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Proposes CCG categories for the nodes of a logical form, seen in training or not (Espinosa, White
 * and Mehay 2008, section 3.2). Immutable and thread-safe.
 */
public final class Hypertagger {
  /** The name of the shipped model. */
  public static final String SHIPPED = "hypertagger";

  /** The β at which a node's POS tags become features. */
  private static final double POS_BETA = 0.1;

  private static final ModelFormat<Hypertagger> FORMAT =
      new ModelFormat<>("hypertagger", 1, (in, version) -> read(in));

  private final Set<FeatureGroup> groups;
  private final Classifier pos;
  private final Classifier categories;
  private final CategoryDictionary lexicon;

  Hypertagger(
      Set<FeatureGroup> groups, Classifier pos, Classifier categories, CategoryDictionary lexicon) {
    this.groups = groups;
    this.pos = pos;
    this.categories = categories;
    this.lexicon = lexicon;
  }

  /** Returns the model with a shipped name or at a path. It is loaded once for the JVM. */
  public static Hypertagger load(String nameOrPath) {
    return FORMAT.load(nameOrPath);
  }

  public void save(Path file) {
    FORMAT.save(
        file,
        out -> {
          out.writeStrings(groups.stream().map(FeatureGroup::name).sorted().toList());
          pos.write(out);
          categories.write(out);
          lexicon.write(out, categories.labels());
        });
  }

  private static Hypertagger read(ModelInput in) {
    List<String> names = in.readStrings();
    Set<FeatureGroup> groups = EnumSet.allOf(FeatureGroup.class);
    groups.removeIf(group -> !names.contains(group.name()));
    Classifier pos = Classifier.read(in);
    Classifier categories = Classifier.read(in);
    in.require(!pos.labels().isEmpty() && !categories.labels().isEmpty(), "tag set");
    return new Hypertagger(
        groups, pos, categories, CategoryDictionary.read(in, categories.labels()));
  }

  /** Whether the lemma was seen in training. */
  public boolean knows(String lemma) {
    return lexicon.has(lemma);
  }

  /** Each node's categories whose probability is within a factor {@code beta} of its best. */
  public List<NodeTags> tag(LogicalForm form, double beta) {
    List<TagChoices> likely = likelyPos(form, pos);
    var features = new NodeFeatures(form, groups);
    List<TagChoices> seen = groups.contains(FeatureGroup.POS) ? likely : List.of();
    return tags(form, likely, n -> choices(categories, features.forCategory(n, seen), beta));
  }

  /**
   * Does without hypertagging: a node gets every category that its predicate had in training, and
   * an unseen predicate the commonest of its POS tag.
   */
  public List<NodeTags> lookUp(LogicalForm form) {
    List<TagChoices> likely = likelyPos(form, pos);
    return tags(
        form,
        likely,
        n -> lexicon.categories(form.node(n).predicate(), likely.get(n).best().label()));
  }

  /** The paper's baseline: a predicate's categories by frequency, or else the commonest of all. */
  public TagChoices commonest(String predicate) {
    return lexicon.categories(predicate, "");
  }

  private static List<NodeTags> tags(
      LogicalForm form, List<TagChoices> pos, IntFunction<TagChoices> categories) {
    return IntStream.range(0, form.size())
        .mapToObj(
            n ->
                form.isMark(n)
                    ? NodeTags.ofMark(form, n)
                    : new NodeTags(pos.get(n), categories.apply(n)))
        .toList();
  }

  static List<TagChoices> likelyPos(LogicalForm form, Classifier pos) {
    var features = new NodeFeatures(form, EnumSet.allOf(FeatureGroup.class));
    return IntStream.range(0, form.size())
        .mapToObj(
            n ->
                form.isMark(n)
                    ? NodeTags.ofMark(form, n).pos()
                    : choices(pos, features.forPos(n), POS_BETA))
        .toList();
  }

  private static TagChoices choices(Classifier classifier, Evidence evidence, double beta) {
    double[] probabilities = classifier.probabilities(evidence);
    double least = beta * Arrays.stream(probabilities).max().orElseThrow();
    List<ScoredTag> tags = new ArrayList<>();
    for (int label = 0; label < probabilities.length; label++) {
      if (probabilities[label] >= least) {
        tags.add(new ScoredTag(classifier.labels().get(label), probabilities[label]));
      }
    }
    return new TagChoices(tags);
  }
}
