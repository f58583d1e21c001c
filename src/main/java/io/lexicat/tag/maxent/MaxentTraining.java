package io.lexicat.tag.maxent;

import io.lexicat.base.Progress;
import io.lexicat.learn.optimize.Examples;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.Tagger;
import io.lexicat.tag.TaggerInput;
import io.lexicat.tag.maxent.weights.PackedWeights;
import io.lexicat.tag.maxent.weights.TagSet;
import io.lexicat.tag.maxent.weights.Weights;
import io.lexicat.tag.structure.TagStructure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Trains a {@link MaxentTagger}, and jackknifes its training data. Both need the same held-out
 * first pass, which an instance makes once. Results are the same for any number of threads. Not
 * thread-safe.
 */
public final class MaxentTraining {
  private static final int FOLDS = 4;

  /** Folds take runs of about a document's length, so that held-out text has unseen words. */
  private static final int LONGEST_RUN = 400;

  private final MaxentRecipe recipe;
  private final Workers workers;
  private final Progress progress;
  final TagSet tags;
  private final List<Sample> samples;
  final TagDictionary dictionary;
  private final List<TagDictionary> foldDictionaries;
  private @Nullable List<Lattice> heldOutFirstPass;
  private @Nullable List<Lattice> heldOutSecondPass;

  /**
   * Prepares to train.
   *
   * @param gold for each sentence a tag for each word, or no tags if it is only to be jackknifed
   */
  public MaxentTraining(
      MaxentRecipe recipe,
      List<TaggerInput> sentences,
      List<List<String>> gold,
      Workers workers,
      Progress progress) {
    this.recipe = recipe;
    this.workers = workers;
    this.progress = progress;
    boolean whole = recipe.features() == FeatureSet.POS;
    TagStructure structure = TagStructure.of(recipe.formalism());
    TagSet tagSet =
        TagSet.of(gold, recipe.tagCutoff(), whole ? tag -> List.of() : structure::parts);
    this.tags = tagSet;
    this.samples =
        workers.map(
            sentences.size(),
            s ->
                new Sample(
                    MaxentTagger.words(sentences.get(s), recipe.features()), gold.get(s), tagSet));
    this.dictionary = TagDictionary.of(samples, tags.size());
    this.foldDictionaries = workers.map(FOLDS, this::dictionaryWithout);
  }

  /** Trains on all the sentences. With the paper's window, every decision is local, as there. */
  public MaxentTagger model() {
    Weights local = fit(localPass(), recipe.local(), "first pass");
    PackedWeights sequence =
        recipe.features() == FeatureSet.WINDOW
            ? null
            : PackedWeights.of(fit(sequencePass(), recipe.sequence(), "second pass"), tags);
    return new MaxentTagger(
        recipe.formalism(),
        recipe.language(),
        recipe.features(),
        tags,
        dictionary,
        PackedWeights.of(local, tags),
        sequence);
  }

  /**
   * Tags each training sentence with a model that was trained on other sentences, and so errs as
   * the final model will on new text. Tags below 0.0001 of a word's best may be missing.
   */
  public List<List<TagChoices>> jackknife(double beta) {

    return workers.map(samples.size(), s -> heldOut(s, beta));
  }

  /** The same for one sentence. */
  public List<TagChoices> heldOut(int sentence, double beta) {
    Tagger.checkBeta(beta);
    return heldOutSecondPass()
        .get(sentence)
        .choices(samples.get(sentence).words, tags, heldOutDictionary(sentence), beta);
  }

  private synchronized List<Lattice> heldOutSecondPass() {
    if (heldOutSecondPass == null) {
      heldOutSecondPass = jackknife(sequencePass(), recipe.sequence(), "second pass");
    }
    return heldOutSecondPass;
  }

  /** The tags that a word had in the sentences that the jackknife's model of a sentence saw. */
  public List<String> heldOutSeenWith(int sentence, String word) {
    return heldOutDictionary(sentence).seenWith(word, tags);
  }

  LocalPass localPass() {
    return new LocalPass(samples, recipe.features(), tags, dictionary, workers);
  }

  SequencePass sequencePass() {
    if (heldOutFirstPass == null) {
      heldOutFirstPass = jackknife(localPass(), recipe.local(), "first pass");
    }
    return new SequencePass(
        samples, heldOutFirstPass, recipe.features(), tags, this::heldOutDictionary, workers);
  }

  Weights fit(Pass pass, Optimizer optimizer, String name) {
    try (Progress.Task task = start("Training", name, optimizer.steps())) {
      return fit(pass, pass.examples(s -> true), optimizer, task).compact(recipe.maxWeights());
    }
  }

  private Weights fit(Pass pass, Examples examples, Optimizer optimizer, Progress.Task task) {
    double[] weights = new double[examples.dimension()];
    optimizer.fit(examples, weights, workers, task);
    return new Weights(pass.table(), weights);
  }

  private List<Lattice> jackknife(Pass pass, Optimizer optimizer, String name) {
    Optimizer quick = optimizer.onlineOnly();
    Lattice[] lattices = new Lattice[samples.size()];
    try (Progress.Task task = start("Jackknifing", name, FOLDS * quick.steps())) {
      workers.map(
          FOLDS,
          fold -> {
            Weights weights = fit(pass, pass.examples(s -> fold(s) != fold), quick, task);
            for (int s = 0; s < lattices.length; s++) {
              if (fold(s) == fold) {
                lattices[s] = pass.tag(s, weights, heldOutDictionary(s));
              }
            }
            return fold;
          });
    }
    return Arrays.asList(lattices);
  }

  private Progress.Task start(String work, String pass, int steps) {
    return progress.start(work + " " + recipe.formalism() + " tags, " + pass, steps);
  }

  private int fold(int sentence) {
    int run = Math.max(1, Math.min(LONGEST_RUN, samples.size() / (FOLDS * FOLDS)));
    return (sentence / run) % FOLDS;
  }

  private TagDictionary heldOutDictionary(int sentence) {
    return foldDictionaries.get(fold(sentence));
  }

  private TagDictionary dictionaryWithout(int fold) {
    return TagDictionary.of(
        IntStream.range(0, samples.size())
            .filter(s -> fold(s) != fold)
            .mapToObj(samples::get)
            .toList(),
        tags.size());
  }
}
